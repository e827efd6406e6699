//! Plays a script: decides which groups fit, and so where each gap's token stands.

use sqllint_config::{Config, IndentUnit, Indentation};

use super::holds::Hold;
use super::measure::Measure;
use super::script::{Action, Group, Margin, Script, Spill, Step, Urge};
use crate::Blank;

/// The distance from the margin past which [`Urge::ToSaveRoom`] holds: more than `LEFT OUTER JOIN` sticks out of
/// the river.
const FAR: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Placement {
    Inline,
    /// On the same line, after exactly so many spaces.
    Padded(u16),
    Line {
        token: Indent,
        /// That of comments and tags. Before a statement they keep to its margin, wherever its first word stands.
        others: Indent,
    },
}

/// The start of a line. Its first `levels` indents are tabs, if the config asks for those.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Indent {
    column: u32,
    levels: u32,
}

impl Indent {
    /// So many indents deeper. After spaces that line something up, an indent is spaces too.
    pub(super) fn shifted(self, levels: i32, options: &Indentation) -> Self {
        let size = u32::from(options.tab_space_size.get());
        let is_whole = self.column == self.levels * size;
        Self {
            column: self.column.saturating_add_signed(levels.saturating_mul(size as i32)),
            levels: if is_whole { self.levels.saturating_add_signed(levels) } else { self.levels },
        }
    }

    fn at(self, column: usize) -> Self {
        Self { column: column as u32, ..self }
    }

    fn column(self) -> usize {
        self.column as usize
    }

    pub(super) fn blank(self, options: &Indentation) -> Blank {
        let size = usize::from(options.tab_space_size.get());
        let tabs = match options.indent_unit {
            IndentUnit::Tab => (self.levels as usize).min(self.column() / size),
            IndentUnit::Space => 0,
        };
        Blank::tabs(tabs) + Blank::spaces(self.column() - tabs * size)
    }
}

/// The placement of every gap. `shift` says by how many indents template blocks move the token after a gap.
pub(super) fn place(
    config: &Config,
    measure: &Measure,
    script: &Script,
    shift: impl Fn(usize) -> i32,
) -> Vec<Placement> {
    let mut printer = Printer {
        measure,
        steps: script.steps(),
        stops: stops(measure, script.steps()),
        options: &config.indentation,
        limit: config.core.max_line_length.get().map_or(usize::MAX, |limit| limit as usize),
        shift,
        placements: Vec::with_capacity(measure.cells().len()),
        gap: 0,
        column: 0,
        margin: Indent::default(),
        outer_margins: Vec::new(),
    };
    let mut index = 0;
    while index < printer.steps.len() {
        index = printer.play(index);
    }
    printer.move_to(measure.cells().len() - 1);
    printer.settle();
    printer.placements
}

/// For each step, the next gap after it at which the script can break.
fn stops(measure: &Measure, steps: &[Step]) -> Vec<u32> {
    let mut stops = vec![0; steps.len()];
    let mut next = measure.cells().len() as u32 - 1;
    for (step, stop) in steps.iter().zip(&mut stops).rev() {
        *stop = next;
        let is_break =
            matches!(step.action, Action::Break { .. } | Action::Open(Group { spill: Some(_), .. }));
        if is_break && measure.hold(step.gap as usize) != Hold::Glued {
            next = step.gap;
        }
    }
    stops
}

struct Printer<'p, Shift> {
    measure: &'p Measure,
    steps: &'p [Step],
    stops: Vec<u32>,
    options: &'p Indentation,
    limit: usize,
    shift: Shift,
    /// Up to the current gap, or up to the one before it.
    placements: Vec<Placement>,
    gap: usize,
    /// Where the token after the current gap starts once that is placed; until then, where the last one ends.
    column: usize,
    margin: Indent,
    outer_margins: Vec<Indent>,
}

