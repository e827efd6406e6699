//! Works out what a stretch of atoms becomes under its edits.

use std::ops::Range;

use sqllint_syntax::Span;

use super::{Action, Edit, Item};
use crate::model::Standing;
use crate::{Atom, Layout, Piece, Place};

/// Edits that must be made together, and the atoms that they touch, each with the space before it.
pub(super) struct Run<'e> {
    pub(super) atoms: Range<usize>,
    edits: &'e [Edit],
}

/// Splits sorted edits into runs that share no atom.
pub(super) fn runs(mut edits: &[Edit]) -> impl Iterator<Item = Run<'_>> {
    std::iter::from_fn(move || {
        let start = edits.first()?.at.atom();
        let (mut last, mut count) = (start, 0);
        while let Some(edit) = edits.get(count).filter(|edit| edit.at.atom() <= last) {
            last = last.max(edit.reach as usize);
            count += 1;
        }
        let (run, later) = edits.split_at(count);
        edits = later;
        Some(Run { atoms: start..last + 1, edits: run })
    })
}

impl Run<'_> {
    /// Replaces `items` with the run's pieces and atoms as they are after its edits.
    pub(super) fn rewrite(&self, layout: &Layout, items: &mut Vec<Item>) {
        items.clear();
        let moves_atom = self.edits.iter().any(|edit| matches!(edit.action, Action::Bring(_)));
        let mut edits = self.edits;
        for atom in self.atoms.clone() {
            let pieces = layout.placed_pieces(atom).map(|(place, piece)| (place, Item::Piece(*piece)));
            for (place, mut item) in pieces.chain([(Place::of_atom(atom), Item::Atom(*layout.atom(atom)))]) {
                let mut is_removed = false;
                while let Some((edit, later)) = edits.split_first().filter(|(edit, _)| edit.at <= place) {
                    edits = later;
                    match edit.action {
                        Action::Remove => is_removed = true,
                        Action::Insert(kind, origin) => {
                            let piece = Piece::new(kind, origin, item.start());
                            items.push(Item::Piece(Piece { standing: Standing::Rewritten, ..piece }));
                        }
                        Action::Bring(moved) => {
                            let atom = *layout.atom(moved as usize);
                            items.push(Item::Atom(Atom { standing: Standing::Rewritten, ..atom }));
                        }
                    }
                }
                if moves_atom && !edits.is_empty() && edits.len() < self.edits.len() {
                    item.bridge();
                }
                if !is_removed {
                    items.push(item);
                }
            }
        }
    }
}

impl Item {
    pub(super) fn source(&self) -> Span {
        match self {
            Self::Piece(piece) => piece.source,
            Self::Atom(atom) => atom.source,
        }
    }

    fn start(&self) -> Span {
        Span { end: self.source().start, ..self.source() }
    }

    fn bridge(&mut self) {
        let (Self::Piece(Piece { standing, .. }) | Self::Atom(Atom { standing, .. })) = self;
        if *standing == Standing::InPlace {
            *standing = Standing::Bridged;
        }
    }
}
