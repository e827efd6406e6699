//! LTX03: columns of AS, THEN, `=` and types.

use sqllint_reflow::check_alignment;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LTX03",
    name: "layout.alignment",
    groups: &["core", "layout"],
    summary: "Line up the tokens that `align` lists.",
    targets_templated: true,
    follows_first_rendering: true,
    yml: include_str!("alignment.yml"),
    is_enabled: |config| !config.layout.align.is_empty(),
    check: Check::Layout(|layout, _, findings| check_alignment(layout, findings)),
    ..Rule::DEFAULT
};
