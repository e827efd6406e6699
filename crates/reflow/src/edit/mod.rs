//! Changing a layout: describing a fix, making it, and turning the result into edits of the source.

mod apply;
mod diff;
mod fix;
mod fusion;
mod indenting;
mod limits;
mod loops;
mod rewrite;

pub use diff::{Differ, SourceEdit};
pub use fix::Fix;
pub(crate) use indenting::Indenting;
pub(crate) use loops::has_loop;

use crate::{Atom, Origin, Piece, PieceKind, Place};

/// One step of a fix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edit {
    at: Place,
    action: Action,
    /// The last atom that must be rewritten together with this edit, which is its own unless an atom moves.
    reach: u32,
}

#[derive(Clone, Copy, Debug)]
enum Action {
    Insert(PieceKind, Origin),
    /// Inserts the atom that another edit removes.
    Bring(u32),
    Remove,
}

/// A piece or an atom, out of a stretch of text that is laid out flat.
#[derive(Clone, Copy)]
enum Item {
    Piece(Piece),
    Atom(Atom),
}
