//! ST09: one order of the tables in join conditions.

use rustc_hash::FxHashMap;
use sqllint_config::rules::FirstTable;
use sqllint_semantic::{Fold, name_parts};
use sqllint_syntax::{Feature, Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST09",
    name: "structure.join_condition_order",
    groups: &["structure"],
    summary: "In a join condition, put the tables in one order.",
    yml: include_str!("join_condition_order.yml"),
    check: Check::Each(&[Kind::FROM_EXPRESSION], check),
    ..Rule::DEFAULT
};

struct Comparison<'t> {
    left: Segment<'t>,
    operator: Segment<'t>,
    right: Segment<'t>,
}

fn check<'t>(tables: Segment<'t>, cx: &Context<'t>) {
    let Some(scope) = cx.semantics().scope_of(tables) else { return };
    let sources = scope.sources().iter().filter(|source| tables.contains(source.element));
    if sources.clone().nth(1).is_none() {
        return;
    }
    let places: FxHashMap<_, _> = sources
        .rev()
        .filter_map(|source| Some((source.name?.folded(Fold::Upper), source.element.id())))
        .collect();
    let place_of = |column| places.get(&name_parts(column).next()?.folded(Fold::Upper));
    let wanted = cx.config().rules.structure_join_condition_order.preferred_first_table_in_join_clause;
    let is_reversed =
        |comparison: &Comparison<'t>| match (place_of(comparison.left), place_of(comparison.right), wanted) {
            (Some(left), Some(right), FirstTable::Earlier) => left > right,
            (Some(left), Some(right), FirstTable::Later) => left < right,
            _ => false,
        };
    let is_closed = |part: Segment| matches!(part.kind(), Kind::JOIN_ON_CONDITION | Kind::SELECT_STATEMENT);
    let conditions =
        tables.descendants_until(is_closed).filter(|part| part.kind() == Kind::JOIN_ON_CONDITION);
    let expressions =
        conditions.flat_map(Segment::descendants).filter(|part| part.kind() == Kind::EXPRESSION);
    let reversed: Vec<_> = expressions.flat_map(comparisons).filter(is_reversed).collect();
    let Some(first) = reversed.first() else { return };
    let which = if wanted == FirstTable::Earlier { "earlier" } else { "later" };
    cx.report(first.left, format_args!("In a join condition, put the {which} table first.")).fix(|edits| {
        for &Comparison { left, operator, right } in &reversed {
            let (left_text, right_text) = (edits.copy(left), edits.copy(right));
            edits.replace(left, right_text);
            if let Some(mirrored) = mirror(operator.text()).filter(|&mirrored| mirrored != operator.text()) {
                edits.replace(operator, mirrored);
            }
            edits.replace(right, left_text);
        }
        Safety::safe_if(!cx.dialect().has(Feature::ColumnsCarryCollation))
    });
}

/// The operator that says the same with its sides swapped.
fn mirror(operator: &str) -> Option<&str> {
    match operator {
        "=" | "!=" | "<>" | "<=>" => Some(operator),
        "<" => Some(">"),
        ">" => Some("<"),
        "<=" => Some(">="),
        ">=" => Some("<="),
        _ => None,
    }
}

/// The comparisons of two qualified columns that stand alone between AND and OR, with no comment to be about them.
fn comparisons(expression: Segment<'_>) -> impl Iterator<Item = Comparison<'_>> {
    let is_qualified =
        |column: &Segment| column.kind() == Kind::COLUMN_REFERENCE && column.child(Kind::DOT).is_some();
    let is_boundary = |part: Segment| {
        part.kind() == Kind::BINARY_OPERATOR && matches!(part.symbol(), Symbol::AND | Symbol::OR)
    };
    expression.children_of(Kind::COMPARISON_OPERATOR).filter_map(move |operator| {
        let (left, right) = (
            operator.previous_sibling().filter(is_qualified)?,
            operator.next_sibling().filter(is_qualified)?,
        );
        let (before, after) = (left.previous_sibling(), right.next_sibling());
        let span =
            Span { start: before.unwrap_or(left).span().start, end: after.unwrap_or(right).span().end };
        let stands_alone = before.is_none_or(is_boundary)
            && after.is_none_or(is_boundary)
            && expression.tree().comments_within(span).is_empty();
        mirror(operator.text()).filter(|_| stands_alone).map(|_| Comparison { left, operator, right })
    })
}
