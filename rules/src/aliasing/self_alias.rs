//! AL09: no alias that repeats the name of its column.

use sqllint_semantic::Scope;
use sqllint_syntax::Feature;

use super::removal;
use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AL09",
    name: "aliasing.self_alias.column",
    groups: &["core", "aliasing"],
    summary: "Do not give a column its own name as an alias.",
    yml: include_str!("self_alias.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    for item in scope.items().iter().filter(|item| item.column.is_some()) {
        let (Some(alias), Some(new)) = (item.alias, item.alias_name()) else { continue };
        let Some(old) = item.column_name().filter(|old| old.resembles(new)) else { continue };
        let place = item.segment.leaves().next().unwrap_or(item.segment);
        if old.token.text() == new.token.text() {
            cx.report(place, format_args!("The column is already called `{}`. Remove the alias.", old.text))
                .fix(|edits| {
                    removal::delete(alias, edits);
                    Safety::Safe
                });
        } else if !old.is_quoted && !new.is_quoted && !cx.dialect().has(Feature::CaseSensitiveNames) {
            cx.report(
                place,
                format_args!("The alias differs from `{}` only in case. Quote it or remove it.", old.text),
            );
        }
    }
}
