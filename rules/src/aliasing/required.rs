//! AL10: an alias for each derived table.

use sqllint_semantic::Source;

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL10",
    name: "aliasing.required",
    groups: &["core", "aliasing"],
    summary: "Give each subquery in FROM an alias.",
    yml: include_str!("required.yml"),
    has_fix: false,
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let is_unnamed_query =
        |source: &&Source| source.alias.is_none() && source.expression.and(source.query()).is_some();
    for source in cx.semantics().scopes().flat_map(|scope| scope.sources()).filter(is_unnamed_query) {
        cx.report(source.element, format_args!("Give this subquery an alias."));
    }
}
