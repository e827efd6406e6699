//! Which segments line up with each other under `align = as, then, =, types`.

use std::ops::Range;

use sqllint_config::{Align, Config};
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::style::structure::{Level, Stretch, is_logical, opens_with_keyword, predicates_in};

/// An item of a list, with the tokens in it that are padded.
#[derive(Clone, Debug)]
pub(crate) struct Sibling {
    /// The id of the segment that holds it and its siblings.
    pub(super) family: u32,
    /// Its first token, or that of the comma, the operator or the clause's keyword before it.
    pub(super) opener: usize,
    pub(super) tokens: Range<usize>,
    pub(crate) padded: Padded,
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
        Kind::BRACKETED if wants(Align::Types) => children(segment, column_definition, siblings),
        _ if wants(Align::Equals) && opens_with_keyword(segment) => assignments(segment, siblings),
        _ => {}
    }
}

/// The tokens that are padded, one for each column.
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

/// What follows the last SET or UPDATE in a segment, which covers the upserts of every dialect too.
fn assignments(family: Segment, siblings: &mut Vec<Sibling>) {
    let is_opener = |word: &Segment| word.is_keyword(Symbol::SET) || word.is_keyword(Symbol::UPDATE);
    let Some(keyword) = family.children().filter(is_opener).last() else { return };
    let list = Stretch::inside(family).after(keyword);
    let end = list.segments().find(|word| word.is_keyword(Symbol::WHERE)).map_or(list.end, start);
    for (comma, item) in list.up_to(end).split(|segment| segment.kind() == Kind::COMMA) {
        let parts =
            item.single().filter(|only| only.kind() == Kind::SET_CLAUSE).map_or(item, Stretch::inside);
        if let Some(sign) = parts.segments().skip(1).find(|part| part.text() == "=") {
            let (opener, tokens) = (start(comma.unwrap_or(family)), item.tokens());
            let padded = [Some(start(sign)), None];
            siblings.push(Sibling { family: family.id(), opener, tokens, padded, is_else: false });
        }
    }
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
