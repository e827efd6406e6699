//! AL: how tables and columns are given names.

mod as_keyword;
mod column;
mod expression;
mod forbid;
mod length;
mod removal;
mod required;
mod self_alias;
mod table;
mod unique_column;
mod unique_table;
mod unused;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &table::RULE,
    &column::RULE,
    &expression::RULE,
    &unique_table::RULE,
    &unused::RULE,
    &length::RULE,
    &forbid::RULE,
    &unique_column::RULE,
    &self_alias::RULE,
    &required::RULE,
];
