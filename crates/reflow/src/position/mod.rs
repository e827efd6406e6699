//! `line_position`: on which side of a line break commas, operators and the like stand.

mod keywords;
mod sides;

pub use keywords::check_keyword_positions;
use sides::{Side, Sides, offends};
use sqllint_config::{LinePosition, Position, Style};
use sqllint_syntax::{Kind, Segment};

use crate::build::Positioned;
use crate::model::LineIndents;
use crate::{Atom, Findings, Fix, Layout, Place};

/// Finds the segments of these kinds that are not where their `line_position` puts them.
/// Inlined, the test of the kinds is a few comparisons.
#[inline(always)]
pub fn check_line_positions(layout: &Layout, kinds: &[Kind], findings: &mut Findings) {
    let mut indents = LineIndents::default();
    for positioned in &layout.outline.positioned {
        if kinds.iter().any(|&kind| positioned.kind.is(kind)) && !is_plainly_in_place(layout, positioned) {
            check_line_position(layout, positioned, &mut indents, findings);
        }
    }
}

fn check_line_position(
    layout: &Layout,
    &Positioned { id, wanted, .. }: &Positioned,
    indents: &mut LineIndents,
    findings: &mut Findings,
) {
    let segment = layout.tree.segment(id);
    if is_left_to_style(layout, segment, wanted) {
        return;
    }
    let tokens = segment.token_range();
    let Some(sides) = Sides::of(layout, tokens.start, tokens.end - 1) else { return };
    if !sides.offend(wanted) || is_excused(layout, segment, sides, wanted) {
        return;
    }
    let message = format_args!("Put {} {}.", layout.name(sides.before.near), describe(wanted));
    findings.report(layout, layout.segment_anchor(segment), message, |fix| {
        Mender { layout, segment, sides, indents }.mend(wanted.position, fix);
    });
}

/// A quick answer for a segment with no comment or tag beside it.
#[inline(always)]
fn is_plainly_in_place(layout: &Layout, Positioned { tokens, wanted, .. }: &Positioned) -> bool {
    let [first, next] = [tokens.start, tokens.end].map(|token| layout.atom_of_token(token as usize));
    let is_broken = |atom| layout.space(atom).newlines() > 0;
    layout.atoms[..first].last().is_some_and(Atom::is_token)
        && layout.atom(next - 1).is_token()
        && !offends(*wanted, is_broken(first), is_broken(next))
}

/// A style breaks on the right side by itself, but does not move a comment that is in the way.
fn is_left_to_style(layout: &Layout, segment: Segment, wanted: LinePosition) -> bool {
    layout.config.layout.style != Style::Default && {
        let atoms = layout.atoms_of(segment);
        let neighbours = layout.atoms[..atoms.start].last().into_iter().chain([layout.atom(atoms.end)]);
        wanted.strict || !neighbours.into_iter().any(|atom| atom.is_comment())
    }
}

/// The first token of a segment's last child.
pub(crate) fn last_child_start(segment: Segment) -> usize {
    segment.last_child().unwrap_or(segment).token_range().start
}

/// A line break on the wrong side does not count if it lies beyond a tag, or outside the list or expression,
/// as after a list's last comma. Nor is a token that a tag printed anyone's to move.
fn is_excused(layout: &Layout, segment: Segment, sides: Sides, wanted: LinePosition) -> bool {
    if segment.is_token() && !layout.atom(sides.before.near).is_literal {
        return true;
    }
    let behind_tag = |atom: usize| layout.atom(atom).is_tag();
    let is_plain_break = match wanted.position {
        Position::Leading => {
            let Side { near, far, .. } = sides.after;
            let end = (near..far).find(|&atom| behind_tag(atom)).unwrap_or(far);
            segment.next_sibling().is_some() && (near..=end).any(|atom| layout.space(atom).has_newline())
        }
        Position::Trailing => {
            let Side { near, far, .. } = sides.before;
            let start = (far..near).rfind(|&atom| behind_tag(atom)).map_or(far, |tag| tag + 1);
            segment.previous_sibling().is_some()
                && (start..=near).any(|atom| layout.space(atom).has_newline())
        }
        Position::Alone => true,
    };
    !is_plain_break && !wanted.strict
}

fn describe(wanted: LinePosition) -> &'static str {
    match (wanted.position, wanted.attached) {
        (Position::Leading, false) => "at the start of a line",
        (Position::Leading, true) => "at the start of the line that follows it",
        (Position::Trailing, false) => "at the end of a line",
        (Position::Trailing, true) => "at the end of the line before it",
        (Position::Alone, _) => "on a line of its own",
    }
}

struct Mender<'m> {
    layout: &'m Layout<'m>,
    segment: Segment<'m>,
    sides: Sides,
    indents: &'m mut LineIndents,
}

impl Mender<'_> {
    fn mend(mut self, position: Position, fix: &mut Fix) {
        let Sides { before, after } = self.sides;
        match position {
            Position::Leading if !after.is_broken() => self.break_before(fix),
            Position::Leading if after.is_bare_break() => self.swap(after, before, fix),
            Position::Leading => self.move_to_next_token(fix),
            Position::Trailing if !before.is_broken() => self.break_after(fix),
            Position::Trailing if before.is_bare_break() => self.swap(before, after, fix),
            Position::Trailing => self.move_to_previous_token(fix),
            Position::Alone => {
                if self.layout.space(before.near).newlines() == 0 {
                    self.break_before(fix);
                }
                if !after.is_broken() {
                    self.break_after(fix);
                }
            }
        }
    }

    fn break_before(&mut self, fix: &mut Fix) {
        let first = self.sides.before.near;
        fix.start_line(first, self.indents.of(self.layout, first));
    }

    fn break_after(&mut self, fix: &mut Fix) {
        let next = self.sides.after.near;
        fix.start_line(next, self.indents.of(self.layout, next - 1));
    }

    /// Takes the line break from one side of the segment to the other.
    fn swap(&self, from: Side, to: Side, fix: &mut Fix) {
        fix.start_line(to.near, self.layout.indent(from.near));
        fix.join_line(from.near);
    }

    /// Brings the comments and blank lines after the segment in front of it.
    fn move_to_next_token(&self, fix: &mut Fix) {
        let (layout, first) = (self.layout, self.sides.before.near);
        fix.clear_space(first);
        let gap = self.segment.token_range().end;
        layout.gap_places(gap).for_each(|place| fix.bring(place, Place::of_atom(first)));
        fix.space_out(self.sides.after.near - 1, self.sides.after.far);
    }

    /// Takes the comments and blank lines before the segment to behind it.
    fn move_to_previous_token(&self, fix: &mut Fix) {
        let (layout, next) = (self.layout, self.sides.after.near);
        let gap = self.segment.token_range().start;
        layout.gap_places(gap).for_each(|place| fix.bring(place, Place::of_piece(next, 0)));
        fix.clear_space(next);
        fix.space_out(self.sides.before.far - 1, self.sides.before.near);
    }
}
