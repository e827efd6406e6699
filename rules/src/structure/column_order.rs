//! ST06: wildcards, then plain columns, then calculations.

use sqllint_semantic::{Item, Scope};
use sqllint_syntax::{Comment, Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST06",
    name: "structure.column_order",
    groups: &["structure"],
    aliases: &["L034"],
    summary: "Select wildcards first, then plain columns, then calculations.",
    reach: Reach::Names,
    yml: include_str!("column_order.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Wildcard,
    Plain,
    Calculated,
}

fn check(scope: Scope, cx: &Context) {
    let items = scope.items();
    let Some(clause) = scope.segment().child(Kind::SELECT_CLAUSE) else { return };
    if items.is_sorted_by_key(rank) || has_given_order(scope, cx) {
        return;
    }
    cx.report(clause, format_args!("Put wildcards first, then plain columns, then calculations.")).fix(
        |edits| {
            let mut sorted: Vec<_> = items.iter().collect();
            sorted.sort_by_cached_key(|item| rank(item));
            let moves = items
                .iter()
                .zip(sorted)
                .map(|(old, new)| (old.segment, new.segment))
                .filter(|(old, new)| old != new);
            if has_positions(scope.segment()) || moves.clone().any(|(old, _)| has_comment(old, clause)) {
                return Safety::Unsafe;
            }
            for (old, new) in moves {
                let copied = edits.copy(new);
                edits.replace(old, copied);
            }
            Safety::safe_if(!scope.order_matters() && cx.sees_whole_statement(clause))
        },
    );
}

fn rank(item: &Item) -> Rank {
    if item.wildcard.is_some() {
        Rank::Wildcard
    } else if item
        .segment
        .children()
        .any(|part| if part.is(Kind::EXPRESSION) { is_plain_cast(part) } else { is_plain(part) })
    {
        Rank::Plain
    } else {
        Rank::Calculated
    }
}

fn is_plain_cast(expression: Segment) -> bool {
    expression
        .first_child()
        .is_some_and(|only| only.is(Kind::CAST_EXPRESSION) && only.next_sibling().is_none() && is_plain(only))
}

fn is_plain(value: Segment) -> bool {
    match value.kind() {
        Kind::FUNCTION => value.leaves().map(Segment::symbol).take(2).eq([Symbol::CAST, Symbol::OPEN_PAREN]),
        Kind::CAST_EXPRESSION => value.first_child().is_some_and(is_plain),
        // A sign makes a number a calculation.
        Kind::NUMERIC_LITERAL => value.is_token(),
        _ => value.is(Kind::OBJECT_REFERENCE) || value.is(Kind::LITERAL),
    }
}

/// Whether something around the list plainly dictates its order.
fn has_given_order(scope: Scope, cx: &Context) -> bool {
    let lists_columns = |holder: Segment| match holder.kind() {
        Kind::COMMON_TABLE_EXPRESSION => holder.child(Kind::CTE_COLUMN_LIST).is_some(),
        _ => holder
            .child(Kind::ALIAS_EXPRESSION)
            .and_then(Segment::last_child)
            .is_some_and(|last| !last.is_token()),
    };
    let names_view_columns = |view: Segment| {
        view.children_of(Kind::BRACKETED).any(|list| {
            list.children().any(|part| part.is(Kind::IDENTIFIER))
                || list.descendants().any(|part| {
                    part.is_any(&[
                        Kind::COLUMN_REFERENCE,
                        Kind::COLUMN_DEFINITION,
                        Kind::INDEX_COLUMN_DEFINITION,
                    ])
                })
        })
    };
    scope.holder().is_some_and(lists_columns)
        || scope.segment().ancestors().any(|outer| match outer.kind() {
            Kind::INSERT_STATEMENT
            | Kind::MERGE_STATEMENT
            | Kind::SET_EXPRESSION
            | Kind::CREATE_TABLE_AS_STATEMENT => true,
            Kind::CREATE_VIEW_STATEMENT => names_view_columns(outer),
            Kind::COMMON_TABLE_EXPRESSION => cx
                .semantics()
                .cte_at(outer)
                .is_some_and(|cte| cx.semantics().usage(cte).reaches_set_operation),
            _ => outer.is(Kind::CREATE_TABLE_STATEMENT),
        })
}

/// Whether it, or a query in it, groups or orders by position.
fn has_positions(select: Segment) -> bool {
    let is_window =
        |segment: Segment| matches!(segment.kind(), Kind::WITHINGROUP_CLAUSE | Kind::WINDOW_SPECIFICATION);
    let mut lists = select
        .descendants_until(is_window)
        .filter(|list| list.is_any(&[Kind::GROUPBY_CLAUSE, Kind::ORDERBY_CLAUSE]));
    lists.any(|list| list.child(Kind::NUMERIC_LITERAL).is_some())
}

/// Whether a comment beside an item may be about it, and would be left with another.
fn has_comment(item: Segment, clause: Segment) -> bool {
    let (tree, tokens) = (item.tree(), item.token_range());
    let previous =
        item.previous_sibling().filter(|comma| comma.is(Kind::COMMA)).and_then(Segment::previous_sibling);
    let next = item.next_sibling().and_then(Segment::next_sibling);
    let is_on_line_of = |offset: u32, comment: &Comment| {
        !tree.slice(Span { start: offset, end: comment.span.start }).contains('\n')
    };
    let before = Span {
        start: previous.map_or(clause.span().start, |previous| previous.span().end),
        end: item.span().start,
    };
    let trails_previous = |comment: &Comment| {
        previous.is_some()
            && is_on_line_of(before.start, comment)
            && tree.slice(Span { start: comment.span.end, end: before.end }).contains('\n')
    };
    let after = Span {
        start: item.span().end,
        end: next.map_or(tree.gap(clause.token_range().end.max(tokens.end)).end, |next| next.span().start),
    };
    !tree.comments_within(before).iter().all(trails_previous)
        || tree
            .comments_within(after)
            .iter()
            .any(|comment| next.is_some() || is_on_line_of(after.start, comment))
}
