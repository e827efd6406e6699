//! ST01: no `ELSE NULL`.

use sqllint_syntax::{Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST01",
    name: "structure.else_null",
    groups: &["structure"],
    aliases: &["L035"],
    summary: "Leave out ELSE NULL, which a CASE does anyway.",
    yml: include_str!("else_null.yml"),
    check: Check::Each(&[Kind::ELSE_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(clause: Segment, cx: &Context) {
    let (tree, tokens) = (cx.tree(), clause.token_range());
    let is_null = tokens.len() == 2 && tree.tokens()[tokens.start + 1].symbol == Symbol::NULL;
    let Some(case) = clause.parent().filter(|parent| is_null && parent.is(Kind::CASE_EXPRESSION)) else {
        return;
    };
    cx.report(case, format_args!("A `CASE` gives NULL when nothing matches. Remove `ELSE NULL`.")).fix(
        |edits| {
            let (before, after) = (tree.gap(tokens.start), tree.gap(tokens.end));
            let ends_line = tree.slice(after).trim_start_matches([' ', '\t']).starts_with('\n');
            let start = match tree.comments_within(before).last() {
                None => before.start,
                Some(comment) if comment.is_block || ends_line => comment.span.end,
                Some(_) => clause.span().start,
            };
            edits.delete(Span { start, end: clause.span().end });
            Safety::Safe
        },
    );
}
