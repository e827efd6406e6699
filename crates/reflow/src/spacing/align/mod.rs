//! Lining atoms up in columns.
//!
//! Groups come from two kinds of config: `spacing_before = align` ([`groups`]) and `align = …` ([`siblings`],
//! [`families`]). [`grid`] says where each atom stands, and this module how much padding brings a group into line.

mod families;
mod grid;
mod groups;
pub(crate) mod siblings;

use grid::Grid;
use groups::{Group, Member};
use sqllint_config::{Coordinates, IndentUnit, Style};

use crate::{Blank, Findings, Layout, Place};

/// Finds the padding that is not as `align` asks. An item that has nothing to line up with gets one space.
pub fn check_alignment(layout: &Layout, findings: &mut Findings) {
    if layout.outline.siblings.is_empty() {
        return;
    }
    let grid = Grid::new(layout, Coordinates::Source);
    let mut padding = Padding::default();
    for group in families::groups(layout, &grid) {
        padding.add(&Padder { layout, grid: &grid, unit: IndentUnit::Space, keeps_limit: true }, &group);
    }
    padding.blanks.sort_by_key(|&(atom, _)| atom);
    let tokens = layout.outline.siblings.iter().flat_map(|sibling| sibling.padded).flatten();
    for atom in
        tokens.map(|token| layout.atom_of_token(token)).filter(|&atom| families::can_pad(layout, atom))
    {
        let (found, wanted) = (layout.blank_before(atom), padding.before(atom));
        if found != wanted {
            let message = format_args!("Put {wanted} before {}, not {found}.", layout.name(atom));
            findings.report(layout, layout.anchor(Place::of_atom(atom)), message, |fix| {
                fix.set_blank(atom, wanted)
            });
        }
    }
}

/// The blank that each aligned atom should have before it.
#[derive(Default)]
pub(super) struct Padding {
    /// Sorted by atom.
    blanks: Vec<(usize, Blank)>,
}

impl Padding {
    /// That of `spacing_before = align` and `spacing_after = align`.
    pub(super) fn new(layout: &Layout) -> Self {
        let (mut source_grid, mut sql_grid) = (None, None);
        let mut padding = Self::default();
        // In the default style LT05 can break a line that padding has made too long; in the others nothing does.
        let keeps_limit = layout.config.layout.style != Style::Default;
        for group in groups::configured(layout) {
            let grid = match group.coordinates {
                Coordinates::Source => &mut source_grid,
                Coordinates::Templated => &mut sql_grid,
            };
            let grid = grid.get_or_insert_with(|| Grid::new(layout, group.coordinates));
            let unit = layout.config.indentation.indent_unit;
            padding.add(&Padder { layout, grid, unit, keeps_limit }, &group);
        }
        padding.blanks.sort_by_key(|&(atom, _)| atom);
        padding
    }

    fn add(&mut self, padder: &Padder, group: &Group) {
        self.blanks.extend(padder.pad(group).into_iter().flatten());
    }

    /// One space for an atom that has nothing to line up with.
    pub(super) fn before(&self, atom: usize) -> Blank {
        let found = self.blanks.binary_search_by_key(&atom, |&(padded, _)| padded);
        found.map_or(Blank::SPACE, |index| self.blanks[index].1)
    }
}

struct Padder<'p> {
    layout: &'p Layout<'p>,
    grid: &'p Grid,
    unit: IndentUnit,
    /// Whether a group is left unpadded if its padding would take a line past `max_line_length`.
    keeps_limit: bool,
}

/// The members of a group that share a line.
struct Line<'g> {
    members: &'g [Member],
    /// How far the padding of the columns so far moves the rest of the line.
    growth: isize,
    is_padded: bool,
}

impl Padder<'_> {
    /// The first members of the lines form one column, the second members the next, and so on.
    fn pad(&self, group: &Group) -> Option<Vec<(usize, Blank)>> {
        let line_of = |member: &Member| self.grid.start(member.atom).line;
        let lines = group.members.chunk_by(|a, b| line_of(a) == line_of(b));
        let mut lines: Vec<Line> =
            lines.map(|members| Line { members, growth: 0, is_padded: false }).collect();
        // With the fullest lines first, each column is found in a prefix of them.
        lines.sort_by_key(|line| std::cmp::Reverse(line.members.len()));
        let mut blanks = Vec::with_capacity(group.members.len());
        for column in 0..lines.first()?.members.len() {
            let count = lines.partition_point(|line| line.members.len() > column);
            self.pad_column(&mut lines[..count], column, &mut blanks);
        }
        let limit = self.layout.config.core.max_line_length.get().filter(|_| self.keeps_limit);
        let width =
            |line: &Line| self.grid.width(line_of(&line.members[0])).saturating_add_signed(line.growth);
        let overflows = |limit| lines.iter().any(|line| line.is_padded && width(line) > limit as usize);
        (!limit.is_some_and(overflows)).then_some(blanks)
    }

    /// A member with an offset only follows the others: it neither counts as one of two nor sets the column.
    fn pad_column(&self, lines: &mut [Line], column: usize, blanks: &mut Vec<(usize, Blank)>) {
        let end_before = |line: &Line| self.grid.end_of_code_before(self.layout, line.members[column].atom);
        let leaders = lines.iter().filter(|line| line.members[column].offset == 0);
        let moved_ends =
            leaders.clone().filter_map(|line| Some(end_before(line)?.saturating_add_signed(line.growth)));
        let widest = moved_ends.max().filter(|_| leaders.count() > 1);
        for line in lines {
            let (Member { atom, offset }, Some(end)) = (line.members[column], end_before(line)) else {
                continue;
            };
            let moved_end = end.saturating_add_signed(line.growth);
            let blank =
                widest.map_or(Blank::SPACE, |widest| self.blank(moved_end, moved_end.max(widest + offset)));
            let start = blank.advance(moved_end, self.tab_size());
            // Otherwise each column is judged as the text stands, which gives the findings that SQLFluff gives.
            if self.keeps_limit {
                line.growth = start as isize - self.grid.start(atom).column as isize;
            }
            line.is_padded |= start > moved_end + 1;
            blanks.push((atom, blank));
        }
    }

    /// The blank that leads from column `end` to the first place past column `widest` that a blank can reach.
    fn blank(&self, end: usize, widest: usize) -> Blank {
        match self.unit {
            IndentUnit::Space => Blank::spaces(widest - end + 1),
            IndentUnit::Tab => Blank::tabs(widest / self.tab_size() - end / self.tab_size() + 1),
        }
    }

    fn tab_size(&self) -> usize {
        self.layout.config.indentation.tab_space_size.get().into()
    }
}
