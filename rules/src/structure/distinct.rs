//! ST08: `DISTINCT` that does not look like a function.

use sqllint_syntax::{Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Edits, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST08",
    name: "structure.distinct",
    groups: &["core", "structure"],
    aliases: &["L015"],
    summary: "Do not write DISTINCT as if it were a function.",
    yml: include_str!("distinct.yml"),
    check: Check::Each(&[Kind::SELECT_CLAUSE_MODIFIER, Kind::FUNCTION_NAME], check),
    ..Rule::DEFAULT
};

fn check(segment: Segment, cx: &Context) {
    let Some(next) = segment.next_sibling() else { return };
    if segment.kind() == Kind::SELECT_CLAUSE_MODIFIER {
        check_select_list(segment, next, cx);
    } else if segment.first_child().is_some_and(|name| name.symbol() == Symbol::DISTINCT) {
        check_argument(segment, next, cx);
    }
}

fn check_select_list(modifier: Segment, first_item: Segment, cx: &Context) {
    let value = first_item.child(Kind::EXPRESSION).unwrap_or(first_item);
    let Some(brackets) = value.child(Kind::BRACKETED) else { return };
    let gap = cx.tree().gap(modifier.token_range().end);
    if value.children().count() == 1 && !holds_query(brackets) && brackets.child(Kind::COMMA).is_none() {
        cx.report(
            brackets,
            format_args!("`{}` applies to the whole row. Remove these brackets.", modifier.text()),
        )
        .fix(|edits| {
            remove_brackets(brackets, edits);
            let is_followed_by_string = first_item
                .child(Kind::ALIAS_EXPRESSION)
                .is_some_and(|alias| alias.text().starts_with(['\'', '"']));
            Safety::safe_if(modifier.token_range().len() == 1 && !is_followed_by_string)
        });
    } else if is_within_line(gap, modifier) && cx.tree().slice(gap) != " " {
        cx.report(modifier, format_args!("Put one space after `{}`: it is not a function.", modifier.text()))
            .fix(|edits| {
                edits.replace(gap, " ");
                Safety::Safe
            });
    }
}

/// `COUNT(DISTINCT(a))`. Before another argument, the brackets only mark off the first.
fn check_argument(name: Segment, contents: Segment, cx: &Context) {
    let argument = name
        .ancestors()
        .nth(1)
        .filter(|argument| argument.is(Kind::EXPRESSION) && argument.children().count() == 1)
        .filter(|argument| !argument.next_sibling().is_some_and(|next| next.is(Kind::COMMA)));
    let (Some(argument), Some(brackets)) =
        (argument, contents.first_child().filter(|&brackets| !holds_query(brackets)))
    else {
        return;
    };
    cx.report(argument, format_args!("`DISTINCT` is not a function. Remove its brackets.")).fix(|edits| {
        // Elsewhere it parses only as a call.
        if argument.ancestors().nth(1).is_some_and(|outer| outer.is(Kind::FUNCTION_CONTENTS)) {
            edits.replace(name, "DISTINCT");
            remove_brackets(brackets, edits);
        }
        // With a comma they make a row.
        Safety::safe_if(brackets.child(Kind::COMMA).is_none())
    });
}

fn holds_query(brackets: Segment) -> bool {
    brackets.descendants().any(|part| part.is_any(&[Kind::SELECT_STATEMENT, Kind::VALUES_CLAUSE]))
}

fn is_within_line(span: Span, near: Segment) -> bool {
    near.tree().slice(span).bytes().all(|byte| matches!(byte, b' ' | b'\t' | b'('))
}

/// Leaves one space before the contents, unless a line break or a comment is there.
fn remove_brackets(brackets: Segment, edits: &mut Edits) {
    let (tree, tokens) = (brackets.tree(), brackets.token_range());
    let around_open = Span { start: tree.gap(tokens.start).start, end: tree.gap(tokens.start + 1).end };
    if is_within_line(around_open, brackets) {
        edits.replace(around_open, " ");
    } else {
        edits.delete(tree.leaf(tokens.start));
    }
    edits.delete(tree.leaf(tokens.end - 1));
}
