//! LT01: the white space within lines and at their ends.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_spacing};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT01",
    name: "layout.spacing",
    groups: &["core", "layout"],
    aliases: &["L001", "L005", "L006", "L008", "L023", "L024", "L039", "L048", "L071"],
    summary: "Put one space between tokens, or none where they belong together.",
    yml: include_str!("spacing.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_spacing(layout, findings);
}
