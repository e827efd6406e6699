//! Which segments line up with each other under `align = as, then, =, types`.

use sqllint_config::{Align, Config};
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::style::structure::{Level, Stretch, is_logical, predicates_in};

/// An item of a list, with the tokens in it that are padded.
#[derive(Clone, Debug)]
pub(crate) struct Sibling {
    /// The id of the segment that holds it and its siblings.
    pub(super) family: u32,
    /// Its first token, or that of the comma, the operator or the clause's keyword before it.
    pub(super) opener: usize,
    pub(super) tokens: std::ops::Range<usize>,
    /// One for each column.
    pub(crate) padded: [Option<usize>; 2],
    /// Whether it is an ELSE, whose value stands under those after THEN.
    pub(super) is_else: bool,
}

/// Adds the siblings that a segment holds.
pub(crate) fn gather(segment: Segment, config: &Config, siblings: &mut Vec<Sibling>) {
    let wants = |align| config.layout.align.contains(&align);
    match segment.kind() {
        Kind::SELECT_CLAUSE if wants(Align::As) => children(segment, alias, siblings),
        Kind::CASE_EXPRESSION if wants(Align::Then) => children(segment, arm, siblings),
        Kind::WHERE_CLAUSE | Kind::JOIN_ON_CONDITION | Kind::HAVING_CLAUSE if wants(Align::Equals) => {
            let clause = Stretch::inside(segment);
            let condition = clause.first().map_or(clause, |keyword| clause.after(keyword));
            predicates(segment, condition.unwrapped(), siblings);
        }
        _ if wants(Align::Equals) && is_assignment_list(segment) => children(segment, assignment, siblings),
        Kind::BRACKETED if wants(Align::Types) => children(segment, column_definition, siblings),
        _ => {}
    }
}

type Padded = [Option<usize>; 2];

fn children(family: Segment, padded_in: fn(Segment) -> Option<Padded>, siblings: &mut Vec<Sibling>) {
    let mut opener = Some(family.token_range().start);
    for child in family.children() {
        let tokens = child.token_range();
        if child.kind() == Kind::COMMA {
            opener = Some(tokens.start);
        } else if let Some(padded) = padded_in(child) {
            let opener = opener.take().unwrap_or(tokens.start);
            let is_else = child.kind() == Kind::ELSE_CLAUSE;
            siblings.push(Sibling { family: family.id(), opener, tokens, padded, is_else });
        }
    }
}

fn start(segment: Segment) -> usize {
    segment.token_range().start
}

fn alias(item: Segment) -> Option<Padded> {
    let alias = item.child(Kind::ALIAS_EXPRESSION).and_then(|alias| alias.leaves().next());
    let keyword = alias.filter(|first| first.symbol() == Symbol::AS && start(*first) > start(item));
    (item.kind() == Kind::SELECT_CLAUSE_ELEMENT).then(|| [keyword.map(start), None])
}

fn arm(arm: Segment) -> Option<Padded> {
    match arm.kind() {
        Kind::WHEN_CLAUSE => Some([arm.keyword(Symbol::THEN).map(start), None]),
        Kind::ELSE_CLAUSE => Some([arm.children().nth(1).map(start), None]),
        _ => None,
    }
}

fn is_assignment_list(segment: Segment) -> bool {
    segment.children().take(3).any(|child| child.kind() == Kind::SET_CLAUSE)
}

fn assignment(item: Segment) -> Option<Padded> {
    let sign = || item.children().find(|child| child.text() == "=");
    (item.kind() == Kind::SET_CLAUSE).then(|| [sign().map(start), None])
}

/// The type, and the first constraint.
fn column_definition(item: Segment) -> Option<Padded> {
    let definition = Some(item).filter(|item| item.kind() == Kind::COLUMN_DEFINITION)?;
    let mut parts =
        definition.descendants_until(|part| part.kind() == Kind::DATA_TYPE || !is_first_child(part));
    let Some(data_type) = parts.find(|part| part.kind() == Kind::DATA_TYPE) else {
        return Some([None, None]);
    };
    let arguments = data_type.next_sibling().filter(|next| next.is(Kind::BRACKETED_ARGUMENTS));
    let end = arguments.unwrap_or(data_type).token_range().end;
    Some([Some(start(data_type)), Some(end).filter(|&end| end < definition.token_range().end)])
}

fn is_first_child(segment: Segment) -> bool {
    segment.parent().is_some_and(|parent| start(parent) == start(segment))
}

/// The predicates in brackets are a family of their own.
fn predicates(family: Segment, condition: Stretch, siblings: &mut Vec<Sibling>) {
    let parts = || condition.split(is_logical);
    siblings.extend(parts().map(|(operator, predicate)| {
        let comparison = predicate.segments().find(|&part| Level::of(part) == Some(Level::Comparison));
        let sign = comparison.filter(|sign| sign.symbol() == Symbol::EQUALS_SIGN);
        let (opener, tokens) = (start(operator.unwrap_or(family)), predicate.tokens());
        Sibling { family: family.id(), opener, tokens, padded: [sign.map(start), None], is_else: false }
    }));
    for brackets in condition.segments() {
        if let Some(inner) = predicates_in(brackets) {
            predicates(brackets, inner, siblings);
        }
    }
}
