//! TQ04: `alias = expression` in a select list.

use sqllint_syntax::{Dialect, Kind, Segment, Span};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "TQ04",
    name: "tsql.prefer_as_alias",
    groups: &["tsql"],
    summary: "Name a column with AS, not with `name = expression`.",
    yml: include_str!("prefer_as_alias.yml"),
    is_enabled: |config| {
        config.core.dialect.inherits(Dialect::TSQL) && config.rules.tsql_prefer_as_alias.force_enable
    },
    check: Check::Each(&[Kind::ALIAS_OPERATOR], check),
    ..Rule::DEFAULT
};

fn check(operator: Segment, cx: &Context) {
    let Some(alias) = operator.parent().filter(|_| operator.text() == "=") else { return };
    let (Some(name), Some(expression)) = (alias.first_child(), alias.next_sibling()) else { return };
    cx.report(operator, format_args!("Write `... AS {}`.", name.text())).fix(|edits| {
        let (tree, tokens) = (cx.tree(), operator.token_range());
        let [before, after] = [tokens.start, tokens.end].map(|gap| tree.slice(tree.gap(gap)));
        // The white space around `=` goes around `AS`, but a comment stays in front of the expression.
        let comments = after.trim_start();
        let to_keyword = if after.is_empty() || !comments.is_empty() { " " } else { after };
        let to_name = if before.is_empty() { " " } else { before };
        edits.replace(Span { start: alias.span().start, end: expression.span().start }, comments);
        edits.insert_after(expression, format_args!("{to_keyword}AS{to_name}{}", name.text()));
        Safety::Safe
    });
}
