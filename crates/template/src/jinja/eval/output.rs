//! Where rendered text goes.

use crate::map_builder::MapBuilder;
use crate::{Bytes, SliceKind};

pub(super) enum Output<'o> {
    /// The SQL of the file, in which every piece has its place in the source.
    Mapped(&'o mut MapBuilder),
    /// Text that becomes a value: that of a macro, of a `set` block or of another template.
    Captured(&'o mut String),
}

impl Output<'_> {
    pub(super) fn is_mapped(&self) -> bool {
        matches!(self, Self::Mapped(_))
    }

    pub(super) fn write(&mut self, kind: SliceKind, source: &Bytes, text: &str) {
        match self {
            Self::Mapped(map) => map.push(kind, source.clone(), text),
            Self::Captured(captured) => captured.push_str(text),
        }
    }

    /// Records source that prints nothing.
    pub(super) fn pass(&mut self, kind: SliceKind, source: &Bytes) {
        self.write(kind, source, "");
    }
}
