//! AM02: `UNION` with `ALL` or `DISTINCT`.

use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AM02",
    name: "ambiguous.union",
    groups: &["core", "ambiguous"],
    aliases: &["L033"],
    summary: "Say whether a UNION is ALL or DISTINCT.",
    is_enabled: |config| config.core.dialect.has(Feature::UnionDistinct),
    yml: include_str!("union.yml"),
    check: Check::Each(&[Kind::SET_OPERATOR], check),
    ..Rule::DEFAULT
};

fn check(operator: Segment, cx: &Context) {
    let Some(union) = operator.keyword(Symbol::UNION) else { return };
    if operator.keyword(Symbol::ALL).or_else(|| operator.keyword(Symbol::DISTINCT)).is_none() {
        cx.report(operator, format_args!("Write `UNION DISTINCT` or `UNION ALL`.")).fix(|edits| {
            edits.insert_after(union, if union.text() == "UNION" { " DISTINCT" } else { " distinct" });
            Safety::safe_if(!cx.dialect().has(Feature::UnionHasNoDefault))
        });
    }
}
