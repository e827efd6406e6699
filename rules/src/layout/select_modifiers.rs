//! LT10: select modifiers.

use sqllint_config::Config;
use sqllint_reflow::{Blank, Findings, Fix, Layout, Piece, Place};
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT10",
    name: "layout.select_modifiers",
    groups: &["core", "layout"],
    aliases: &["L041"],
    summary: "Keep DISTINCT and the like on the line of SELECT.",
    yml: include_str!("select_modifiers.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, _: &Config, findings: &mut Findings) {
    for clause in layout.tree().segments_of(Kind::SELECT_CLAUSE) {
        let Some(modifier) = clause.children().take(3).find(|child| child.is(Kind::SELECT_CLAUSE_MODIFIER))
        else {
            continue;
        };
        let after_select = clause.token_range().start + 1;
        if !before_comments(layout, after_select).any(|(_, piece)| piece.is_newline()) {
            continue;
        }
        let name = layout.name(layout.atoms_of(modifier).start);
        findings.report(
            layout,
            layout.segment_anchor(clause),
            format_args!("Put {name} on the line of `SELECT`."),
            |fix| {
                if modifier.token_range().start == after_select
                    && !layout.segment_anchor(modifier).is_generated()
                {
                    pull_up(layout, modifier, fix);
                }
            },
        );
    }
}

/// The pieces of a gap up to its first comment.
fn before_comments<'l>(layout: &'l Layout, gap: usize) -> impl Iterator<Item = (Place, &'l Piece)> {
    let places = layout
        .gap_places(gap)
        .take_while(|place| !(place.is_atom() && layout.atom(place.atom()).is_comment()));
    places.filter_map(|place| Some((place, layout.piece(place)?)))
}

/// The line break, and any comments, go from before the modifier to behind it.
fn pull_up(layout: &Layout, modifier: Segment, fix: &mut Fix) {
    let (gaps, atoms) = (modifier.token_range(), layout.atoms_of(modifier));
    let behind = Place::after_atom(atoms.end - 1);
    let ends_line = before_comments(layout, gaps.end).any(|(_, piece)| piece.is_newline());
    if !ends_line {
        fix.insert_newline(behind);
    }
    let last_bare = before_comments(layout, gaps.start).last().map(|(place, _)| place);
    for place in layout.gap_places(gaps.start) {
        match layout.piece(place) {
            Some(piece) if Some(place) <= last_bare && (ends_line || piece.is_newline()) => fix.remove(place),
            _ => fix.bring(place, behind),
        }
    }
    fix.insert_blank(Place::of_atom(atoms.start), Blank::SPACE);
    let first_line = layout.placed_pieces(atoms.end).take_while(|(_, piece)| !piece.is_newline());
    first_line.for_each(|(place, _)| fix.remove(place));
}
