//! The spaces that matter to indentation: those where a line breaks or the depth changes.

use std::ops::RangeInclusive;

use sqllint_config::ImplicitIndents;
use sqllint_syntax::{IndentStep, Kind};
use sqllint_template::SliceKind;

use super::untaken::{Stacks, Untaken};
use crate::{Atom, Layout, Space};

#[derive(Clone, Copy)]
pub(super) struct Stop {
    /// The atom that the space stands before.
    pub(super) atom: usize,
    /// The depth on arrival.
    pub(super) depth: i32,
    pub(super) change: Change,
    pub(super) untaken: Untaken,
    pub(super) is_break: bool,
    /// Whether it opens a level without a line break, though there is one where the level closes.
    pub(super) is_lopsided: bool,
}

/// What some marks do to the depth.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Change {
    pub(super) rise: i32,
    /// How far it falls below where it began: zero or less.
    pub(super) dip: i32,
}

impl Change {
    fn then(self, space: Space) -> Self {
        Self { rise: self.rise + space.rise(), dip: self.dip.min(self.rise + space.dip()) }
    }
}

impl Stop {
    pub(super) fn depth_after(&self) -> i32 {
        self.depth + self.change.rise
    }

    pub(super) fn lowest_depth(&self) -> i32 {
        self.depth + self.change.dip
    }

    /// The levels that close here, outermost first.
    pub(super) fn closed_levels(&self) -> RangeInclusive<i32> {
        self.lowest_depth() + 1..=self.depth
    }
}

pub(super) fn find(layout: &Layout) -> (Vec<Stop>, Stacks) {
    let capacity = layout.atoms.len() * 2 / 3;
    let mut walk = Walk {
        layout,
        stops: Vec::with_capacity(capacity),
        stacks: Stacks::with_capacity(capacity / 2),
        depth: 0,
        untaken: Untaken::default(),
        waiting: None,
    };
    let without_leading_space = usize::from(layout.space(0).is_empty());
    for (index, atom) in layout.atoms.iter().enumerate().skip(without_leading_space) {
        if walk.waiting.is_some() || !atom.is_token() || index == 0 {
            walk.visit(index, atom);
        } else if atom.space.has_mark() || atom.space.has_source_newline() {
            walk.visit_token(index, atom.space);
        }
    }
    (walk.stops, walk.stacks)
}

struct Walk<'l> {
    layout: &'l Layout<'l>,
    stops: Vec<Stop>,
    stacks: Stacks,
    depth: i32,
    untaken: Untaken,
    /// The stop before a comment, which waits for the marks after it.
    waiting: Option<Stop>,
}

impl Walk<'_> {
    #[inline(always)]
    fn visit_token(&mut self, index: usize, space: Space) {
        let (change, is_break) = (Change::default().then(space), space.has_source_newline());
        if is_break || change != Change::default() {
            self.stops.push(self.stop(index, change, is_break));
        }
        self.pass(index, change, is_break);
    }

    /// For any atom, where [`visit_token`](Self::visit_token) is for a token after another.
    #[inline(never)]
    fn visit(&mut self, index: usize, atom: &Atom) {
        let (change, is_break) = (self.settle_waiting(index), atom.space.has_source_newline());
        let stop = self.stop(index, change, is_break);
        if defers_marks(atom, is_break) {
            self.waiting = Some(stop);
            return;
        }
        if is_break || change != Change::default() || index == 0 || atom.is_end() {
            self.stops.push(stop);
        }
        self.pass(index, change, is_break);
    }

    fn stop(&self, atom: usize, change: Change, is_break: bool) -> Stop {
        Stop { atom, depth: self.depth, change, untaken: self.untaken, is_break, is_lopsided: false }
    }

    /// The marks on both sides of a comment go to the line break before it, or else to the space after it.
    /// Returns what is left for the space before `atom`.
    fn settle_waiting(&mut self, atom: usize) -> Change {
        let space = self.layout.space(atom);
        let Some(waiting) = self.waiting.take() else { return Change::default().then(space) };
        let both = waiting.change.then(space);
        if waiting.is_break {
            self.stops.push(Stop { change: both, ..waiting });
            self.pass(atom, both, true);
            Change::default()
        } else {
            self.stops.push(Stop { change: Change::default(), ..waiting });
            both
        }
    }

    #[inline(always)]
    fn pass(&mut self, atom: usize, Change { rise, dip }: Change, is_break: bool) {
        let kept = self.depth + if dip < rise { rise + dip } else { rise };
        self.untaken = self.stacks.up_to(self.untaken, kept);
        if !is_break {
            for step in dip + 1..=rise {
                if !opens_implicitly(self.layout, atom, step) {
                    self.untaken = self.stacks.push(self.untaken, self.depth + step);
                }
            }
        }
        self.depth += rise;
    }
}

/// A comment cannot take an indent, and neither can a tag in mid-line that printed nothing.
fn defers_marks(atom: &Atom, is_break: bool) -> bool {
    let is_silent =
        matches!(atom.tag(), Some(SliceKind::Generated | SliceKind::Opaque | SliceKind::Statement));
    atom.is_comment() || (is_silent && !is_break)
}

/// Whether the level that lies `step` above the start of a space counts as taken without a line break.
fn opens_implicitly(layout: &Layout, atom: usize, step: i32) -> bool {
    if !allows_implicit_indent(layout, atom) {
        return false;
    }
    let mut rise = 0;
    let mut marks = layout.pieces(atom).iter().filter_map(|piece| piece.mark());
    let is_implicit = marks.any(|mark| {
        rise += mark.change();
        mark.step == IndentStep::Implicit && rise == step
    });
    is_implicit && !opens_tall_bracket(layout, atom)
}

pub(crate) fn allows_implicit_indent(layout: &Layout, atom: usize) -> bool {
    layout.space(atom).has_implicit_indent()
        && layout.config.indentation.implicit_indents != ImplicitIndents::Forbid
}

/// A bracket that goes on over several lines indents its contents itself.
fn opens_tall_bracket(layout: &Layout, atom: usize) -> bool {
    if layout.atom(atom).kind != Kind::START_BRACKET {
        return false;
    }
    let depth = |bracket: &Atom| layout.tree.leaf(bracket.gap()).depth();
    let closes = |other: &Atom| other.kind == Kind::END_BRACKET && depth(other) == depth(layout.atom(atom));
    let end = layout.atoms[atom + 1..].iter().find(|other| other.space.newlines() > 0 || closes(other));
    end.is_none_or(|end| end.space.newlines() > 0)
}
