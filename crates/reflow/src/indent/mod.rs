//! Indentation.
//!
//! The grammar's marks give every point a depth. A level that opens without a line break is *untaken*, and adds
//! nothing to the indent. [`stops`] and [`lines`] work that out, [`tags`] and [`blocks`] bend it around
//! templates, and [`check`] compares it with the text.

mod blocks;
mod check;
mod implicit;
mod lines;
mod stops;
mod tags;
mod untaken;

use lines::Lines;
pub(crate) use stops::allows_implicit_indent;

use crate::{Findings, Layout};

/// Finds lines with the wrong indent, and the line breaks that the indents call for but that are missing.
pub fn check_indents(layout: &Layout, findings: &mut Findings) {
    let mut lines = Lines::new(layout);
    let joined = implicit::check(&lines, findings);
    if !layout.map.is_identity() {
        tags::exempt_skipped_passes(&mut lines);
        blocks::line_up(&mut lines);
        tags::exempt_tall_tags(&mut lines);
        tags::match_silent_passes(&mut lines);
    }
    lines.settle_comments();
    lines.exempt_configured();
    check::check_lines(&lines, &joined, findings);
}
