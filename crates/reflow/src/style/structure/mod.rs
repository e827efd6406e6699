//! Statements as the styles and the alignment read them: stretches of segments, clauses and rows.

mod clauses;
mod forms;
mod operators;
mod rows;
mod stretch;

pub(crate) use clauses::{Clause, Role, clauses};
pub(crate) use forms::{holds_query, is_clause, is_query, opens_with_keyword, starts_phrase};
pub(crate) use operators::{Level, is_logical, predicates_in};
pub(crate) use rows::{Body, Row, rows_of};
pub(crate) use stretch::Stretch;
