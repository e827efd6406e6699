//! AL08: no two columns of a result under one name.

use rustc_hash::{FxBuildHasher, FxHashSet};
use sqllint_semantic::{Fold, Item, Scope};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL08",
    name: "aliasing.unique.column",
    groups: &["core", "aliasing", "aliasing.unique"],
    summary: "Give each column of a result a name of its own.",
    yml: include_str!("unique_column.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let items @ [_, _, ..] = scope.items() else { return };
    let mut seen = FxHashSet::with_capacity_and_hasher(items.len(), FxBuildHasher);
    for name in items.iter().filter_map(Item::name).filter(|name| !seen.insert(name.folded(Fold::Upper))) {
        cx.report(
            name.token,
            format_args!("An earlier column is also called `{}`. Give one another alias.", name.text),
        );
    }
}
