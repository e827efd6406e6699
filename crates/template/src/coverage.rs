//! How often a piece of the source is rendered, over the passes of loops and the variants of a template.

use crate::{Bytes, Slice};

/// Counts, among some slices, those that hold a range of the source.
#[derive(Debug)]
pub struct Coverage {
    starts: Vec<u32>,
    ends: Vec<u32>,
}

impl Coverage {
    pub fn new<'s>(slices: impl Iterator<Item = &'s Slice>) -> Self {
        let (mut starts, mut ends): (Vec<_>, Vec<_>) =
            slices.map(|slice| (slice.source.start, slice.source.end)).unzip();
        starts.sort_unstable();
        ends.sort_unstable();
        Self { starts, ends }
    }

    /// No slice may lie strictly inside the range. An empty range is also held by a slice that ends at it.
    pub fn of(&self, source: &Bytes) -> usize {
        let started = self.starts.partition_point(|&start| start <= source.start);
        started.saturating_sub(self.ends.partition_point(|&end| end < source.end))
    }
}
