//! The difference between a layout and its source, as byte edits.

use std::ops::Range;

use super::Item;
use super::apply::sorted_edits;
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
        let mut edits = Vec::new();
        self.diff(|source, text| edits.push(SourceEdit { source, text: text.to_owned() }));
        if has_loop(self.map) { reconcile(edits, self.source, self.map) } else { edits }
    }

    /// The source with [`edits`](Self::edits) made.
    pub fn fixed_source(&self) -> String {
        let mut fixed = String::with_capacity(self.source.len() + self.source.len() / 4);
        let mut done = 0;
        let mut edit = |source: Range<u32>, text: &str| {
            if let Some(kept) = self.source.get(done..source.start as usize) {
                fixed.extend([kept, text]);
                done = source.end as usize;
            }
        };
        if has_loop(self.map) {
            self.edits().into_iter().for_each(|SourceEdit { source, text }| edit(source, &text));
        } else {
            self.diff(edit);
        }
        fixed + &self.source[done..]
    }

    /// The edits that one finding's fix would make on its own, in a layout that has not been changed.
    pub fn preview(&self, finding: Finding) -> Vec<SourceEdit> {
        let mut edits = Vec::new();
        let mut items = Vec::new();
        for run in runs(&sorted_edits([finding].into_iter())) {
            run.rewrite(self, &mut items);
            let before =
                self.atoms[..run.atoms.start].iter().rfind(|atom| atom.standing != Standing::Embedded);
            let mut differ = Differ::new(self, before.map_or(0, |atom| atom.resume), |source, text: &str| {
                edits.push(SourceEdit { source, text: text.to_owned() });
            });
            for item in &items {
                match item {
                    Item::Piece(piece) => differ.piece(piece),
                    Item::Atom(atom) => differ.atom(atom),
                }
            }
        }
        edits
    }

    /// Yields the changes in the order of the SQL, so those in a loop come once for each pass.
    fn diff(&self, emit: impl FnMut(Range<u32>, &str)) {
        if self.fingerprint == 0 {
            return;
        }
        let mut differ = Differ::new(self, 0, emit);
        for atom in &self.atoms {
            self.pieces[atom.space.pieces()].iter().for_each(|piece| differ.piece(piece));
            differ.atom(atom);
        }
    }
}

/// Reads pieces and atoms in order. Whatever lies between two that are in place is an edit.
struct Differ<'l, Emit> {
    layout: &'l Layout<'l>,
    /// The end of the last thing that was in place.
    start: u32,
    /// How far `text` has copied the source.
    copied: u32,
    text: String,
    emit: Emit,
}

impl<'l, Emit: FnMut(Range<u32>, &str)> Differ<'l, Emit> {
    fn new(layout: &'l Layout<'l>, start: u32, emit: Emit) -> Self {
        Self { layout, start, copied: start, text: String::new(), emit }
    }

    fn piece(&mut self, piece: &Piece) {
        match (piece.kind, piece.standing) {
            (PieceKind::Mark(_), _) => {}
            (_, Standing::InPlace) => self.reach(piece.source.start, piece.source.end),
            (_, Standing::Bridged) => self.copy(piece.source.start, piece.source.end),
            (PieceKind::Blank(blank), _) => blank.write_to(&mut self.text),
            (PieceKind::Newline, _) => self.text.push('\n'),
        }
    }

    fn atom(&mut self, atom: &Atom) {
        match atom.standing {
            Standing::InPlace => self.reach(atom.source.start, atom.resume),
            Standing::Embedded => {}
            _ if atom.is_literal => self.text.push_str(self.layout.text_of(atom)),
            Standing::Bridged => self.copy(atom.source.start, atom.source.end),
            Standing::Rewritten => self.text.push_str(self.layout.text_of(atom)),
        }
    }

    /// Ends the edit at `end`, and starts the next at `resume`.
    fn reach(&mut self, end: u32, resume: u32) {
        if end > self.start || !self.text.is_empty() {
            let old = self.layout.source.get(self.start as usize..end as usize);
            if old.is_some_and(|old| old != self.text) {
                (self.emit)(self.start..end, &self.text);
            }
            self.text.clear();
        }
        (self.start, self.copied) = (resume, resume);
    }

    /// Several tokens may stand for one tag, which is copied only once.
    fn copy(&mut self, start: u32, end: u32) {
        let range = start.max(self.copied) as usize..end as usize;
        self.text.push_str(self.layout.source.get(range).unwrap_or_default());
        self.copied = self.copied.max(end);
    }
}
