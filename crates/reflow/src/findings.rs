//! What a check finds, each finding with its own fix.

use std::fmt::{Arguments, Write};
use std::ops::Range;

use sqllint_syntax::{Segment, Span};

use crate::edit::Edit;
use crate::model::Lock;
use crate::{Fix, Layout, Origin, Place};

/// The findings of a check. One list can serve check after check, so that a finding allocates nothing.
#[derive(Default)]
pub struct Findings {
    entries: Vec<Entry>,
    /// The messages and the edits of all entries, end to end.
    messages: String,
    edits: Vec<Edit>,
    skips_messages: bool,
}

struct Entry {
    anchor: Anchor,
    message: Range<usize>,
    edits: Range<usize>,
}

/// One entry of [`Findings`].
#[derive(Clone, Copy)]
pub struct Finding<'f> {
    anchor: Anchor,
    message: &'f str,
    pub(crate) edits: &'f [Edit],
}

/// Where a finding is reported.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    source: Span,
    is_generated: bool,
    is_locked: bool,
}

/// What a finding says: a text, or what `format_args!` gives.
pub trait Message {
    fn write_to(self, text: &mut String);
}

impl Message for &str {
    fn write_to(self, text: &mut String) {
        text.push_str(self);
    }
}

impl Message for Arguments<'_> {
    fn write_to(self, text: &mut String) {
        // Writing to a `String` cannot fail.
        let _ = text.write_fmt(self);
    }
}

impl Findings {
    pub fn new() -> Self {
        Self::default()
    }

    /// With room for so many findings of the usual size.
    pub fn with_capacity(count: usize) -> Self {
        Self {
            entries: Vec::with_capacity(count),
            messages: String::with_capacity(32 * count),
            edits: Vec::with_capacity(2 * count),
            skips_messages: false,
        }
    }

    /// From now on every message is empty, for when only the fixes are wanted.
    pub fn skip_messages(&mut self) {
        self.skips_messages = true;
    }

    pub fn clear(&mut self) {
        self.entries.clear();
        self.messages.clear();
        self.edits.clear();
    }

    pub(crate) fn edit_count(&self) -> usize {
        self.edits.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Finding<'_>> {
        self.entries.iter().map(|entry| entry.finding(&self.messages, &self.edits))
    }

    /// Drops the findings that `keep` turns down, and their fixes with them.
    pub fn retain(&mut self, mut keep: impl FnMut(Finding) -> bool) {
        self.entries.retain(|entry| keep(entry.finding(&self.messages, &self.edits)));
    }

    /// Adds a finding, with the fix that `write` describes; it has none if that makes no edit. Nothing is found in
    /// text that must stay as it is: an unparsable statement, or the line of a client command.
    pub fn report(
        &mut self,
        layout: &Layout,
        anchor: Anchor,
        message: impl Message,
        write: impl FnOnce(&mut Fix),
    ) {
        if anchor.is_locked {
            return;
        }
        let first_edit = self.edits.len();
        let mut fix = Fix::new(layout, &mut self.edits);
        write(&mut fix);
        if !fix.finish() {
            return;
        }
        let message_start = self.messages.len();
        if !self.skips_messages {
            message.write_to(&mut self.messages);
        }
        let message = message_start..self.messages.len();
        self.entries.push(Entry { anchor, message, edits: first_edit..self.edits.len() });
    }
}

impl Entry {
    #[inline]
    fn finding<'f>(&self, messages: &'f str, edits: &'f [Edit]) -> Finding<'f> {
        Finding {
            anchor: self.anchor,
            message: &messages[self.message.clone()],
            edits: &edits[self.edits.clone()],
        }
    }
}

impl<'f> Finding<'f> {
    /// Its place in the source as that was parsed, whatever has been fixed since.
    #[inline]
    pub fn source(self) -> Range<u32> {
        self.anchor.source.start..self.anchor.source.end
    }

    /// Whether its place holds a template tag, or something that one printed.
    #[inline]
    pub fn is_generated(self) -> bool {
        self.anchor.is_generated
    }

    #[inline]
    pub fn message(self) -> &'f str {
        self.message
    }

    #[inline]
    pub fn is_fixable(self) -> bool {
        !self.edits.is_empty()
    }
}

impl Layout<'_> {
    /// The anchor for a finding about a piece or an atom.
    #[inline]
    pub fn anchor(&self, place: Place) -> Anchor {
        let atom = self.atom(place.atom());
        match self.piece(place) {
            Some(piece) => Anchor {
                source: piece.source,
                is_generated: piece.origin == Origin::Generated,
                is_locked: atom.lock == Lock::AtomAndSpace,
            },
            None => Anchor {
                source: atom.source,
                is_generated: !atom.is_literal,
                is_locked: atom.lock != Lock::None,
            },
        }
    }

    /// The anchor for a finding about a whole segment.
    pub fn segment_anchor(&self, segment: Segment) -> Anchor {
        let atoms = self.atoms_of(segment);
        let mut anchor = self.anchor(Place::of_atom(atoms.start));
        if let Some(last) = self.atoms[atoms].last() {
            let sql = segment.span();
            anchor.source.end = anchor.source.end.max(last.source.end);
            anchor.is_generated |=
                !self.map.is_identity() && self.map.literal_range(sql.start..sql.end).is_none();
        }
        anchor
    }
}

impl Anchor {
    /// Whether it holds a template tag, or something that one printed.
    pub fn is_generated(self) -> bool {
        self.is_generated
    }

    /// Widens the anchor to the end of a later one.
    pub fn through(self, last: Self) -> Self {
        Self { source: Span { end: self.source.end.max(last.source.end), ..self.source }, ..self }
    }
}
