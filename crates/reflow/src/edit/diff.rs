//! The difference between a layout and its source, as byte edits.

use std::ops::Range;

use sqllint_syntax::Span;

use super::Item;
use super::loops::{has_loop, reconcile};
use super::rewrite::runs;
use crate::model::Standing;
use crate::{Atom, Finding, Layout, Piece, PieceKind};

/// New text for a range of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceEdit {
    pub source: Range<u32>,
    pub text: String,
}

impl Layout<'_> {
    /// Every change made so far, sorted and disjoint. Text in a loop is changed only if every pass agrees.
    pub fn edits(&self) -> Vec<SourceEdit> {
        if self.fingerprint == 0 {
            return Vec::new();
        }
        let mut differ = Differ::new(self);
        for atom in &self.atoms {
            self.pieces[atom.space.pieces()].iter().for_each(|piece| differ.piece(piece));
            differ.atom(atom);
        }
        if has_loop(self.map) { reconcile(differ.edits, self.source, self.map) } else { differ.edits }
    }

    /// The edits that one finding's fix would make on its own, in a layout that has not been changed.
    pub fn preview(&self, finding: Finding) -> Vec<SourceEdit> {
        let mut differ = Differ::new(self);
        for run in runs(finding.edits) {
            differ.resume_at(self.source_offset(run.start));
            run.rewrite_edited(self, |item| match item {
                Item::Piece(piece) => differ.piece(&piece),
                Item::Atom(atom) => differ.atom(&atom),
            });
        }
        differ.edits
    }
}

/// Reads pieces and atoms in order. Whatever lies between two that are in place is an edit.
struct Differ<'l> {
    layout: &'l Layout<'l>,
    /// In the order of the SQL, so those in a loop come once for each pass.
    edits: Vec<SourceEdit>,
    /// The end of the last thing that was in place.
    start: u32,
    /// How far `text` has copied the source.
    copied: u32,
    text: String,
}

impl<'l> Differ<'l> {
    fn new(layout: &'l Layout<'l>) -> Self {
        Self { layout, edits: Vec::new(), start: 0, copied: 0, text: String::new() }
    }

    fn piece(&mut self, piece: &Piece) {
        match (piece.kind, piece.standing) {
            (PieceKind::Mark(_), _) => {}
            (_, Standing::InPlace) => self.reach(piece.source.start, piece.source.end),
            (_, Standing::Bridged) => self.copy(piece.source),
            (PieceKind::Blank(blank), _) => blank.write_to(&mut self.text),
            (PieceKind::Newline, _) => self.text.push('\n'),
        }
    }

    fn atom(&mut self, atom: &Atom) {
        match atom.standing {
            Standing::InPlace => self.reach(atom.source.start, atom.resume),
            Standing::Bridged => self.copy(atom.source),
            Standing::Rewritten => self.text.push_str(self.layout.source_text(atom.source)),
            Standing::Embedded => {}
        }
    }

    /// Ends the edit at `end`, and starts the next at `resume`.
    #[inline]
    fn reach(&mut self, end: u32, resume: u32) {
        if end > self.start || !self.text.is_empty() {
            self.end_edit(end);
        }
        self.resume_at(resume);
    }

    fn end_edit(&mut self, end: u32) {
        let old = self.layout.source.get(self.start as usize..end as usize);
        if old.is_some_and(|old| old != self.text) {
            self.edits.push(SourceEdit { source: self.start..end, text: std::mem::take(&mut self.text) });
        }
        self.text.clear();
    }

    fn resume_at(&mut self, offset: u32) {
        (self.start, self.copied) = (offset, offset);
    }

    /// Several tokens may stand for one tag, which is copied only once.
    fn copy(&mut self, source: Span) {
        self.text.push_str(self.layout.source_text(Span { start: source.start.max(self.copied), ..source }));
        self.copied = self.copied.max(source.end);
    }
}
