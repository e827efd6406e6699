//! Lays finished pieces out as the vectors of a [`Tree`](crate::Tree).

use super::piece::Piece;
use crate::index::Index;
use crate::tree::Node;
use crate::{IndentMark, IndentStep, Kind};

pub(super) struct Flat {
    pub(super) nodes: Vec<Node>,
    pub(super) leaves: Vec<u32>,
    /// Empty until all nodes are there.
    pub(super) index: Index,
    pub(super) indents: Vec<IndentMark>,
}

impl Flat {
    /// Starts with the root open.
    pub(super) fn new(tokens: usize) -> Self {
        let mut nodes = Vec::with_capacity(tokens * 9 / 4 + 8);
        nodes.push(Node { kind: Kind::FILE, depth: 0, parent: 0, first_token: 0, end: 1 });
        Self {
            nodes,
            leaves: Vec::with_capacity(tokens),
            index: Index::default(),
            indents: Vec::with_capacity(tokens * 3 / 4),
        }
    }

    /// Closes the root, and adds the sentinel.
    pub(super) fn finish(mut self) -> Self {
        self.close(0);
        self.index = Index::of(&self.nodes);
        self.open(Kind::END_OF_FILE, 0);
        self
    }

    /// Adds a segment, as yet without children, and gives its index.
    #[inline]
    pub(super) fn open(&mut self, kind: Kind, parent: u32) -> u32 {
        self.push(kind, parent, self.nodes[parent as usize].depth.saturating_add(1))
    }

    #[inline]
    fn push(&mut self, kind: Kind, parent: u32, depth: u16) -> u32 {
        let id = self.nodes.len() as u32;
        self.nodes.push(Node { kind, depth, parent, first_token: self.leaves.len() as u32, end: id + 1 });
        id
    }

    #[inline(always)]
    fn push_leaf(&mut self, kind: Kind, parent: u32, depth: u16) {
        let id = self.push(kind, parent, depth);
        self.leaves.push(id);
    }

    #[inline]
    pub(super) fn close(&mut self, id: u32) {
        self.nodes[id as usize].end = self.nodes.len() as u32;
    }

    pub(super) fn append(&mut self, parent: u32, pieces: &[Piece], arena: &[Piece]) {
        let depth = self.nodes[parent as usize].depth.saturating_add(1);
        for (index, &piece) in pieces.iter().enumerate() {
            match piece {
                Piece::Token(kind) => self.push_leaf(kind, parent, depth),
                Piece::Node { kind, .. } => {
                    let id = self.push(kind, parent, depth);
                    match &arena[piece.children()] {
                        // Half of all nodes.
                        &[Piece::Token(kind)] => self.push_leaf(kind, id, depth.saturating_add(1)),
                        children => self.append(id, children, arena),
                    }
                    self.close(id);
                }
                Piece::Mark { step, condition, .. } => {
                    let gap = self.leaves.len() as u32;
                    let follows_late =
                        self.indents.last().is_some_and(|last| last.gap == gap && last.is_late);
                    let opens_node = self.nodes[parent as usize].first_token == gap;
                    let is_late = follows_late || opens_node || leads_into_code(&pieces[index..]);
                    self.indents.push(IndentMark { gap, parent, step, condition, is_late });
                }
            }
        }
    }
}

/// Whether a run of marks stands with the code after it. It does if it dedents, unless it ends a sequence, so
/// that a comment before a closing bracket is indented with the contents.
fn leads_into_code(pieces: &[Piece]) -> bool {
    let mut dedents = false;
    for piece in pieces {
        match *piece {
            Piece::Mark { is_trailing: true, .. } => return false,
            Piece::Mark { step, .. } => dedents |= step == IndentStep::Dedent,
            _ => return dedents,
        }
    }
    false
}
