//! The byte edits that make up one fix.

use std::fmt::{Display, Write};
use std::ops::Range;

use sqllint_syntax::{Segment, Span};

use super::Place;

/// New text for a place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edit<'e> {
    pub(super) place: Place,
    pub(super) text: &'e str,
    /// For an insertion next to a template tag: whether it belongs with the text after it, not that before.
    pub(super) leans_forward: bool,
}

/// The edits of one fix, in any order but not overlapping. Insertions at one offset keep their order.
///
/// The fix is dropped if it would change what a template printed, or lose a comment. Where it would run two
/// words together, a space is put between them.
#[derive(Debug, Default)]
pub(crate) struct Edits {
    entries: Vec<Entry>,
    /// The new texts, end to end, so that no edit allocates.
    texts: String,
    copied: Vec<Span>,
}

#[derive(Debug)]
struct Entry {
    place: Place,
    text: Range<usize>,
    leans_forward: bool,
}

impl Edits {
    pub(crate) fn replace(&mut self, place: impl Into<Place>, text: impl Display) {
        self.push(place.into(), text, false);
    }

    pub(crate) fn delete(&mut self, place: impl Into<Place>) {
        self.replace(place, "");
    }

    /// Inserts at an offset of the SQL.
    pub(crate) fn insert(&mut self, offset: u32, text: impl Display) {
        self.replace(Span { start: offset, end: offset }, text);
    }

    pub(crate) fn insert_after(&mut self, segment: Segment, text: impl Display) {
        self.insert(segment.span().end, text);
    }

    pub(crate) fn insert_before(&mut self, segment: Segment, text: impl Display) {
        let start = segment.span().start;
        self.push(Place::Sql(Span { start, end: start }), text, true);
    }

    /// The text of a segment, to be written elsewhere. The fix is dropped if a template printed any of it.
    pub(crate) fn copy<'t>(&mut self, segment: Segment<'t>) -> &'t str {
        self.copied.push(segment.span());
        segment.text()
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = Edit<'_>> + Clone {
        self.entries.iter().map(|entry| Edit {
            place: entry.place,
            text: &self.texts[entry.text.clone()],
            leans_forward: entry.leans_forward,
        })
    }

    /// The spans of the SQL that the edits replace.
    pub(super) fn sql_spans(&self) -> impl Iterator<Item = Span> + Clone {
        self.entries.iter().filter_map(|entry| match entry.place {
            Place::Sql(span) => Some(span),
            Place::Source(_) => None,
        })
    }

    /// The spans of the SQL whose text the edits repeat.
    pub(super) fn copied(&self) -> &[Span] {
        &self.copied
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.entries.clear();
        self.texts.clear();
        self.copied.clear();
    }

    pub(super) fn sort(&mut self) {
        self.entries.sort_by_key(|entry| match entry.place {
            Place::Sql(span) | Place::Source(span) => span,
        });
    }

    fn push(&mut self, place: Place, text: impl Display, leans_forward: bool) {
        let start = self.texts.len();
        // Writing to a `String` cannot fail.
        let _ = write!(self.texts, "{text}");
        self.entries.push(Entry { place, text: start..self.texts.len(), leans_forward });
    }
}
