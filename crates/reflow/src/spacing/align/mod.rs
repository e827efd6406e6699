//! Lining atoms up in columns.
//!
//! [`groups`] decides which atoms belong together, [`grid`] where each one stands, and this module how much
//! padding brings them into line.

mod grid;
mod groups;

use grid::Grid;
use groups::Group;
use sqllint_config::{Coordinates, IndentUnit};

use crate::{Blank, Layout};

/// The blank that each aligned atom should have before it.
pub(super) struct Padding {
    /// Sorted by atom.
    blanks: Vec<(usize, Blank)>,
}

impl Padding {
    pub(super) fn new(layout: &Layout) -> Self {
        let (mut source_grid, mut sql_grid) = (None, None);
        let mut blanks = Vec::new();
        for group in groups::configured(layout) {
            let grid = match group.coordinates {
                Coordinates::Source => &mut source_grid,
                Coordinates::Templated => &mut sql_grid,
            };
            let grid = grid.get_or_insert_with(|| Grid::new(layout, group.coordinates));
            pad_group(layout, grid, &group, &mut blanks);
        }
        blanks.sort_by_key(|&(atom, _)| atom);
        Self { blanks }
    }

    /// One space for an atom that has nothing to line up with.
    pub(super) fn before(&self, atom: usize) -> Blank {
        let found = self.blanks.binary_search_by_key(&atom, |&(padded, _)| padded);
        found.map_or(Blank::SPACE, |index| self.blanks[index].1)
    }
}

/// The first members of the lines form one column, the second members the next, and so on.
fn pad_group(layout: &Layout, grid: &Grid, group: &Group, blanks: &mut Vec<(usize, Blank)>) {
    let lines = group.atoms.chunk_by(|&a, &b| grid.start(a).line == grid.start(b).line);
    let mut members: Vec<(usize, usize)> = lines.flat_map(|line| line.iter().copied().enumerate()).collect();
    members.sort_unstable();
    for column in members.chunk_by(|a, b| a.0 == b.0).filter(|column| column.len() > 1) {
        let ends =
            column.iter().filter_map(|&(_, atom)| Some((atom, grid.end_of_code_before(layout, atom)?)));
        let widest = ends.clone().map(|(_, end)| end).max().unwrap_or(0);
        blanks.extend(ends.map(|(atom, end)| (atom, padding(layout, end, widest))));
    }
}

/// The blank that leads from column `end` to the first place past column `widest` that a blank can reach.
fn padding(layout: &Layout, end: usize, widest: usize) -> Blank {
    let options = &layout.config.indentation;
    let tab_size = usize::from(options.tab_space_size.get());
    match options.indent_unit {
        IndentUnit::Space => Blank::spaces(widest - end + 1),
        IndentUnit::Tab => Blank::tabs(widest / tab_size - end / tab_size + 1),
    }
}
