//! CP: the letter case of words.

mod case;
mod functions;
mod identifiers;
mod keywords;
mod literals;
mod name_safety;
mod policy;
mod types;

use crate::Rule;

pub(crate) static RULES: &[&Rule] =
    &[&keywords::RULE, &identifiers::RULE, &functions::RULE, &literals::RULE, &types::RULE];
