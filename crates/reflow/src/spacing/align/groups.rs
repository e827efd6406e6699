//! Which segments line up with each other under `spacing_before = align` and `spacing_after = align`.

use sqllint_config::{Alignment, Coordinates, Spacing, Width};
use sqllint_syntax::{Kind, Segment};

use crate::Layout;

/// Atoms that line up, in text order.
pub(super) struct Group {
    pub(super) members: Vec<Member>,
    pub(super) coordinates: Coordinates,
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) atom: usize,
    /// How far right of the others it stands.
    pub(super) offset: usize,
}

/// The groups of every alignment in the config.
pub(super) fn configured(layout: &Layout) -> Vec<Group> {
    let alignment = |spacing: Option<Spacing>| match spacing?.width {
        Width::Align(alignment) => Some(alignment),
        _ => None,
    };
    let mut groups = Vec::new();
    for (_, options) in &layout.config.layout.types {
        if let Some(alignment) = alignment(options.spacing_before) {
            groups.extend(groups_of(layout, alignment, |segment| layout.atoms_of(segment).start));
        }
        if let Some(alignment) = alignment(options.spacing_after) {
            groups.extend(groups_of(layout, alignment, |segment| layout.atoms_of(segment).end));
        }
    }
    groups
}

fn groups_of(layout: &Layout, alignment: Alignment, atom_of: impl Fn(Segment) -> usize) -> Vec<Group> {
    let segments = layout.tree.segments_where(|kind| kind.is(alignment.kind));
    let mut members: Vec<(u32, usize)> =
        segments.filter_map(|segment| Some((home(segment, alignment)?.id(), atom_of(segment)))).collect();
    members.sort_unstable();
    members.dedup();
    let group = |members: &[(u32, usize)]| Group {
        members: members.iter().map(|&(_, atom)| Member { atom, offset: 0 }).collect(),
        coordinates: alignment.coordinates.unwrap_or_else(|| natural_coordinates(layout, members[0].0)),
    };
    members.chunk_by(|a, b| a.0 == b.0).map(group).collect()
}

/// The segment in which `segment` looks for others to line up with: the outermost `align_within` inside the
/// nearest `align_scope`, or that scope if it lies inside the `align_within`. With the file as the scope, the
/// search takes in the whole statement.
fn home(segment: Segment, alignment: Alignment) -> Option<Segment> {
    let within = alignment.within?;
    let scope = alignment.scope.and_then(|scope| segment.ancestors().find(|parent| parent.is(scope)));
    let in_scope = segment.ancestors().take_while(|parent| scope.is_none_or(|scope| scope.contains(*parent)));
    match in_scope.filter(|parent| parent.is(within)).last() {
        Some(home) if alignment.scope == Some(Kind::FILE) => {
            home.ancestors().filter(|parent| parent.is(Kind::STATEMENT)).last().or(Some(home))
        }
        Some(home) => Some(home),
        None => scope.filter(|scope| scope.ancestors().any(|parent| parent.is(within))),
    }
}

/// Where tags print code, it is the source that people read.
fn natural_coordinates(layout: &Layout, home: u32) -> Coordinates {
    let atoms = &layout.atoms[layout.atoms_of(layout.tree.segment(home))];
    if !layout.map.is_identity() && atoms.iter().any(|atom| atom.is_token() && !atom.is_literal) {
        Coordinates::Source
    } else {
        Coordinates::Templated
    }
}
