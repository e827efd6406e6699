//! RF: how columns and tables are referred to.

mod consistent;
mod from;
mod keywords;
mod qualification;
mod quoting;
mod special_chars;
mod window_alias;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &from::RULE,
    &qualification::RULE,
    &consistent::RULE,
    &keywords::RULE,
    &special_chars::RULE,
    &quoting::RULE,
    &window_alias::RULE,
];
