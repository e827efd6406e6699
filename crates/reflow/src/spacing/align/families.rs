//! Which siblings take part in an alignment: those with a line of their own.

use sqllint_config::{Coordinates, Style};

use super::grid::Grid;
use super::groups::{Group, Member};
use super::siblings::Sibling;
use crate::{Layout, Origin, Place};

/// From the start of THEN to the start of its value.
const THEN_WIDTH: usize = "THEN ".len();

/// A group for each family of siblings.
pub(super) fn groups(layout: &Layout, grid: &Grid) -> Vec<Group> {
    let families = layout.outline.siblings.chunk_by(|a, b| a.family == b.family);
    let group = |family: &[Sibling]| {
        let taking_part = (0..family.len()).filter(|&index| has_own_line(layout, grid, family, index));
        let members = taking_part.flat_map(|index| members(layout, &family[index])).collect();
        Group { members, coordinates: Coordinates::Source }
    };
    families.filter(|family| family.len() > 1).map(group).collect()
}

fn members(layout: &Layout, sibling: &Sibling) -> impl Iterator<Item = Member> {
    let atoms = sibling.padded.into_iter().flatten().map(|token| layout.atom_of_token(token));
    let offset = if sibling.is_else { THEN_WIDTH } else { 0 };
    atoms.take_while(|&atom| can_pad(layout, atom)).map(move |atom| Member { atom, offset })
}

/// Whether only white space of the source stands between an atom and the token before it, on one line.
pub(super) fn can_pad(layout: &Layout, atom: usize) -> bool {
    let place = Place::of_atom(atom);
    layout.is_ceded(atom)
        && layout.pieces(atom).iter().all(|piece| piece.origin == Origin::Literal)
        && !layout.is_inside_tag(place)
        && !layout.is_trimmed(place)
}

/// It may share its line with its comma or operator, or with the keyword of its clause. In the river, where lists
/// hang, anything but a sibling may come before it.
fn has_own_line(layout: &Layout, grid: &Grid, family: &[Sibling], index: usize) -> bool {
    let sibling = &family[index];
    let first_line = |token: usize| grid.start(layout.atom_of_token(token)).line;
    let last_line = |sibling: &Sibling| grid.end(layout.atom_of_token(sibling.tokens.end - 1)).line;
    let line = first_line(sibling.tokens.start);
    let is_first_code = |token: usize| grid.end_of_code_before(layout, layout.atom_of_token(token)).is_none();
    let leads_line = is_first_code(sibling.tokens.start)
        || is_first_code(sibling.opener)
        || layout.config.layout.style == Style::River;
    leads_line
        && last_line(sibling) == line
        && family[..index].last().is_none_or(|before| last_line(before) < line)
        && family.get(index + 1).is_none_or(|after| first_line(after.tokens.start) > line)
}
