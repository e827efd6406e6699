//! LT03: operators at line breaks.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_line_positions};
use sqllint_syntax::Kind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT03",
    name: "layout.operators",
    groups: &["layout"],
    aliases: &["L007"],
    summary: "Keep operators on one side of line breaks.",
    yml: include_str!("operators.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

const OPERATORS: [Kind; 4] =
    [Kind::BINARY_OPERATOR, Kind::COMPARISON_OPERATOR, Kind::ASSIGNMENT_OPERATOR, Kind::PIPE_OPERATOR];

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_line_positions(layout, &OPERATORS, findings);
}
