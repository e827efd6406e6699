//! AL09: no alias that repeats the name of its column.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use sqllint_semantic::{Clause, Key, Scope};
use sqllint_syntax::Feature;

use super::removal;
use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AL09",
    name: "aliasing.self_alias.column",
    groups: &["core", "aliasing"],
    summary: "Do not give a column its own name as an alias.",
    reach: Reach::Names,
    yml: include_str!("self_alias.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let bare_names = OnceCell::new();
    for item in scope.items().iter().filter(|item| item.column.is_some()) {
        let (Some(alias), Some(new)) = (item.alias, item.alias_name()) else { continue };
        let Some(old) = item.column_name().filter(|old| old.resembles(new)) else { continue };
        let place = item.segment.leaves().next().unwrap_or(item.segment);
        if old.token.text() == new.token.text() {
            cx.report(place, format_args!("The column is already called `{}`. Remove the alias.", old.text))
                .fix(|edits| {
                    removal::delete(alias, edits);
                    // ClickHouse puts the table in the heading of a joined column.
                    let is_respelled = cx.dialect().has(Feature::HeadingsAsDeclared)
                        || (cx.dialect().has(Feature::NamesNeverFold) && scope.sources().len() > 1);
                    let settles_name =
                        || bare_names.get_or_init(|| ambiguous_names(scope)).contains(&new.key());
                    Safety::safe_if(!is_respelled && !settles_name())
                });
        } else if !old.is_quoted && !new.is_quoted && !cx.dialect().has(Feature::CaseSensitiveNames) {
            cx.report(
                place,
                format_args!("The alias differs from `{}` only in case. Quote it or remove it.", old.text),
            );
        }
    }
}

/// The bare names after the select list of a join. Without an alias, they may be columns of several tables.
fn ambiguous_names(scope: Scope<'_>) -> FxHashSet<Key<'_>> {
    let is_join = scope.sources().len() > 1;
    let later = scope.references().iter().filter(|column| is_join && column.clause != Clause::Select);
    later.filter(|column| !column.is_qualified()).map(|column| column.name.key()).collect()
}
