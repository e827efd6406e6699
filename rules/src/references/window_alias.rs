//! RF07: no name in a window that is also an alias.

use rustc_hash::FxHashSet;
use sqllint_semantic::{Item, Name, Scope};
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "RF07",
    name: "references.window_alias",
    groups: &["references"],
    summary: "In a window, qualify a column that has the name of an alias.",
    is_enabled: |config| config.rules.references_window_alias.force_enable,
    yml: include_str!("window_alias.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    if scope.tables().nth(1).is_none() {
        return;
    }
    let aliases: FxHashSet<_> =
        scope.items().iter().filter_map(Item::alias_name).map(|name| (name.is_quoted, name.key())).collect();
    let is_alias = |name: Name| aliases.contains(&(name.is_quoted, name.key()));
    for column in scope.references().iter().filter(|column| !column.is_qualified() && is_alias(column.name)) {
        if shapes_window(column.segment, scope) {
            let name = column.segment.text();
            cx.report(
                column.segment,
                format_args!("In a window, `{name}` is the column and not the alias. Qualify it."),
            );
        }
    }
}

/// Whether it stands in the PARTITION BY or the ORDER BY of a window.
fn shapes_window(column: Segment, scope: Scope) -> bool {
    column.ancestors().take_while(|&outer| outer != scope.segment()).any(|outer| {
        outer.is_any(&[Kind::PARTITIONBY_CLAUSE, Kind::ORDERBY_CLAUSE])
            && outer.parent().is_some_and(|window| window.is(Kind::WINDOW_SPECIFICATION))
    })
}
