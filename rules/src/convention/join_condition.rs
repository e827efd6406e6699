//! CV12: join conditions that stand in `WHERE`.

use std::collections::HashMap;
use std::iter::once;

use super::calls::is_call_of;
use crate::frame::{Check, Context, Reach, Rule, Safety};
use sqllint_syntax::{Kind, Segment, Span, Symbol};

pub(super) static RULE: Rule = Rule {
    code: "CV12",
    name: "convention.join_condition",
    groups: &["convention"],
    summary: "Put the condition of a join in its ON clause, not in WHERE.",
    yml: include_str!("join_condition.yml"),
    reach: Reach::Statement,
    check: Check::Each(&[Kind::WHERE_CLAUSE], check),
    ..Rule::DEFAULT
};

/// A join without a condition, and the terms of `WHERE` that belong to it.
struct BareJoin<'t> {
    clause: Segment<'t>,
    terms: Vec<Span>,
}

/// One operand of the `AND`s of a `WHERE` clause.
struct Term<'t> {
    span: Span,
    columns: Vec<Segment<'t>>,
    is_moved: bool,
}

fn check(where_clause: Segment, cx: &Context) {
    let select = where_clause.parent().filter(|parent| parent.is(Kind::SELECT_STATEMENT));
    let Some(from) = select.and_then(|select| select.child(Kind::FROM_CLAUSE)) else { return };
    let joins = from.descendants_until(is_subquery).filter(|segment| segment.is(Kind::JOIN_CLAUSE));
    let mut joins: Vec<_> = joins
        .filter(|&join| lacks_condition(join))
        .map(|clause| BareJoin { clause, terms: Vec::new() })
        .collect();
    if joins.is_empty() {
        return;
    }
    let condition = where_clause.child(Kind::EXPRESSION);
    let mut terms = condition.map(terms_of).unwrap_or_default();
    assign(&mut terms, &mut joins, from, cx);
    for join in &joins {
        cx.report(join.clause, format_args!("This join has no `ON` clause."));
    }
    let Some(condition) = condition.filter(|_| terms.iter().any(|term| term.is_moved)) else { return };
    let is_emptied = terms.iter().all(|term| term.is_moved);
    let place = if is_emptied { where_clause } else { condition };
    cx.report(place, format_args!("Move the join conditions from `WHERE` to `ON`.")).fix(|edits| {
        for join in joins.iter().filter(|join| !join.terms.is_empty()) {
            edits.insert_after(join.clause, format_args!(" ON {}", conjunction(&join.terms, condition, cx)));
        }
        if is_emptied {
            edits.delete(with_space_before(where_clause));
        } else {
            let kept: Vec<_> = terms.iter().filter(|term| !term.is_moved).map(|term| term.span).collect();
            edits.replace(condition, conjunction(&kept, condition, cx));
        }
        let mut moved = terms.iter().filter(|term| term.is_moved);
        Safety::safe_if(
            has_only_inner_and_left_joins(from) && moved.all(|term| term.columns.iter().all(is_qualified)),
        )
    });
}

fn is_subquery(segment: Segment) -> bool {
    segment.is(Kind::SELECT_STATEMENT)
}

fn is_qualified(column: &Segment) -> bool {
    column.token_range().len() > 1
}

fn has_any_keyword(join: Segment, words: &[Symbol]) -> bool {
    words.iter().any(|&word| join.keyword(word).is_some())
}

fn joined_source(join: Segment) -> Option<Segment> {
    join.descendants_until(is_subquery).find(|segment| segment.is(Kind::FROM_EXPRESSION_ELEMENT))
}

fn lacks_condition(join: Segment) -> bool {
    let needs_none = [Symbol::CROSS, Symbol::NATURAL, Symbol::POSITIONAL, Symbol::USING, Symbol::APPLY];
    let is_unnest = |source: Segment| {
        let function = source.child(Kind::TABLE_EXPRESSION).and_then(|table| table.child(Kind::FUNCTION));
        function.is_some_and(|function| is_call_of(function, "UNNEST"))
    };
    join.child(Kind::JOIN_ON_CONDITION).is_none()
        && !has_any_keyword(join, &needs_none)
        && !joined_source(join).is_some_and(is_unnest)
}

