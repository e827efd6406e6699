//! LT13: the start of the file.

use sqllint_config::{Config, Style};
use sqllint_reflow::{Findings, Layout, Origin};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT13",
    name: "layout.start_of_file",
    groups: &["layout"],
    aliases: &["L050"],
    summary: "Start the file without white space.",
    targets_templated: true,
    yml: include_str!("start_of_file.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, config: &Config, findings: &mut Findings) {
    let rendered = layout.placed_pieces(0).take_while(|(_, piece)| piece.origin != Origin::Trimmed);
    // The first line of a river is indented.
    let last_newline =
        rendered.clone().filter(|(_, piece)| piece.is_newline()).last().map(|(place, _)| place);
    let is_unwanted = |place| config.layout.style != Style::River || Some(place) <= last_newline;
    let leading = rendered.filter(|&(place, piece)| !piece.is_mark() && is_unwanted(place));
    let Some((first, _)) = leading.clone().next() else { return };
    if leading.clone().all(|(_, piece)| piece.origin == Origin::Literal) {
        let message = format_args!("Remove the white space at the start of the file.");
        findings.report(layout, layout.anchor(first), message, |fix| {
            leading.for_each(|(place, _)| fix.remove(place))
        });
    }
}
