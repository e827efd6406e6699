//! AL02: `AS` before the alias of a column.

use sqllint_syntax::{Kind, Segment};

use super::as_keyword;
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL02",
    name: "aliasing.column",
    groups: &["core", "aliasing"],
    aliases: &["L012"],
    summary: "Write the aliases of columns all with AS, or all without.",
    yml: include_str!("column.yml"),
    check: Check::Each(&[Kind::ALIAS_EXPRESSION], check),
    ..Rule::DEFAULT
};

fn check(alias: Segment, cx: &Context) {
    if alias.parent().is_some_and(|parent| parent.kind() == Kind::SELECT_CLAUSE_ELEMENT) {
        as_keyword::check(alias, cx.config().rules.aliasing_column.aliasing, cx);
    }
}
