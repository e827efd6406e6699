//! The form that the river is laid out from: a row for each line, with what stands left and right of the river.

use std::ops::Range;

use sqllint_syntax::{Segment, Symbol};

use super::{Clause, Role, Stretch, clauses, is_logical, is_query, predicates_in};

/// A clause, or one predicate of a condition.
#[derive(Clone, Debug)]
pub(crate) struct Row<'t> {
    /// The indices of the tokens left of the river: a clause's keyword, AND, OR, or none.
    pub(crate) keyword: Range<usize>,
    pub(crate) body: Body<'t>,
    pub(crate) role: Role,
}

/// What stands right of the river.
#[derive(Clone, Debug)]
pub(crate) enum Body<'t> {
    Text(Stretch<'t>),
    /// Predicates in brackets. A NOT may stand between the row's keyword and the brackets.
    Group {
        brackets: Segment<'t>,
        rows: Vec<Row<'t>>,
    },
}

pub(crate) fn rows_of(statement: Segment) -> Vec<Row> {
    let mut rows = Vec::new();
    add_rows(statement, &mut rows);
    rows
}

fn add_rows<'t>(statement: Segment<'t>, rows: &mut Vec<Row<'t>>) {
    for Clause { role, keyword, body } in clauses(Stretch::inside(statement)) {
        match (role, body.single()) {
            (Role::Query, Some(query)) if is_query(query) => add_rows(query, rows),
            (Role::Action, Some(action)) => add_rows(action, rows),
            (Role::Condition | Role::JoinCondition, _) => add_predicates(keyword, body.unwrapped(), rows),
            _ => rows.push(Row { keyword, body: Body::Text(body), role }),
        }
    }
}

fn add_predicates<'t>(keyword: Range<usize>, condition: Stretch<'t>, rows: &mut Vec<Row<'t>>) {
    rows.extend(condition.split(is_logical).map(|(operator, predicate)| Row {
        keyword: operator.map_or(keyword.clone(), Segment::token_range),
        body: group(predicate).unwrap_or(Body::Text(predicate)),
        role: Role::Condition,
    }));
}

fn group(predicate: Stretch) -> Option<Body> {
    let brackets = predicate.segments().find(|segment| !segment.is_keyword(Symbol::NOT))?;
    let contents = predicates_in(brackets).filter(|_| brackets.token_range().end == predicate.end)?;
    let mut rows = Vec::new();
    add_predicates(contents.start..contents.start, contents, &mut rows);
    Some(Body::Group { brackets, rows })
}
