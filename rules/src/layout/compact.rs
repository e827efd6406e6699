//! LTX01: the compact style.

use sqllint_config::Style;
use sqllint_reflow::check_style;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LTX01",
    name: "layout.compact",
    groups: &["core", "layout"],
    summary: "Break only what does not fit, from the outside in.",
    targets_templated: true,
    follows_first_rendering: true,
    yml: include_str!("compact.yml"),
    is_enabled: |config| config.layout.style == Style::Compact,
    check: Check::Layout(|layout, _, findings| check_style(layout, findings)),
    ..Rule::DEFAULT
};
