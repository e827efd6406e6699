//! LT: white space and line breaks.

mod alignment;
mod commas;
mod compact;
mod cte_bracket;
mod cte_newline;
mod end_of_file;
mod functions;
mod indent;
mod keyword_newline;
mod lone_target;
mod long_lines;
mod newlines;
mod operators;
mod river;
mod select_modifiers;
mod select_targets;
mod set_operators;
mod spacing;
mod start_of_file;

use sqllint_config::{Config, Style};

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[
    &spacing::RULE,
    &indent::RULE,
    &operators::RULE,
    &commas::RULE,
    &long_lines::RULE,
    &functions::RULE,
    &cte_bracket::RULE,
    &cte_newline::RULE,
    &select_targets::RULE,
    &select_modifiers::RULE,
    &set_operators::RULE,
    &end_of_file::RULE,
    &start_of_file::RULE,
    &keyword_newline::RULE,
    &newlines::RULE,
    &compact::RULE,
    &river::RULE,
    &alignment::RULE,
];

/// The rules that break and indent lines give way to the rule of any other style.
fn is_default_style(config: &Config) -> bool {
    config.layout.style == Style::Default
}
