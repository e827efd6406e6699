//! ST: simpler or clearer ways to build a query.

mod column_order;
mod consecutive_semicolons;
mod constant_expression;
mod distinct;
mod else_null;
mod hoisting;
mod join_condition_order;
mod nested_case;
mod redundant_brackets;
mod simple_case;
mod subquery;
mod unused_cte;
mod unused_join;
mod using;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &else_null::RULE,
    &simple_case::RULE,
    &unused_cte::RULE,
    &nested_case::RULE,
    &subquery::RULE,
    &column_order::RULE,
    &using::RULE,
    &distinct::RULE,
    &join_condition_order::RULE,
    &constant_expression::RULE,
    &unused_join::RULE,
    &consecutive_semicolons::RULE,
    &redundant_brackets::RULE,
];
