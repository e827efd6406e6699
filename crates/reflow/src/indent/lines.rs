//! The lines of a text, each with the depth that it should stand at.

use std::ops::Range;

use sqllint_syntax::Kind;

use super::stops::{self, Stop, allows_implicit_indent};
use super::untaken::Stacks;
use crate::{Atom, Layout};

pub(super) struct Lines<'l> {
    pub(super) layout: &'l Layout<'l>,
    pub(super) lines: Vec<Line>,
    pub(super) stops: Vec<Stop>,
    pub(super) stacks: Stacks,
}

#[derive(Clone, Copy)]
pub(super) struct Line {
    /// The stops from its own line break to the next. The first line of the text has none of its own.
    pub(super) first_stop: usize,
    pub(super) last_stop: usize,
    pub(super) is_first: bool,
    /// Comments and template tags move this away from what the marks say.
    pub(super) depth: i32,
}

/// Where a level was opened without a line break.
#[derive(Clone, Copy)]
struct Opening {
    stop: usize,
    line: usize,
}

impl<'l> Lines<'l> {
    pub(super) fn new(layout: &'l Layout<'l>) -> Self {
        let (stops, stacks) = stops::find(layout);
        let mut this = Self { layout, lines: Vec::with_capacity(stops.len()), stops, stacks };
        // Indexed by level.
        let mut openings: Vec<Option<Opening>> = Vec::with_capacity(16);
        let mut first_stop = 0;
        for index in 0..this.stops.len() {
            let stop = this.stops[index];
            if stop.is_break {
                this.push_line(first_stop, index);
                if stop.change.dip < 0 {
                    this.mark_lopsided(&stop, &openings);
                }
                openings.truncate(usize::try_from(stop.lowest_depth() + 1).unwrap_or(0));
                first_stop = index;
            } else if stop.change.rise > stop.change.dip
                && !allows_implicit_indent(layout, stop.atom)
                && let Ok(level) = usize::try_from(stop.depth_after())
            {
                openings.resize(openings.len().max(level + 1), None);
                openings[level] = Some(Opening { stop: index, line: this.lines.len() });
            }
        }
        if first_stop + 1 < this.stops.len() {
            this.push_line(first_stop, this.stops.len() - 1);
        }
        this
    }

    fn push_line(&mut self, first_stop: usize, last_stop: usize) {
        let line = Line { first_stop, last_stop, is_first: self.lines.is_empty(), depth: 0 };
        self.lines.push(Line { depth: self.opening_depth(line), ..line });
    }

    /// A level that closes at a line break should have opened at one, unless it fits on a line or starts with a
    /// bracket, as in `WHERE (`.
    fn mark_lopsided(&mut self, closing: &Stop, openings: &[Option<Opening>]) {
        if self.layout.atom(closing.atom).is_end() {
            return;
        }
        let opening_of = |level| *openings.get(usize::try_from(level).ok()?)?;
        for opening in closing.closed_levels().map_while(opening_of) {
            let next_line = self.stops[self.lines[opening.line].last_stop].atom;
            let stop = &mut self.stops[opening.stop];
            stop.is_lopsided |= self.layout.atom(stop.atom).kind != Kind::START_BRACKET
                && !self.layout.atoms[next_line..closing.atom].iter().all(Atom::is_comment);
        }
    }

    pub(super) fn stops_of(&self, line: Line) -> &[Stop] {
        &self.stops[line.first_stop..=line.last_stop]
    }

    fn atom_range(&self, line: Line) -> Range<usize> {
        let start = if line.is_first { 0 } else { self.stops[line.first_stop].atom };
        start..self.stops[line.last_stop].atom
    }

    pub(super) fn atoms_of(&self, line: Line) -> &'l [Atom] {
        &self.layout.atoms[self.atom_range(line)]
    }

    /// The depth that the marks give the line's start.
    pub(super) fn opening_depth(&self, line: Line) -> i32 {
        if line.is_first { 0 } else { self.stops[line.first_stop].depth_after() }
    }

    /// Leaves out the lines that are not to be checked.
    pub(super) fn exempt(&mut self, mut is_exempt: impl FnMut(&Self, Line) -> bool) {
        let mut lines = std::mem::take(&mut self.lines);
        lines.retain(|&line| !is_exempt(self, line));
        self.lines = lines;
    }

    /// A line of comments goes with the next line of code, or at the margin if there is none.
    pub(super) fn settle_comments(&mut self) {
        if self.layout.tree.comments().is_empty() {
            return;
        }
        if self.layout.config.indentation.ignore_comment_lines {
            return self.exempt(Self::is_all_comments);
        }
        let mut depth = 0;
        for index in (0..self.lines.len()).rev() {
            if self.is_all_comments(self.lines[index]) {
                self.lines[index].depth = depth;
            }
            depth = self.lines[index].depth;
        }
    }

    fn is_all_comments(&self, line: Line) -> bool {
        let atoms = self.atoms_of(line);
        !atoms.is_empty() && atoms.iter().all(Atom::is_comment)
    }

    /// Leaves out the lines that reach into a segment named by `skip_indentation_in`.
    pub(super) fn exempt_configured(&mut self) {
        let layout = self.layout;
        if layout.outline.unindented.is_empty() {
            return;
        }
        let mut skipped =
            layout.outline.unindented.iter().map(|&id| layout.atoms_of(layout.tree.segment(id))).peekable();
        self.exempt(|lines, line| {
            let line = lines.atom_range(line);
            while skipped.next_if(|skipped| skipped.end <= line.start).is_some() {}
            skipped.peek().is_some_and(|skipped| skipped.start < line.end)
        });
    }
}