impl<Shift: Fn(usize) -> i32> Printer<'_, Shift> {
    /// Plays one step, and returns the index of the next. A group that fits is skipped, so every break that is
    /// met lies in a broken one.
    fn play(&mut self, index: usize) -> usize {
        self.move_to(self.steps[index].gap as usize);
        match self.steps[index].action {
            Action::Open(group) => return self.open(index, group),
            Action::Push(margin) => self.push(margin),
            Action::Close | Action::Pop => self.margin = self.outer_margins.pop().unwrap_or_default(),
            Action::Break { outdent } => self.break_line(self.margin, outdent),
            Action::Pad(_) if self.measure.hold(self.gap) == Hold::Broken => self.break_line(self.margin, 0),
            Action::Pad(width) => {
                self.placements.push(Placement::Padded(width));
                self.column += usize::from(width) + self.measure.cells()[self.gap].gap_width as usize;
            }
        }
        index + 1
    }

    fn open(&mut self, index: usize, group: Group) -> usize {
        // A group that a comment or a tag has put on the next line has its margin there.
        let spilled = match group.spill {
            Some(spill) => self.spill(index, spill),
            None => (!self.is_placed() && self.measure.hold(self.gap) == Hold::Broken)
                .then(|| self.margin.shifted(1, self.options)),
        };
        self.settle();
        let is_open = |&later: &usize| matches!(self.steps[later].action, Action::Open(_));
        let next_fits = || {
            let next = (group.close as usize..self.steps.len()).find(is_open);
            next.is_none_or(|next| self.fits(next, self.column))
        };
        if self.fits(index, self.column) && (!group.follows_next || next_fits()) {
            return group.close as usize + 1;
        }
        self.outer_margins.push(self.margin);
        self.margin = spilled.unwrap_or(self.margin);
        index + 1
    }

    /// Moves a group to the next line if it should go there, and returns its margin then.
    fn spill(&mut self, index: usize, spill: Spill) -> Option<Indent> {
        let cell = self.measure.cells()[self.gap];
        let here = match self.placements.get(self.gap) {
            _ if cell.hold == Hold::Glued => return None,
            None => self.column + cell.gap_width as usize,
            Some(Placement::Inline) => self.column,
            Some(_) => return None,
        };
        let margin = self.margin.shifted(spill.is_indented.into(), self.options);
        let there = self.start_of_token(margin);
        let head = self.measure.width(self.gap..self.stops[index] as usize);
        let is_cramped = there < here && here + head > self.limit;
        let is_urged = || match spill.urge {
            Urge::Always => true,
            Urge::ToStayWhole => self.fits(index, there),
            Urge::ToSaveRoom => here > there + FAR,
            Urge::LastResort => false,
        };
        let spills = cell.hold == Hold::Broken || !self.fits(index, here) && (is_cramped || is_urged());
        spills.then(|| {
            self.break_line(margin, spill.outdent);
            margin
        })
    }

    /// Whether the group that opens at a step fits from a column, with whatever must follow it on its line.
    fn fits(&self, index: usize, column: usize) -> bool {
        let Action::Open(group) = self.steps[index].action else { return true };
        let (start, close) = (self.steps[index].gap as usize, group.close as usize);
        !group.is_forced
            && self.measure.can_join(start..self.steps[close].gap as usize)
            && column + self.measure.width(start..self.stops[close] as usize) <= self.limit
    }

    fn push(&mut self, margin: Margin) {
        self.outer_margins.push(self.margin);
        self.margin = match margin {
            Margin::Indented => self.margin.shifted(1, self.options),
            Margin::Spaced(width) => self.margin.at(self.margin.column() + usize::from(width)),
            Margin::Hanging(width) => {
                self.settle();
                self.margin.at(self.column + usize::from(width))
            }
        };
    }

    /// Of two breaks at one gap the later, and so the inner, has its way.
    fn break_line(&mut self, margin: Indent, outdent: u16) {
        if self.measure.hold(self.gap) != Hold::Glued {
            let indent = margin.at(margin.column().saturating_sub(outdent.into()));
            let others = match self.placements.get(self.gap) {
                Some(&Placement::Line { others, .. }) => others,
                _ => indent,
            };
            self.placements.truncate(self.gap);
            self.placements.push(Placement::Line { token: indent, others });
            self.column = self.start_of_token(indent);
        }
    }

    fn start_of_token(&self, indent: Indent) -> usize {
        let lead = self.measure.cells()[self.gap].lead as usize;
        indent.shifted((self.shift)(self.gap), self.options).column() + lead
    }

    fn is_placed(&self) -> bool {
        self.placements.len() > self.gap
    }

    /// Places the current gap, if the script has not: a line that a comment or a tag ends goes on one indent deeper.
    fn settle(&mut self) {
        if self.is_placed() {
            return;
        }
        let cell = &self.measure.cells()[self.gap];
        if cell.hold == Hold::Broken {
            self.break_line(self.margin.shifted(1, self.options), 0);
        } else {
            self.placements.push(Placement::Inline);
            self.column += cell.gap_width as usize;
        }
    }

    fn move_to(&mut self, gap: usize) {
        while self.gap < gap {
            self.settle();
            let cell = &self.measure.cells()[self.gap];
            self.column = cell.last_column.map_or(self.column + cell.token_width(), |column| column as usize);
            self.gap += 1;
        }
    }
}
