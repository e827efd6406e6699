//! Where a fix may not write.

use sqllint_template::SliceKind;

use crate::model::Lock;
use crate::{Atom, Layout, Piece, PieceKind, Place};

impl Layout<'_> {
    /// Whether removing this piece would change an unparsable statement, or the line of a client command.
    #[inline]
    pub(super) fn forbids_removal(&self, place: Place) -> bool {
        let opens_text = || place.atom() == 0 && self.piece(place).is_some_and(Piece::is_newline);
        self.is_on_locked_line_above(place)
            || (self.is_locked_from(place.atom(), place.piece() + 1) && !opens_text())
    }

    /// The same for an insertion, which may give a client command the newline that it lacks.
    #[inline]
    pub(super) fn forbids_insertion(&self, at: Place, kind: Option<PieceKind>) -> bool {
        (kind != Some(PieceKind::Newline) && self.is_on_locked_line_above(at))
            || self.is_locked_from(at.atom(), at.piece())
    }

    #[inline]
    fn is_on_locked_line_above(&self, at: Place) -> bool {
        self.atoms[..at.atom()].last().is_some_and(|before| before.lock == Lock::Line)
            && !self.pieces(at.atom()).iter().take(at.piece()).any(Piece::is_newline)
    }

    /// Whether an atom's lock reaches back to just before one of its pieces.
    #[inline]
    fn is_locked_from(&self, atom: usize, piece: usize) -> bool {
        match self.atom(atom).lock {
            Lock::None | Lock::Order | Lock::Atom => false,
            Lock::AtomAndSpace => true,
            Lock::Line => !self.pieces(atom).iter().skip(piece).any(Piece::is_newline),
        }
    }

    /// Whether a point lies in the middle of what one tag printed, or in source that was not rendered.
    pub(crate) fn is_inside_tag(&self, at: Place) -> bool {
        if self.map.is_identity() {
            return false;
        }
        let is_skipped = |atom: &Atom| atom.tag() == Some(SliceKind::Skipped) && !atom.is_embedded();
        let next = self.pieces(at.atom()).iter().skip(at.piece()).find(|piece| !piece.is_mark());
        next.map_or(self.atom(at.atom()).starts_inside_tag, |piece| piece.starts_inside_tag)
            || self.atoms[at.atom().saturating_sub(1)..=at.atom()].iter().any(is_skipped)
    }

    /// Whether a neighbouring tag would trim white space at this point.
    pub(crate) fn is_trimmed(&self, at: Place) -> bool {
        if self.map.is_identity() {
            return false;
        }
        let (before, after) =
            self.source.split_at_checked(self.source_offset(at) as usize).unwrap_or_default();
        matches!(before.trim_end().as_bytes(), [.., b'-', b'%' | b'}' | b'#', b'}'])
            || matches!(after.trim_start().as_bytes(), [b'{', b'%' | b'{' | b'#', b'-', ..])
    }

    /// Where a point lies in the source.
    #[inline]
    pub(super) fn source_offset(&self, at: Place) -> u32 {
        let next_atom =
            || self.atoms[at.atom()..].iter().find(|atom| !atom.is_embedded()).map(|atom| atom.source);
        self.piece(at).map(|piece| piece.source).or_else(next_atom).unwrap_or_default().start
    }
}
