//! LT07: the closing bracket of a CTE.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, Place};
use sqllint_syntax::Kind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT07",
    name: "layout.cte_bracket",
    groups: &["core", "layout"],
    aliases: &["L018"],
    summary: "Close a CTE of several lines on a line of its own.",
    yml: include_str!("cte_bracket.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    let statements = layout.tree().segments_of(Kind::WITH_COMPOUND_STATEMENT);
    for cte in statements.flat_map(|statement| statement.children_of(Kind::COMMON_TABLE_EXPRESSION)) {
        let Some(body) = cte.children_of(Kind::BRACKETED).last() else { continue };
        let atoms = layout.atoms_of(body);
        let bracket = atoms.end - 1;
        let is_tall = atoms.skip(1).any(|atom| has_line_break(layout, atom));
        if is_tall && !starts_line(layout, bracket) {
            let place = Place::of_atom(bracket);
            findings.report(
                layout,
                layout.anchor(place),
                format_args!("Close this CTE on a new line."),
                |fix| {
                    fix.follow_source();
                    fix.insert_newline(place);
                },
            );
        }
    }
}

/// Template tags may come before it.
fn starts_line(layout: &Layout, atom: usize) -> bool {
    let tags = layout.atoms()[..atom].iter().rev().take_while(|before| before.is_tag()).count();
    layout.space(atom).newlines() > 0 || (atom - tags..atom).any(|tag| has_line_break(layout, tag))
}

/// Trimmed white space counts only if it is a bare newline.
fn has_line_break(layout: &Layout, atom: usize) -> bool {
    let space = layout.space(atom);
    space.has_newline()
        || (space.newlines() == 1 && layout.pieces(atom).iter().all(|piece| piece.blank().is_none()))
}
