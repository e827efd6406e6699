//! ST02: no `CASE` that only replaces NULL or repeats its condition.

use sqllint_semantic::gives_heading;
use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, Safety, sameness};

pub(super) static RULE: Rule = Rule {
    code: "ST02",
    name: "structure.simple_case",
    groups: &["structure"],
    aliases: &["L043"],
    summary: "Use COALESCE, or the column alone, where a CASE does no more.",
    yml: include_str!("simple_case.yml"),
    check: Check::Each(&[Kind::CASE_EXPRESSION], check),
    ..Rule::DEFAULT
};

fn check(case: Segment, cx: &Context) {
    let Some(when) = case.children().nth(1).filter(|second| second.is(Kind::WHEN_CLAUSE)) else { return };
    let (Some(condition), Some(then), Some(next)) =
        (when.child(Kind::EXPRESSION), when.last_child(), when.next_sibling())
    else {
        return;
    };
    let otherwise = match next.kind() {
        Kind::WHEN_CLAUSE => return,
        _ => next.child(Kind::EXPRESSION),
    };
    match (only_word(then), otherwise.map(only_word)) {
        (Symbol::TRUE, Some(Symbol::FALSE)) => replace_truth(case, condition, false, cx),
        (Symbol::FALSE, Some(Symbol::TRUE)) => replace_truth(case, condition, true, cx),
        _ => {
            let (value, fallback) = match null_test(condition) {
                Some(Test::IsNull) => (otherwise, Some(then)),
                Some(Test::IsNotNull) => (Some(then), otherwise),
                None => return,
            };
            let tested = condition.leaves().take_while(|leaf| !leaf.is_keyword(Symbol::IS));
            if let Some(value) = value.filter(|value| sameness::are_same_tokens(tested, value.leaves())) {
                replace_null(
                    case,
                    condition,
                    value,
                    fallback.filter(|&fallback| only_word(fallback) != Symbol::NULL),
                    cx,
                );
            }
        }
    }
}

fn only_word(expression: Segment) -> Symbol {
    let mut leaves = expression.leaves();
    leaves.next().filter(|_| leaves.len() == 0).map_or(Symbol::OTHER, Segment::symbol)
}

enum Test {
    IsNull,
    IsNotNull,
}

/// Of a column, with any subscripts that are plain numbers.
fn null_test(condition: Segment) -> Option<Test> {
    let is_constant = |part: Segment| {
        let signs = [Kind::START_SQUARE_BRACKET, Kind::SLICE, Kind::END_SQUARE_BRACKET];
        part.is_any(&signs) || (part.is(Kind::NUMERIC_LITERAL) && part.is_token())
    };
    let is_subscript = |part: &Segment| part.is(Kind::ARRAY_ACCESSOR) && part.children().all(is_constant);
    let mut parts = condition.children();
    parts.next().filter(|first| first.is(Kind::COLUMN_REFERENCE))?;
    let mut words = parts.skip_while(is_subscript).map(Segment::symbol);
    match [words.next(), words.next(), words.next(), words.next()] {
        [Some(Symbol::IS), Some(Symbol::NULL), None, _] => Some(Test::IsNull),
        [Some(Symbol::IS), Some(Symbol::NOT), Some(Symbol::NULL), None] => Some(Test::IsNotNull),
        _ => None,
    }
}

fn replace_truth(case: Segment, condition: Segment, is_negated: bool, cx: &Context) {
    cx.report(condition, format_args!("This `CASE` only repeats its condition. Use `COALESCE`.")).fix(
        |edits| {
            let has_neighbours = case.previous_sibling().or_else(|| case.next_sibling()).is_some();
            let (open, close) = match (is_negated, has_neighbours) {
                (false, _) => ("", ""),
                (true, false) => ("not ", ""),
                (true, true) => ("(not ", ")"),
            };
            let copied = edits.copy(condition);
            edits.replace(case, format_args!("{open}coalesce({copied}, false){close}"));
            Safety::safe_if(is_truth_value(condition) && !gives_heading(case))
        },
    );
}

/// Some databases take any number for a condition, and `COALESCE` would pass that number on.
fn is_truth_value(condition: Segment) -> bool {
    condition.children().any(|part| match part.kind() {
        Kind::COMPARISON_OPERATOR | Kind::KEYWORD | Kind::BINARY_OPERATOR => {
            part.kind() == Kind::COMPARISON_OPERATOR
                || matches!(
                    part.symbol(),
                    Symbol::AND
                        | Symbol::OR
                        | Symbol::NOT
                        | Symbol::IS
                        | Symbol::IN
                        | Symbol::LIKE
                        | Symbol::ILIKE
                        | Symbol::BETWEEN
                        | Symbol::EXISTS
                )
        }
        _ => false,
    })
}

fn replace_null(case: Segment, condition: Segment, value: Segment, fallback: Option<Segment>, cx: &Context) {
    let advice = if fallback.is_some() {
        "only replaces NULL. Use `COALESCE`"
    } else {
        "changes nothing. Use the column"
    };
    cx.report(condition, format_args!("This `CASE` {advice}.")).fix(|edits| {
        let value = edits.copy(value);
        match fallback.map(|fallback| edits.copy(fallback)) {
            Some(fallback) => edits.replace(case, format_args!("coalesce({value}, {fallback})")),
            None => edits.replace(case, value),
        }
        let gains_collation = fallback.is_none() && cx.dialect().has(Feature::ColumnsCarryCollation);
        Safety::safe_if(!gives_heading(case) && !gains_collation)
    });
}
