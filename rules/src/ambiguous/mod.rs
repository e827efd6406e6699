//! AM: SQL that leaves its meaning, or its result, open.

mod column_count;
mod column_references;
mod distinct;
mod join;
mod join_condition;
mod order_by;
mod order_by_limit;
mod set_columns;
mod union;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &distinct::RULE,
    &union::RULE,
    &order_by::RULE,
    &column_count::RULE,
    &join::RULE,
    &column_references::RULE,
    &set_columns::RULE,
    &join_condition::RULE,
    &order_by_limit::RULE,
];
