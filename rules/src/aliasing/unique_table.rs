//! AL04: no two tables of a query under one name.

use rustc_hash::FxHashSet;
use sqllint_semantic::Scope;

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL04",
    name: "aliasing.unique.table",
    groups: &["core", "aliasing", "aliasing.unique"],
    aliases: &["L020"],
    summary: "Give each table of a query a name of its own.",
    yml: include_str!("unique_table.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let names = scope.tables().chain(scope.tables_beside()).filter_map(|source| source.name);
    if scope.sources().is_empty() || names.clone().nth(1).is_none() {
        return;
    }
    let mut seen = FxHashSet::default();
    for name in names.filter(|name| !seen.insert(name.text)) {
        cx.report(
            name.token,
            format_args!("Two tables here go by the name `{}`. Give one another alias.", name.text),
        );
    }
}
