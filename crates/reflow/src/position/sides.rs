//! The line breaks on either side of a run of atoms.

use sqllint_config::{LinePosition, Position};

use crate::{Layout, Origin, Piece};

/// The gap on one side of a run of atoms. Spaces are named by the atoms that they stand before.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// The space that touches the run.
    pub(super) near: usize,
    /// The space that touches the next token.
    pub(super) far: usize,
    /// The number of newlines in the nearest space that has any.
    pub(super) newlines: usize,
    has_generated_newline: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Sides {
    pub(super) before: Side,
    pub(super) after: Side,
}

impl Side {
    /// Whether the gap holds a line break and nothing else.
    pub(super) fn is_bare_break(self) -> bool {
        self.near == self.far && self.newlines == 1
    }

    pub(super) fn is_broken(self) -> bool {
        self.newlines > 0
    }
}

impl Sides {
    /// The sides of the tokens from `first` to `last`. `None` at the start of the text, and where a tag printed
    /// one of the line breaks, since no fix could move it.
    pub(super) fn of(layout: &Layout, first: usize, last: usize) -> Option<Self> {
        let previous = layout.atom_of_token(first.checked_sub(1)?);
        let (start, end) = (layout.atom_of_token(first), layout.atom_of_token(last));
        let next = layout.atom_of_token(last + 1);
        let is_broken = |&atom: &usize| layout.space(atom).has_newline();
        let side = |near, far, broken: Option<usize>, newline: fn(&[Piece]) -> Option<&Piece>| {
            let atom = broken.unwrap_or(far);
            let is_generated = |piece: &Piece| piece.origin == Origin::Generated;
            let has_generated_newline =
                broken.is_some() && newline(layout.pieces(atom)).is_some_and(is_generated);
            Side { near, far, newlines: layout.space(atom).newlines(), has_generated_newline }
        };
        let before = side(start, previous + 1, (previous + 1..=start).rfind(is_broken), |pieces| {
            pieces.iter().rfind(|piece| piece.is_newline())
        });
        let after = side(end + 1, next, (end + 1..=next).find(is_broken), |pieces| {
            pieces.iter().find(|piece| piece.is_newline())
        });
        (!before.has_generated_newline && !after.has_generated_newline).then_some(Self { before, after })
    }

    /// Whether the line breaks are not where `wanted` puts them.
    pub(super) fn offend(self, wanted: LinePosition) -> bool {
        offends(wanted, self.before.is_broken(), self.after.is_broken())
    }
}

#[inline]
pub(super) fn offends(wanted: LinePosition, is_broken_before: bool, is_broken_after: bool) -> bool {
    match (is_broken_before, is_broken_after, wanted.position) {
        (false, false, _) => wanted.strict,
        (true, true, position) => wanted.attached && position != Position::Alone,
        (before, _, Position::Leading) => !before,
        (_, after, Position::Trailing) => !after,
        (_, _, Position::Alone) => true,
    }
}
