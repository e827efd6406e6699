//! LT12: the end of the file.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, Origin, PieceKind, Place};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT12",
    name: "layout.end_of_file",
    groups: &["core", "layout"],
    aliases: &["L009", "layout.end-of-file"],
    summary: "End the file with one newline.",
    targets_templated: true,
    yml: include_str!("end_of_file.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    let end = layout.atoms().len() - 1;
    let pieces = layout.placed_pieces(end);
    let last_piece = pieces.clone().next_back();
    let Some(last) = last_piece.map(|(place, _)| place).or(end.checked_sub(1).map(Place::of_atom)) else {
        return;
    };
    let trimmed = pieces.clone().rev().take_while(|(_, piece)| piece.origin == Origin::Trimmed);
    let is_written = |origin| origin != Origin::Generated;
    let newlines = pieces.rev().filter(|(_, piece)| piece.kind == PieceKind::Newline);
    let mut newlines =
        newlines.take_while(|(_, piece)| is_written(piece.origin)).map(|(place, _)| place).peekable();
    let anchor = layout.anchor(trimmed.last().map_or(last, |(start, _)| start));
    if newlines.next().is_none() {
        findings.report(layout, anchor, format_args!("End the file with a newline."), |fix| {
            fix.follow_source();
            fix.insert_newline(Place::of_atom(end));
        });
    } else if newlines.peek().is_some() {
        findings.report(
            layout,
            anchor,
            format_args!("Remove the empty lines at the end of the file."),
            |fix| {
                newlines.for_each(|place| fix.remove(place));
            },
        );
    }
}
