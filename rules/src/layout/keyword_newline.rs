//! LT14: keywords at line breaks.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, check_keyword_positions};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT14",
    name: "layout.keyword_newline",
    groups: &["layout"],
    summary: "Keep the keywords that open a clause on one side of a line break.",
    yml: include_str!("keyword_newline.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    check_keyword_positions(layout, findings);
}
