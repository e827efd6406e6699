//! Writes SQL and its source map side by side.

use crate::{BlockId, Bytes, Rendering, Slice, SliceKind, SourceMap};

/// A range of byte offsets as the source map stores it.
pub(crate) fn bytes(range: std::ops::Range<usize>) -> Bytes {
    range.start as u32..range.end as u32
}

/// The text in a range of bytes.
pub(crate) fn text_at<'t>(text: &'t str, range: &Bytes) -> &'t str {
    &text[range.start as usize..range.end as usize]
}

/// Upholds the invariants of [`SourceMap`]: source that is passed over becomes a skipped slice.
#[derive(Debug, Default)]
pub(crate) struct MapBuilder {
    sql: String,
    slices: Vec<Slice>,
    source_position: u32,
}

impl MapBuilder {
    pub(crate) fn with_capacity(sql_length: usize) -> Self {
        Self { sql: String::with_capacity(sql_length), ..Self::default() }
    }

    /// Records that a range of the source gave this SQL.
    pub(crate) fn push(&mut self, kind: SliceKind, source: Bytes, sql: &str) {
        self.skip_to(source.start);
        let start = self.sql.len();
        self.sql.push_str(sql);
        self.source_position = source.end;
        self.slices.push(Slice { kind, source, sql: bytes(start..self.sql.len()) });
    }

    /// Copies the source from the end of the last slice up to an offset.
    pub(crate) fn copy_to(&mut self, source: &str, offset: usize) {
        let range = bytes(self.source_position as usize..offset);
        if !range.is_empty() {
            self.push(SliceKind::Literal, range.clone(), text_at(source, &range));
        }
    }

    /// Records the jump from the end of a loop's body to its start.
    pub(crate) fn loop_back(&mut self, block: BlockId, body: Bytes) {
        self.push(SliceKind::LoopBack(block), body.end..body.end, "");
        self.source_position = body.start;
    }

    pub(crate) fn finish(mut self, source_length: usize) -> Rendering<'static> {
        self.skip_to(source_length as u32);
        Rendering { sql: self.sql.into(), map: SourceMap::new(self.slices) }
    }

    fn skip_to(&mut self, offset: u32) {
        if offset > self.source_position {
            let sql = bytes(self.sql.len()..self.sql.len());
            self.slices.push(Slice { kind: SliceKind::Skipped, source: self.source_position..offset, sql });
        }
    }
}
