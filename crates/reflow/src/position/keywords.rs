//! `keyword_line_position`: where on a line the keywords that open a clause stand.

use sqllint_config::{LinePosition, Position};
use sqllint_syntax::{Kind, Segment};

use super::sides::Sides;
use super::{describe, last_child_start};
use crate::{Findings, Fix, Layout, Place};

/// Finds the clauses whose opening keywords are not where their `keyword_line_position` puts them.
pub fn check_keyword_positions(layout: &Layout, findings: &mut Findings) {
    for &id in &layout.outline.keyword_led {
        let clause = layout.tree.segment(id);
        let Some(options) = layout.config.layout.resolved(clause.kind()) else { continue };
        let Some(wanted) = options.keyword_line_position else { continue };
        let Some((first, last)) = opening_keywords(layout, clause) else { continue };
        let Some(sides) = Sides::of(layout, first, last) else { continue };
        let is_excluded = |segment: Segment| options.keyword_line_position_exclusions.covers(segment.kind());
        if !sides.offend(LinePosition { strict: true, ..wanted })
            || layout.ancestors(sides.before.near).any(is_excluded)
        {
            continue;
        }
        let keyword = sides.before.near;
        let message = format_args!("Put {} {}.", layout.name(keyword), describe(wanted));
        findings.report(layout, layout.anchor(Place::of_atom(keyword)), message, |fix| {
            mend(layout, sides, wanted.position, fix);
        });
    }
}

/// The first and last token of a clause's heading: from its keyword up to where its body is indented.
fn opening_keywords(layout: &Layout, clause: Segment) -> Option<(usize, usize)> {
    let first = clause.first_child().filter(|child| child.kind() == Kind::KEYWORD)?.token_range().start;
    let is_last = |&token: &usize| {
        let gap = layout.atom_of_token(token) + 1..=layout.atom_of_token(token + 1);
        layout.atoms[gap].iter().any(|atom| atom.space.has_mark())
    };
    let end = last_child_start(clause);
    Some((first, (first..end).find(is_last).unwrap_or(end)))
}

fn mend(layout: &Layout, Sides { before, after }: Sides, position: Position, fix: &mut Fix) {
    let (indent_before, indent_after) = (layout.indent(before.near), layout.indent(after.near));
    match position {
        Position::Leading => {
            fix.start_line(before.near, indent_after);
            fix.join_line(after.near);
        }
        Position::Trailing => {
            fix.start_line(after.near, indent_before);
            fix.join_line(before.near);
        }
        Position::Alone => {
            if !after.is_broken() {
                fix.start_line(after.near, indent_before);
            }
            if layout.space(before.near).newlines() == 0 {
                fix.start_line(before.near, if after.is_broken() { indent_after } else { indent_before });
            }
        }
    }
}
