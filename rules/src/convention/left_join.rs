//! CV08: `RIGHT JOIN`.

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CV08",
    name: "convention.left_join",
    groups: &["convention"],
    aliases: &["L055"],
    summary: "Swap the tables of a RIGHT JOIN and write LEFT JOIN.",
    yml: include_str!("left_join.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::JOIN_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(join: Segment, cx: &Context) {
    if join.keyword(Symbol::RIGHT).is_some()
        && let Some(first) = join.first_child()
    {
        cx.report(first, format_args!("Use `LEFT JOIN` in place of `RIGHT JOIN`."));
    }
}
