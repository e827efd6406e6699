//! CV05: comparing with `NULL`.

use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV05",
    name: "convention.is_null",
    groups: &["core", "convention"],
    aliases: &["L049"],
    summary: "Test for NULL with IS or IS NOT.",
    yml: include_str!("is_null.yml"),
    check: Check::Each(&[Kind::NULL_LITERAL], check),
    ..Rule::DEFAULT
};

/// Where `=` gives a value to a name.
const ASSIGNMENTS: &[Kind] = &[Kind::SET_CLAUSE_LIST, Kind::EXECUTE_SCRIPT_STATEMENT, Kind::OPTIONS_SEGMENT];

fn check(null: Segment, cx: &Context) {
    let Some(operator) = null.previous_sibling().filter(|before| before.is(Kind::COMPARISON_OPERATOR)) else {
        return;
    };
    let is_upper = null.text().starts_with('N');
    let test = match operator.text() {
        "=" if is_upper => "IS",
        "=" => "is",
        "!=" | "<>" if is_upper => "IS NOT",
        "!=" | "<>" => "is not",
        _ => return,
    };
    let is_in_expression = null.parent().is_some_and(|parent| parent.is(Kind::EXPRESSION));
    if !is_in_expression || null.ancestors().take(2).any(|ancestor| ancestor.is_any(ASSIGNMENTS)) {
        return;
    }
    let message = format_args!("`{} NULL` is never true; write `{test} {}`.", operator.text(), null.text());
    cx.report(operator, message).fix(|edits| {
        let (tree, tokens) = (cx.tree(), operator.token_range());
        edits.replace(operator, test);
        for gap in [tree.gap(tokens.start), tree.gap(tokens.end)] {
            if tree.slice(gap) != " " && tree.slice(gap).trim_matches([' ', '\t']).is_empty() {
                edits.replace(gap, " ");
            }
        }
        Safety::Unsafe
    });
}
