//! AL01: `AS` before the alias of a table.

use sqllint_syntax::{Feature, Kind, Segment};

use super::as_keyword;
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL01",
    name: "aliasing.table",
    groups: &["aliasing"],
    aliases: &["L011"],
    summary: "Write the aliases of tables all with AS, or all without.",
    is_enabled: |config| !config.core.dialect.has(Feature::NoAsBeforeTableAlias),
    yml: include_str!("table.yml"),
    check: Check::Each(&[Kind::ALIAS_EXPRESSION], check),
    ..Rule::DEFAULT
};

fn check(alias: Segment, cx: &Context) {
    if alias
        .parent()
        .is_some_and(|parent| matches!(parent.kind(), Kind::FROM_EXPRESSION_ELEMENT | Kind::MERGE_STATEMENT))
    {
        as_keyword::check(alias, cx.config().rules.aliasing_table.aliasing, cx);
    }
}
