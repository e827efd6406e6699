//! LT04: commas at line breaks.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_line_positions};
use sqllint_syntax::Kind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT04",
    name: "layout.commas",
    groups: &["layout"],
    aliases: &["L019"],
    summary: "Keep commas on one side of line breaks.",
    yml: include_str!("commas.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_line_positions(layout, &[Kind::COMMA], findings);
}
