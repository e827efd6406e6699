//! LT12: the end of the file.

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout, Origin, PieceKind, Place};
use sqllint_syntax::Kind;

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
    let backwards = layout.placed_pieces(end).rev();
    let trimmed = backwards.clone().take_while(|(_, piece)| piece.origin == Origin::Trimmed);
    if let Some((start, first)) = trimmed.clone().last() {
        if first.kind != PieceKind::Newline || trimmed.clone().count() > 1 {
            findings.report(
                layout,
                layout.anchor(start),
                format_args!("End the file with one newline."),
                |fix| {
                    fix.follow_source();
                    trimmed.for_each(|(place, _)| fix.remove(place));
                    fix.insert_newline(Place::of_atom(end));
                },
            );
        }
        return;
    }
    let last_piece = backwards.clone().next().map(|(place, _)| place);
    let Some(last) = last_piece.or(end.checked_sub(1).map(Place::of_atom)) else { return };
    let newlines = backwards.filter(|(_, piece)| piece.is_newline());
    let written = newlines.take_while(|(_, piece)| piece.origin == Origin::Literal);
    let count = written.clone().count();
    if count == 0 {
        findings.report(layout, layout.anchor(last), format_args!("End the file with a newline."), |fix| {
            fix.follow_source();
            fix.insert_newline(Place::of_atom(end));
        });
    } else if count > 1 {
        let message = format_args!("Remove the empty lines at the end of the file.");
        findings.report(layout, layout.anchor(last), message, |fix| {
            // The last newline stays, unless the first ends the line of a client's command.
            let keeps_last =
                layout.atoms()[..end].last().is_none_or(|atom| atom.kind != Kind::CLIENT_COMMAND);
            written.skip(usize::from(keeps_last)).take(count - 1).for_each(|(place, _)| fix.remove(place))
        });
    }
}
