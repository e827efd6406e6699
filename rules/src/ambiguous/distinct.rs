//! AM01: no `DISTINCT` together with `GROUP BY`.

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, sameness};

pub(super) static RULE: Rule = Rule {
    code: "AM01",
    name: "ambiguous.distinct",
    groups: &["core", "ambiguous"],
    aliases: &["L021"],
    summary: "Use DISTINCT or GROUP BY, not both.",
    yml: include_str!("distinct.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::SELECT_CLAUSE_MODIFIER], check),
    ..Rule::DEFAULT
};

fn check(modifier: Segment, cx: &Context) {
    let grouping = modifier.ancestors().nth(1).and_then(|select| select.child(Kind::GROUPBY_CLAUSE));
    let (Some(distinct), Some(grouping)) = (modifier.keyword(Symbol::DISTINCT), grouping) else { return };
    // DISTINCT ON picks among the groups, unless it lists all that they are grouped by.
    let is_redundant = modifier.keyword(Symbol::ON).and(modifier.child(Kind::BRACKETED)).is_none_or(|on| {
        let is_listed = |term| terms(on).any(|listed| sameness::is_same_code(term, listed));
        terms(grouping).next().is_some() && terms(grouping).all(is_listed)
    });
    if is_redundant {
        cx.report(distinct, format_args!("This query has both `DISTINCT` and `GROUP BY`. Keep one of them."));
    }
}

fn terms(list: Segment<'_>) -> impl Iterator<Item = Segment<'_>> {
    list.children()
        .filter(|child| !child.is_any(&[Kind::KEYWORD, Kind::COMMA, Kind::START_BRACKET, Kind::END_BRACKET]))
}
