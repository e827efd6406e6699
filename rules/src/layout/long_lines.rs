//! LT05: long lines.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_line_lengths};
use sqllint_syntax::{Kind, Segment};
use sqllint_template::SliceKind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT05",
    name: "layout.long_lines",
    groups: &["core", "layout"],
    aliases: &["L016"],
    summary: "Keep lines within the length limit.",
    targets_templated: true,
    yml: include_str!("long_lines.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, config: &Config, findings: &mut Findings) {
    let options = &config.rules.layout_long_lines;
    let limit = config.core.max_line_length.get().unwrap_or(0) as usize;
    let is_exempt = |start| {
        (options.ignore_comment_lines && layout.line_from(start).any(|atom| is_comment(layout, atom)))
            || (options.ignore_comment_clauses
                && layout.line_from(start).any(|atom| is_in_comment_clause(layout, atom, limit)))
    };
    check_line_lengths(layout, is_exempt, findings);
}

fn is_comment(layout: &Layout, atom: usize) -> bool {
    layout.atom(atom).is_comment() || layout.atom(atom).tag() == Some(SliceKind::Comment)
}

/// A clause that starts past the limit is no excuse: the line is too long without it.
fn is_in_comment_clause(layout: &Layout, atom: usize, limit: usize) -> bool {
    let starts_in_time = |clause: Segment| layout.column(layout.atoms_of(clause).start, limit) + 1 < limit;
    layout.ancestors(atom).any(|parent| {
        parent.is_any(&[Kind::COMMENT_CLAUSE, Kind::COMMENT_EQUALS_CLAUSE]) && starts_in_time(parent)
    })
}
