//! LT06: nothing between a function's name and its bracket.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout};
use sqllint_syntax::Kind;

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT06",
    name: "layout.functions",
    groups: &["core", "layout"],
    aliases: &["L017"],
    summary: "Put a function's bracket right after its name.",
    yml: include_str!("functions.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    for function in layout.tree().segments_of(Kind::FUNCTION) {
        let (Some(name), Some(contents)) =
            (function.child(Kind::FUNCTION_NAME), function.child(Kind::FUNCTION_CONTENTS))
        else {
            continue;
        };
        let (after_name, bracket) = (layout.atoms_of(name).end, layout.atoms_of(contents).start);
        let Some(first) = layout.gap_places(name.token_range().end).next() else { continue };
        let name = layout.name(after_name - 1);
        findings.report(
            layout,
            layout.anchor(first),
            format_args!("Put the bracket right after {name}."),
            |fix| {
                if after_name == bracket {
                    fix.clear_space(bracket);
                }
            },
        );
    }
}
