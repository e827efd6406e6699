//! Lays out the gaps between tokens: spacing, alignment, line position, indents, long lines and the styles.
//!
//! A [`Layout`] is a mutable view of the gaps over an immutable tree. It sees a text as a row of [`Atom`]s
//! (tokens, lines of comments, template tags), each with a [`Space`] before it that is made of [`Piece`]s
//! (blanks, newlines, indent marks).
//!
//! A check only reads the layout, and adds to a list of [`Findings`], each of which carries its own [`Fix`].
//! [`Layout::apply`] makes the fixes in place, so the next check needs no new parse, and [`Layout::edits`]
//! finally gives the difference from the source. A fix can change white space and move comments; it has no
//! way to drop, add or reorder code.

mod build;
mod edit;
mod findings;
mod indent;
mod model;
mod position;
mod spacing;
mod style;
mod wrap;

pub use edit::{Differ, Fix, SourceEdit};
pub use findings::{Anchor, Finding, Findings, Message};
pub use indent::check_indents;
pub use model::{Atom, Blank, Content, Layout, Mark, Origin, Piece, PieceKind, Place, Space};
pub use position::{check_keyword_positions, check_line_positions};
pub use spacing::{check_alignment, check_spacing};
pub use style::{SpeltBody, SpeltRow, check_style, spell_rows};
pub use wrap::check_line_lengths;
