//! STX01: no brackets that the precedence of AND, OR and NOT makes needless.

use sqllint_syntax::{Kind, Segment, Span, Symbol};
use sqllint_template::SliceKind;

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "STX01",
    name: "structure.redundant_brackets",
    summary: "Leave out the brackets that AND, OR and NOT do not need.",
    is_opt_in: true,
    yml: include_str!("redundant_brackets.yml"),
    check: Check::Each(&[Kind::BRACKETED], check),
    ..Rule::DEFAULT
};

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Condition,
    Or,
    And,
    Not,
    Predicate,
}

fn check(brackets: Segment, cx: &Context) {
    let Some(inner) = brackets.child(Kind::EXPRESSION).filter(|_| brackets.children().count() == 3) else {
        return;
    };
    let is_needless =
        demanded(brackets).zip(offered(inner)).is_some_and(|(demanded, offered)| offered >= demanded);
    if !is_needless || may_render_otherwise(brackets, cx) {
        return;
    }
    cx.report(brackets, format_args!("These brackets change nothing. Remove them.")).fix(|edits| {
        let (tree, outer, tokens) = (cx.tree(), brackets.span(), inner.token_range());
        let (opening, closing) = (tree.gap(tokens.start), tree.gap(tokens.end));
        let is_blank = |gap| tree.comments_within(gap).is_empty();
        edits.delete(Span { end: if is_blank(opening) { opening.end } else { opening.start }, ..outer });
        edits.delete(Span { start: if is_blank(closing) { closing.start } else { closing.end }, ..outer });
        Safety::Safe
    });
}

/// How tightly the contents of brackets must bind to do without them. `None` if they are no operand of AND, OR or
/// NOT, and no whole condition.
fn demanded(brackets: Segment) -> Option<Binding> {
    let parent = brackets.parent()?;
    if is_condition(parent) {
        return Some(Binding::Condition);
    }
    let neighbours = [brackets.previous_sibling(), brackets.next_sibling()];
    match neighbours {
        _ if parent.kind() != Kind::EXPRESSION => None,
        [None, None] => match parent.parent()? {
            outer if is_condition(outer) => Some(Binding::Condition),
            outer if outer.is(Kind::WHEN_CLAUSE) && parent.next_sibling()?.is_keyword(Symbol::THEN) => {
                Some(Binding::Condition)
            }
            // Of two pairs the inner goes, and then the outer is judged by what they both held.
            outer if outer.kind() == Kind::BRACKETED => demanded(outer).map(|_| Binding::Condition),
            _ => None,
        },
        [_, Some(next)] if operator(next).is_none_or(|binding| binding == Binding::Not) => None,
        _ => neighbours
            .into_iter()
            .flatten()
            .map(operator)
            .try_fold(Binding::Condition, |all, one| Some(all.max(one?))),
    }
}

/// How tightly an expression binds. `None` if that is not the same in every dialect and mode, or it is a query.
fn offered(expression: Segment) -> Option<Binding> {
    let first = expression.first_child()?;
    if first.next_sibling().is_none() && first.kind() == Kind::BRACKETED {
        return None;
    }
    let binding = |part: Segment| match part.symbol() {
        // MySQL reads these as logical operators, or as an assignment.
        Symbol::XOR | Symbol::TWO_BARS | Symbol::COLON_EQUALS | Symbol::ARROW => None,
        _ if part.kind() == Kind::SELECT_STATEMENT || part.is(Kind::LAMBDA_FUNCTION) => None,
        _ if part.is_token() && part.text() == "&&" => None,
        Symbol::NOT if part != first => Some(Binding::Predicate),
        _ => Some(operator(part).unwrap_or(Binding::Predicate)),
    };
    expression.children().map(binding).try_fold(Binding::Predicate, |all, one| Some(all.min(one?)))
}

/// The AND of BETWEEN is a keyword, and the NOT of `IS NOT` or `NOT IN` follows an operand or a keyword.
fn operator(segment: Segment) -> Option<Binding> {
    let starts_predicate = |not: Segment| {
        let mut before = std::iter::successors(not.previous_sibling(), |part| part.previous_sibling());
        before.find(|part| !part.is_keyword(Symbol::NOT)).is_none_or(|part| operator(part).is_some())
    };
    match (segment.kind(), segment.symbol()) {
        (Kind::BINARY_OPERATOR, Symbol::OR) => Some(Binding::Or),
        (Kind::BINARY_OPERATOR, Symbol::AND) => Some(Binding::And),
        (Kind::KEYWORD, Symbol::NOT) if starts_predicate(segment) => Some(Binding::Not),
        _ => None,
    }
}

fn is_condition(segment: Segment) -> bool {
    segment.is_any(&[Kind::WHERE_CLAUSE, Kind::HAVING_CLAUSE, Kind::JOIN_ON_CONDITION, Kind::QUALIFY_CLAUSE])
}

/// A tag in or beside the brackets may print another operator next time.
fn may_render_otherwise(brackets: Segment, cx: &Context) -> bool {
    let (tree, tokens) = (cx.tree(), brackets.token_range());
    let (start, end) = (tree.gap(tokens.start).start, tree.gap(tokens.end).end);
    let around = cx.document().map.slices_in(start.saturating_sub(1)..end + 1);
    around
        .iter()
        .any(|slice| !matches!(slice.kind, SliceKind::Literal | SliceKind::Comment | SliceKind::Trimmed))
}
