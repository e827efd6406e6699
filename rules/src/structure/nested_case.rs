//! ST04: no `CASE` as the whole `ELSE` of another.

use sqllint_config::IndentUnit;
use sqllint_syntax::{Comment, Kind, Segment, Span, Symbol, Tree};

use crate::frame::{Check, Context, Edits, Rule, Safety, sameness};

pub(super) static RULE: Rule = Rule {
    code: "ST04",
    name: "structure.nested_case",
    groups: &["structure"],
    aliases: &["L058"],
    summary: "Flatten a CASE that is the whole ELSE of another.",
    yml: include_str!("nested_case.yml"),
    check: Check::Each(&[Kind::ELSE_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(otherwise: Segment, cx: &Context) {
    let value = otherwise.child(Kind::EXPRESSION).and_then(Segment::first_child);
    let Some(inner) = value.filter(|value| value.is(Kind::CASE_EXPRESSION) && value.next_sibling().is_none())
    else {
        return;
    };
    let (Some(outer), Some(last_when)) = (otherwise.parent(), otherwise.previous_sibling()) else { return };
    if !last_when.is(Kind::WHEN_CLAUSE) || !sameness::are_same_tokens(operand(outer), operand(inner)) {
        return;
    }
    cx.report(inner, format_args!("Move the arms of this `CASE` into the one around it.")).fix(|edits| {
        flatten(last_when, inner, edits, cx);
        // A call in the operand ran twice, and may give another value each time.
        Safety::safe_if(!operand(inner).any(|leaf| leaf.symbol() == Symbol::OPEN_PAREN))
    });
}

fn operand(case: Segment<'_>) -> impl Iterator<Item = Segment<'_>> {
    case.children().nth(1).filter(|second| second.is(Kind::EXPRESSION)).into_iter().flat_map(Segment::leaves)
}

/// Rewrites only what lies between the arms. Each arm starts a line, and each comment is kept.
fn flatten(last_when: Segment, inner: Segment, edits: &mut Edits, cx: &Context) {
    let tree = cx.tree();
    let new_line = format!("\n{}", indent_of(last_when, cx));
    let before_else = tree.gap(last_when.token_range().end);
    let mut start =
        tree.comments_within(before_else).last().map_or(before_else.start, |comment| comment.span.end);
    let arms = inner.children().filter(|arm| arm.is_any(&[Kind::WHEN_CLAUSE, Kind::ELSE_CLAUSE]));
    for (index, arm) in arms.enumerate() {
        let between = Span { start, end: arm.span().start };
        edits.replace(between, comments_in(between, index == 0, &new_line, tree) + &new_line);
        start = arm.span().end;
    }
    let tail = Span { start, end: inner.span().end };
    let comments = comments_in(tail, false, &new_line, tree);
    let gap = tree.gap(inner.token_range().end);
    let ends_line = tree.slice(gap).trim_start_matches([' ', '\t']).starts_with('\n');
    let ends_in_line_comment = tree.comments_within(tail).last().is_some_and(|comment| !comment.is_block);
    match tree.comments_within(gap).first() {
        // A remark on the inner END is not about the last arm.
        Some(remark) if !ends_line => {
            edits.replace(
                Span { start, end: remark.span.start },
                format_args!("{comments}\n{}", indent_unit(cx)),
            );
        }
        _ if ends_in_line_comment && !ends_line => edits.replace(tail, comments + &new_line),
        _ => edits.replace(tail, comments),
    }
}

/// The comments of a span. One that followed code on its line still does, unless all are to be `apart`.
fn comments_in(span: Span, apart: bool, new_line: &str, tree: &Tree) -> String {
    let place = |comment: &Comment| {
        let before = &tree.text()[..comment.span.start as usize];
        let code = before.trim_end_matches([' ', '\t']);
        let follows_line_comment = tree
            .comments_within(Span { start: span.start, end: comment.span.start })
            .last()
            .is_some_and(|last| !last.is_block);
        let lead = if apart || code.ends_with('\n') || follows_line_comment {
            new_line
        } else {
            &before[code.len()..]
        };
        [lead, tree.slice(comment.span)]
    };
    tree.comments_within(span).iter().flat_map(place).collect()
}

fn indent_of(arm: Segment, cx: &Context) -> String {
    let gap = cx.tree().slice(cx.tree().gap(arm.token_range().start));
    match &gap[gap.trim_end_matches([' ', '\t']).len()..] {
        own if own.len() > 1 => own.to_owned(),
        _ => indent_unit(cx).repeat(2),
    }
}

fn indent_unit(cx: &Context) -> String {
    let options = &cx.config().indentation;
    if options.indent_unit == IndentUnit::Tab {
        "\t".to_owned()
    } else {
        " ".repeat(options.tab_space_size.get().into())
    }
}
