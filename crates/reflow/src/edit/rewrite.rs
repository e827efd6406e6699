//! Works out what a stretch of atoms becomes under its edits.

use std::ops::Range;

use super::{Action, Edit, Item};
use crate::model::Standing;
use crate::{Atom, Layout, Piece, Place};

/// Edits that must be made together, and the atoms that they touch, each with the space before it.
pub(super) struct Run<'e> {
    pub(super) atoms: Range<usize>,
    pub(super) edits: &'e [Edit],
}

/// Splits sorted edits into runs that share no atom.
pub(super) fn runs(mut edits: &[Edit]) -> impl Iterator<Item = Run<'_>> {
    std::iter::from_fn(move || {
        let start = edits.first()?.at;
        let (mut last, mut count) = (start.atom(), 0);
        while let Some(edit) = edits.get(count).filter(|edit| edit.at.atom() <= last) {
            last = last.max(edit.reach as usize);
            count += 1;
        }
        let (run, later) = edits.split_at(count);
        edits = later;
        Some(Run { atoms: start.atom()..last + 1, edits: run })
    })
}

impl Run<'_> {
    pub(super) fn moves_atom(&self) -> bool {
        self.atoms.len() > 1 && self.edits.iter().any(|edit| matches!(edit.action, Action::Bring(_)))
    }

    /// Yields the run's pieces and atoms as they are after its edits.
    pub(super) fn rewrite(&self, layout: &Layout, mut emit: impl FnMut(Item)) {
        let moves_atom = self.moves_atom();
        let mut edits = self.edits;
        let mut next = Place::of_piece(self.atoms.start, 0);
        while next.atom() < self.atoms.end.min(layout.atoms.len()) {
            let (place, mut item) = Item::at(layout, next);
            let (here, later) = edits.split_at(edits.iter().take_while(|edit| edit.at <= place).count());
            edits = later;
            here.iter().filter_map(|edit| item.inserted_by(edit.action, layout)).for_each(&mut emit);
            if moves_atom && !later.is_empty() && later.len() < self.edits.len() {
                item.bridge();
            }
            if !here.iter().any(|edit| matches!(edit.action, Action::Remove)) {
                emit(item);
            }
            next = place.next();
        }
    }
}

impl Item {
    /// The piece at a place, or the atom if the space has no more.
    #[inline]
    fn at(layout: &Layout, place: Place) -> (Place, Self) {
        match layout.piece(place) {
            Some(piece) => (place, Self::Piece(*piece)),
            None => (Place::of_atom(place.atom()), Self::Atom(*layout.atom(place.atom()))),
        }
    }

    /// What an action puts before this item.
    fn inserted_by(&self, action: Action, layout: &Layout) -> Option<Self> {
        let standing = Standing::Rewritten;
        let (Self::Piece(Piece { source, .. }) | Self::Atom(Atom { source, .. })) = *self;
        match action {
            Action::Insert(kind, origin) => Some(Self::Piece(Piece::inserted(kind, origin, source))),
            Action::Bring(moved) => Some(Self::Atom(Atom { standing, ..*layout.atom(moved as usize) })),
            Action::Remove => None,
        }
    }

    fn bridge(&mut self) {
        let (Self::Piece(Piece { standing, .. }) | Self::Atom(Atom { standing, .. })) = self;
        if *standing == Standing::InPlace {
            *standing = Standing::Bridged;
        }
    }
}
