//! The compact and the river style, which derive every line break and indent from the tokens, the comments and the
//! width.
//!
//! [`structure`] reads statements as clauses and rows. [`compose`] turns those into a [`script`] of groups and
//! possible breaks. [`print`] plays it against the widths in [`measure`] and the limits in [`holds`], and so places
//! each token. [`wants`] extends that to comments and tags, and [`enforce`] reports what differs. Each is one pass.

mod blocks;
mod compose;
mod enforce;
mod holds;
mod measure;
mod print;
mod script;
mod spelt;
pub(crate) mod structure;
mod wants;

use blocks::Blocks;
use measure::Measure;
pub use spelt::{SpeltBody, SpeltRow, spell_rows};

use crate::{Findings, Layout};

/// Finds the line breaks and indents that are not those of the configured `style`.
pub fn check_style(layout: &Layout, findings: &mut Findings) {
    let measure = Measure::new(layout);
    let script = compose::file(layout, &measure);
    let blocks = Blocks::new(layout, &script);
    let placements =
        print::place(layout.config, &measure, &script, |gap| blocks.shift(layout.atom_of_token(gap)));
    wants::each(layout, &placements, &blocks, |atom, want| enforce::report(layout, atom, want, findings));
}
