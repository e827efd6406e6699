//! LT09: one select target on each line.

use sqllint_config::Config;
use sqllint_config::rules::{SingleTargetPolicy, WildcardPolicy};
use sqllint_reflow::{Findings, Fix, Layout, Place};
use sqllint_syntax::{Kind, Segment};

use super::lone_target;
use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT09",
    name: "layout.select_targets",
    groups: &["layout"],
    aliases: &["L036"],
    summary: "Give each select target a line, unless there is only one.",
    yml: include_str!("select_targets.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, config: &Config, findings: &mut Findings) {
    let options = &config.rules.layout_select_targets;
    for clause in layout.tree().segments_of(Kind::SELECT_CLAUSE) {
        let mut targets = clause.children_of(Kind::SELECT_CLAUSE_ELEMENT);
        let Some(first) = targets.next() else { continue };
        let is_lone = targets.next().is_none()
            && options.single_target_policy == SingleTargetPolicy::SameLine
            && (options.wildcard_policy == WildcardPolicy::Single
                || first.child(Kind::WILDCARD_EXPRESSION).is_none());
        if is_lone {
            lone_target::check(layout, clause, first, findings);
        } else {
            check_list(layout, clause, findings);
        }
    }
}

fn check_list(layout: &Layout, clause: Segment, findings: &mut Findings) {
    let targets = clause.children_of(Kind::SELECT_CLAUSE_ELEMENT).map(|target| target.token_range().start);
    let mut crowded = targets.filter_map(|target| shared_line_start(layout, target)).peekable();
    let from = from_on_last_line(layout, clause);
    if crowded.peek().is_none() && from.is_none() {
        return;
    }
    let message = format_args!("Put each select target on a line of its own.");
    findings.report(layout, layout.segment_anchor(clause), message, |fix| {
        crowded.for_each(|(previous, target)| break_between(layout, previous, target, fix));
        if let Some(from) = from {
            (layout.atom_of_token(from - 1) + 1..=layout.atom_of_token(from))
                .for_each(|atom| fix.remove_blanks(atom));
            fix.insert_newline(Place::of_atom(layout.atom_of_token(from)));
        }
    });
}

/// The atoms of the code before a target, commas aside, and of the target's first token, if they share a line.
fn shared_line_start(layout: &Layout, target: usize) -> Option<(usize, usize)> {
    let mut before = (0..target).rev().map(|token| layout.atom_of_token(token));
    let previous = before.find(|&atom| layout.atom(atom).kind != Kind::COMMA)?;
    let target = layout.atom_of_token(target);
    layout.starts_on_one_line(previous, target).then_some((previous, target))
}

fn break_between(layout: &Layout, previous: usize, target: usize, fix: &mut Fix) {
    let first_comment = (previous + 1..target).find(|&atom| layout.atom(atom).is_comment());
    (previous + 1..=first_comment.unwrap_or(target)).for_each(|atom| fix.remove_blanks(atom));
    fix.insert_newline(Place::of_atom(target));
}

/// The first token of the FROM clause, if it is on the line where the last target starts.
fn from_on_last_line(layout: &Layout, clause: Segment) -> Option<usize> {
    let mut later = std::iter::successors(clause.next_sibling(), |sibling| sibling.next_sibling());
    let from = later.find(|sibling| sibling.is(Kind::FROM_CLAUSE))?.token_range().start;
    let mut backwards = std::iter::successors(clause.last_child(), |child| child.previous_sibling());
    let last = backwards.find(|child| child.is(Kind::SELECT_CLAUSE_ELEMENT))?;
    layout.starts_on_one_line(layout.atoms_of(last).start, layout.atom_of_token(from)).then_some(from)
}