/// The terms of a condition that has no operator but `AND`; otherwise none.
fn terms_of(condition: Segment) -> Vec<Term> {
    let is_operator = |segment: &Segment| segment.is(Kind::BINARY_OPERATOR);
    if !condition.descendants().filter(is_operator).all(|operator| operator.symbol() == Symbol::AND) {
        return Vec::new();
    }
    let parts: Vec<_> = condition.children().collect();
    let terms = parts.split(is_operator).filter_map(|parts| {
        let span = Span { start: parts.first()?.span().start, end: parts.last()?.span().end };
        let within = parts.iter().flat_map(|&part| once(part).chain(part.descendants_until(is_subquery)));
        Some(Term {
            span,
            columns: within.filter(|part| part.is(Kind::COLUMN_REFERENCE)).collect(),
            is_moved: false,
        })
    });
    terms.collect()
}

/// Gives each term that compares qualified columns to the join that brings in the last of their tables.
fn assign(terms: &mut [Term], joins: &mut [BareJoin], from: Segment, cx: &Context) {
    let sources =
        from.descendants_until(is_subquery).filter(|source| source.is(Kind::FROM_EXPRESSION_ELEMENT));
    let source_by_name: HashMap<_, _> =
        sources.map(|source| (name_of(source).to_uppercase(), source.id())).collect();
    let source_of = |column: &Segment| {
        let text = column.text().to_uppercase();
        text.match_indices('.').find_map(|(dot, _)| source_by_name.get(&text[..dot]).copied())
    };
    let takers = joins.iter_mut().filter(|join| !is_outer(join.clause) && !cx.is_templated(join.clause));
    let mut join_by_source: HashMap<_, _> =
        takers.filter_map(|join| Some((joined_source(join.clause)?.id(), join))).collect();
    for term in terms {
        let sources: Option<Vec<_>> =
            term.columns.iter().filter(|column| is_qualified(column)).map(source_of).collect();
        let last = sources.filter(|sources| sources.len() > 1).and_then(|sources| sources.into_iter().max());
        if let Some(join) = last.and_then(|last| join_by_source.get_mut(&last)) {
            join.terms.push(term.span);
            term.is_moved = true;
        }
    }
}

fn name_of(source: Segment<'_>) -> &str {
    source
        .child(Kind::ALIAS_EXPRESSION)
        .and_then(|alias| alias.child(Kind::IDENTIFIER))
        .unwrap_or(source)
        .text()
}

fn is_outer(join: Segment) -> bool {
    has_any_keyword(join, &[Symbol::LEFT, Symbol::RIGHT, Symbol::FULL, Symbol::OUTER])
        && !has_any_keyword(join, &[Symbol::SEMI, Symbol::ANTI])
}

/// Past any other join a filter may not move; and an `ON` cannot see tables across a comma or brackets.
fn has_only_inner_and_left_joins(from: Segment) -> bool {
    let other = [
        Symbol::RIGHT,
        Symbol::FULL,
        Symbol::SEMI,
        Symbol::ANTI,
        Symbol::ASOF,
        Symbol::ANY,
        Symbol::POSITIONAL,
    ];
    let mut joins = from.descendants_until(is_subquery).filter(|segment| segment.is(Kind::JOIN_CLAUSE));
    from.child(Kind::COMMA).is_none()
        && joins.all(|join| {
            !has_any_keyword(join, &other) && join.parent().and_then(Segment::parent) == Some(from)
        })
}

/// The terms joined by `AND`, each with the line breaks and comments that it had around it in `condition`.
fn conjunction(terms: &[Span], condition: Segment, cx: &Context) -> String {
    let tree = cx.tree();
    let gap_at =
        |offset| tree.slice(tree.gap(tree.tokens().partition_point(|token| token.span.start < offset)));
    let mut text = String::new();
    for (index, term) in terms.iter().enumerate() {
        let (is_first, is_last) = (index == 0, index + 1 == terms.len());
        let before = if term.start == condition.span().start { "" } else { gap_at(term.start) };
        let after = if term.end == condition.span().end { "" } else { gap_at(term.end) };
        text.push_str(if is_first { "" } else { "AND" });
        text.push_str(if is_first { before.trim_start_matches([' ', '\t']) } else { before });
        text.push_str(tree.slice(*term));
        text.push_str(if is_last { after.trim_end_matches([' ', '\t']) } else { after });
    }
    text
}

/// The clause and the line break or the spaces before it.
fn with_space_before(clause: Segment) -> Span {
    let before = &clause.tree().text()[..clause.span().start as usize];
    let trimmed = before.trim_end_matches([' ', '\t']);
    let gap = clause.tree().gap(clause.token_range().start);
    let ends_line = clause.tree().text()[clause.span().end as usize..].starts_with('\n');
    let takes_line_break =
        trimmed.len() == before.len() && (ends_line || clause.tree().comments_within(gap).is_empty());
    let kept = trimmed.strip_suffix('\n').filter(|_| takes_line_break).unwrap_or(trimmed);
    Span { start: kept.len() as u32, end: clause.span().end }
}
