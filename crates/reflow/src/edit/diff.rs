//! The difference between a layout and its source, as byte edits.

use std::ops::Range;

use bumpalo::Bump;
use sqllint_syntax::Span;

use super::loops::{has_loop, reconcile};
use super::rewrite::{Run, runs};
use super::{Action, Edit};
use crate::model::Standing;
use crate::{Atom, Finding, Layout, Piece, PieceKind};

/// New text for a range of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceEdit<'a> {
    pub source: Range<u32>,
    pub text: &'a str,
}

impl Layout<'_> {
    /// Every change made so far, sorted and disjoint. Text in a loop is changed only if every pass agrees.
    pub fn edits<'a>(&self, arena: &'a Bump) -> Vec<SourceEdit<'a>> {
        if self.fingerprint == 0 {
            return Vec::new();
        }
        let mut differ = Differ::new(self, arena);
        let mut follows_unmoved = true;
        for atom in &self.atoms {
            let is_unmoved = atom.standing == Standing::InPlace;
            if is_unmoved && follows_unmoved && atom.space.pieces().start < self.parsed_pieces {
                differ.resume_at(atom.resume);
            } else {
                self.pieces[atom.space.pieces()].iter().for_each(|piece| differ.piece(piece));
                differ.atom(atom);
            }
            follows_unmoved = is_unmoved;
        }
        if has_loop(self.map) { reconcile(differ.edits, self.source, self.map) } else { differ.edits }
    }
}

/// Gathers the edits of a layout, with their texts in an arena.
pub struct Differ<'l, 'a> {
    layout: &'l Layout<'l>,
    arena: &'a Bump,
    /// In the order of the SQL, so those in a loop come once for each pass.
    edits: Vec<SourceEdit<'a>>,
    /// Where the open edit starts.
    start: u32,
    /// How far `text` stands for the source.
    copied: u32,
    text: String,
}

impl<'l, 'a> Differ<'l, 'a> {
    pub fn new(layout: &'l Layout<'l>, arena: &'a Bump) -> Self {
        Self {
            layout,
            arena,
            edits: Vec::with_capacity(16),
            start: 0,
            copied: 0,
            text: String::with_capacity(128),
        }
    }

    /// The edits that one finding's fix would make on its own, in a layout that has not been changed.
    pub fn preview(&mut self, finding: Finding) -> &'a [SourceEdit<'a>] {
        runs(finding.edits).for_each(|run| self.preview_run(&run));
        let edits = self.arena.alloc_slice_clone(&self.edits);
        self.edits.clear();
        edits
    }

    fn preview_run(&mut self, run: &Run) {
        let (layout, moves_atom) = (self.layout, run.moves_atom());
        for (index, &Edit { at, action, .. }) in run.edits.iter().enumerate() {
            let offset = layout.source_offset(at);
            if index == 0 {
                self.resume_at(offset);
            } else if offset > self.copied && moves_atom {
                self.copy(Span { start: self.copied, end: offset });
            } else if !(self.start..=self.copied).contains(&offset) {
                self.reach(self.copied, offset);
            }
            match action {
                Action::Insert(kind, _) => self.write(kind),
                Action::Bring(atom) => self.write_atom(layout.atom(atom as usize)),
                Action::Remove => {
                    self.copied =
                        layout.piece(at).map_or(layout.atom(at.atom()).source, |piece| piece.source).end;
                }
            }
        }
        self.end_edit(self.copied);
    }

    /// Pieces and atoms are read in order. Whatever lies between two that are in place is an edit.
    fn piece(&mut self, piece: &Piece) {
        match (piece.kind, piece.standing) {
            (PieceKind::Mark(_), _) => {}
            (_, Standing::InPlace) => self.reach(piece.source.start, piece.source.end),
            (_, Standing::Bridged) => self.copy(piece.source),
            (kind, _) => self.write(kind),
        }
    }

    fn atom(&mut self, atom: &Atom) {
        match atom.standing {
            Standing::InPlace => self.reach(atom.source.start, atom.resume),
            Standing::Bridged => self.copy(atom.source),
            Standing::Rewritten => self.write_atom(atom),
            Standing::Embedded => {}
        }
    }

    #[inline]
    fn write(&mut self, kind: PieceKind) {
        match kind {
            PieceKind::Blank(blank) => blank.write_to(&mut self.text),
            PieceKind::Newline => self.text.push('\n'),
            PieceKind::Mark(_) => {}
        }
    }

    fn write_atom(&mut self, atom: &Atom) {
        self.text.push_str(self.layout.source_text(atom.source));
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
        let old = self.layout.source.as_bytes().get(self.start as usize..end as usize);
        if old.is_some_and(|old| old != self.text.as_bytes()) {
            self.edits.push(SourceEdit { source: self.start..end, text: self.arena.alloc_str(&self.text) });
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
