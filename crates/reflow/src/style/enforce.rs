//! Reports a space that is not as the style wants it, with its fix.

use super::holds::{joined_blank, literal_blank};
use super::wants::Want;
use crate::{Blank, Findings, Fix, Layout, Origin, Place};

pub(super) fn report(layout: &Layout, atom: usize, want: Want, findings: &mut Findings) {
    let is_broken = atom == 0 || layout.space(atom).has_source_newline();
    let is_met = match want {
        Want::Nothing => true,
        Want::Join => !is_broken,
        Want::Exactly(blank) => !is_broken && layout.blank_before(atom) == blank,
        Want::Line(indent) => is_broken && indent_of(layout, atom) == indent,
    };
    if is_met {
        return;
    }
    let name = layout.name(atom);
    let message = std::fmt::from_fn(|f| match want {
        Want::Nothing | Want::Join => write!(f, "Put {name} on the line before."),
        Want::Exactly(blank) => write!(f, "Put {blank} between the bracket and {name}."),
        Want::Line(_) if !is_broken => write!(f, "Start a new line with {name}."),
        Want::Line(Blank::NONE) => write!(f, "Remove the indent before {name}."),
        Want::Line(indent) => write!(f, "Indent {name} by {indent}."),
    });
    findings.report(
        layout,
        layout.anchor(Place::of_atom(atom)),
        format_args!("{message}"),
        |fix| match want {
            Want::Nothing | Want::Join => fix.set_blank(atom, joined_blank(layout, atom)),
            Want::Exactly(blank) => fix.set_blank(atom, blank),
            Want::Line(indent) if is_broken => reindent(fix, atom, indent),
            Want::Line(indent) => {
                let place = literal_blank(layout, atom).map_or(Place::of_atom(atom), |(place, _)| place);
                fix.insert_newline(place);
                fix.replace(place, indent);
            }
        },
    );
}

/// The blank at the very start of the source, if the atom stands on that line.
fn opening_blank(layout: &Layout, atom: usize) -> Option<(Place, Blank)> {
    if atom > 0 || layout.space(0).has_source_newline() {
        return None;
    }
    let first = layout.placed_pieces(0).find(|(_, piece)| !piece.is_mark());
    let written = first.filter(|(_, piece)| piece.origin != Origin::Generated);
    let found = written.and_then(|(place, piece)| Some((place, piece.blank()?)));
    Some(found.unwrap_or((Place::of_piece(0, 0), Blank::NONE)))
}

fn indent_of(layout: &Layout, atom: usize) -> Blank {
    opening_blank(layout, atom).map_or_else(|| layout.indent(atom), |(_, blank)| blank)
}

/// The later lines of a block comment move with its first.
fn reindent(fix: &mut Fix, atom: usize, indent: Blank) {
    let layout = fix.layout;
    fix.follow_source();
    match opening_blank(layout, atom) {
        Some((place, Blank::NONE)) => fix.insert_blank(place, indent),
        Some((place, _)) => fix.replace(place, indent),
        None => fix.start_line(atom, indent),
    }
    let old_width = indent_of(layout, atom).width();
    let later_lines =
        (atom + 1..layout.atoms.len()).take_while(|&line| layout.atom(line).continues_comment());
    for line in later_lines.filter(|&line| layout.space(line).has_source_newline()) {
        fix.start_line(line, indent + layout.indent(line).shortened(old_width).unwrap_or_default());
    }
}
