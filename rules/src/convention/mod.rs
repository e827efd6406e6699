//! CV: one way to write what SQL can say in several.

mod blocked_words;
mod calls;
mod casting_style;
mod coalesce;
mod count_rows;
mod is_null;
mod join_condition;
mod last_select_star;
mod left_join;
mod not_equal;
mod quoted_literals;
mod select_trailing_comma;
mod statement_brackets;
mod terminator;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &not_equal::RULE,
    &coalesce::RULE,
    &select_trailing_comma::RULE,
    &count_rows::RULE,
    &is_null::RULE,
    &terminator::RULE,
    &statement_brackets::RULE,
    &left_join::RULE,
    &blocked_words::RULE,
    &quoted_literals::RULE,
    &casting_style::RULE,
    &join_condition::RULE,
    &last_select_star::RULE,
];
