//! LTX02: the river style.

use sqllint_config::Style;
use sqllint_reflow::check_style;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LTX02",
    name: "layout.river",
    groups: &["core", "layout"],
    summary: "Right-align the keywords of clauses, with their bodies beside them.",
    targets_templated: true,
    follows_first_rendering: true,
    yml: include_str!("river.yml"),
    is_enabled: |config| config.layout.style == Style::River,
    check: Check::Layout(|layout, _, findings| check_style(layout, findings)),
    ..Rule::DEFAULT
};
