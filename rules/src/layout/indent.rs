//! LT02: indentation.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_indents};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT02",
    name: "layout.indent",
    groups: &["core", "layout"],
    aliases: &["L002", "L003", "L004"],
    summary: "Indent each line by its depth in the statement.",
    targets_templated: true,
    yml: include_str!("indent.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_indents(layout, findings);
}
