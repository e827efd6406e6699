//! `implicit_indents = require`: no line break after `WHERE` and the like.

use sqllint_config::ImplicitIndents;

use super::lines::Lines;
use crate::{Blank, Content, Findings, Layout, Place};

/// Finds the line breaks that stand where an implicit indent would do. Returns the atoms after them, in order.
pub(super) fn check(lines: &Lines, findings: &mut Findings) -> Vec<usize> {
    let layout = lines.layout;
    if layout.config.indentation.implicit_indents != ImplicitIndents::Require {
        return Vec::new();
    }
    let breaks = lines.stops.iter().filter(|stop| stop.is_break).map(|stop| stop.atom);
    let joined: Vec<usize> = breaks.filter(|&atom| is_needless_break(layout, atom)).collect();
    for &atom in &joined {
        let start = Place::of_piece(atom, 0);
        let name = layout.name(atom);
        findings.report(
            layout,
            layout.anchor(start),
            format_args!("Keep {name} on the line before it."),
            |fix| {
                fix.insert_blank(Place::of_atom(atom), Blank::SPACE);
                fix.clear_space(atom);
            },
        );
    }
    joined
}

fn is_needless_break(layout: &Layout, atom: usize) -> bool {
    let skipped = &layout.config.indentation.skip_implicit_indents_in;
    layout.space(atom).has_implicit_indent()
        && layout.atoms[..atom].last().is_some_and(|before| before.content != Content::LineComment)
        && !layout.ancestors(atom).any(|segment| skipped.covers(segment.kind()))
}
