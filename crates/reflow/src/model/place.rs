//! Addresses in a layout.

/// A piece or an atom; as the target of an insertion, the point just before it. Places sort in text order, and
/// hold until the layout next changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    atom: u32,
    piece: u32,
}

impl Place {
    const THE_ATOM: u32 = u32::MAX;

    #[inline]
    pub fn of_atom(atom: usize) -> Self {
        Self { atom: atom as u32, piece: Self::THE_ATOM }
    }

    /// A piece of the space before `atom`.
    #[inline]
    pub fn of_piece(atom: usize, piece: usize) -> Self {
        Self { atom: atom as u32, piece: piece as u32 }
    }

    /// The point right after `atom`, before any white space.
    #[inline]
    pub fn after_atom(atom: usize) -> Self {
        Self::of_piece(atom + 1, 0)
    }

    /// The atom at this place, or the one whose space holds it.
    #[inline]
    pub fn atom(self) -> usize {
        self.atom as usize
    }

    #[inline]
    pub fn is_atom(self) -> bool {
        self.piece == Self::THE_ATOM
    }

    /// The point right after this piece or atom.
    #[inline]
    pub fn next(self) -> Self {
        if self.is_atom() { Self::after_atom(self.atom()) } else { Self { piece: self.piece + 1, ..self } }
    }

    /// The index in its space. For an atom it is past every piece.
    pub(crate) fn piece(self) -> usize {
        self.piece as usize
    }
}
