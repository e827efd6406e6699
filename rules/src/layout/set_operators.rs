//! LT11: set operators.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_line_positions};
use sqllint_syntax::Kind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT11",
    name: "layout.set_operators",
    groups: &["core", "layout"],
    aliases: &["L065"],
    summary: "Give UNION and the like a line of their own.",
    yml: include_str!("set_operators.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_line_positions(layout, &[Kind::SET_OPERATOR], findings);
}
