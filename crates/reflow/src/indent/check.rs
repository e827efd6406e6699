//! Compares each line with the depth that it should have.

use std::fmt;

use sqllint_config::{Position, Width};
use sqllint_syntax::Kind;

use super::lines::{Line, Lines};
use super::stops::Stop;
use crate::edit::Indenting;
use crate::{Blank, Findings, Fix, Layout, Origin, Place};

/// `joined` lists the atoms that another finding pulls up to the line before.
pub(super) fn check_lines(lines: &Lines, joined: &[usize], findings: &mut Findings) {
    let mut check = Check {
        layout: lines.layout,
        lines,
        joined,
        findings,
        forced: Vec::new(),
        last_change: None,
        is_shifted: false,
        advice: Vec::new(),
    };
    for &line in &lines.lines {
        if line.is_first {
            check.first_indent();
        } else {
            check.indent(line);
        }
        if check.lopsided_openings(line) || check.unbroken_opening(line) {
            continue;
        }
        check.unbroken_closings(line);
        let closing_depth = lines.stops[line.last_stop].depth_after();
        check.forced.retain(|&level| level <= closing_depth);
    }
}

struct Check<'c> {
    layout: &'c Layout<'c>,
    lines: &'c Lines<'c>,
    joined: &'c [usize],
    findings: &'c mut Findings,
    /// The untaken levels that a finding has put a line break at, so that they count after all.
    forced: Vec<i32>,
    /// The last atom whose indent a finding changes, and to what.
    last_change: Option<(usize, Blank)>,
    /// Whether the first line is indented. Until that is mended, it stands for all that belong at the margin.
    is_shifted: bool,
    /// The message for each indent so far. Few indents make most findings.
    advice: Vec<(Blank, String)>,
}

impl Check<'_> {
    fn first_indent(&mut self) {
        let layout = self.layout;
        let is_indented =
            layout.pieces(0).iter().any(|piece| piece.blank().is_some() && piece.origin != Origin::Generated);
        self.is_shifted = is_indented && !layout.space(0).has_source_newline();
        if self.is_shifted {
            let anchor = layout.anchor(Place::of_piece(0, 0));
            self.findings.report(layout, anchor, format_args!("Do not indent the first line."), |fix| {
                fix.clear_space(0)
            });
        }
    }

    fn indent(&mut self, line: Line) {
        let Stop { atom, change, untaken, .. } = self.lines.stops[line.first_stop];
        let stacks = &self.lines.stacks;
        let still_open = if change.dip == 0 {
            untaken
        } else {
            stacks.up_to(untaken, line.depth - change.rise + change.dip)
        };
        let wanted = self.blank(line.depth - stacks.count(still_open) + self.forced.len() as i32);
        let wanted = wanted.shortened(overhang(self.layout, atom)).unwrap_or(wanted);
        let found = self.layout.indent(atom);
        if self.is_shifted && (wanted.is_empty() || self.layout.atom(atom).is_comment()) {
            return;
        }
        if found != wanted && !self.excuses_comment(line, found, wanted) && self.report(atom, wanted) {
            self.last_change = Some((atom, wanted));
        }
    }

    /// A comment may also line up with the line above, and a block comment may indent its inner lines further.
    fn excuses_comment(&self, line: Line, found: Blank, wanted: Blank) -> bool {
        let (layout, stops) = (self.layout, &self.lines.stops);
        let atom = stops[line.first_stop].atom;
        if atom == 0 || !layout.atom(atom).is_comment() {
            return false;
        }
        let above = stops[..line.first_stop].iter().rfind(|stop| stop.is_break).map(|stop| stop.atom);
        let indent_above = match (above, self.last_change) {
            (Some(above), Some((changed, indent))) if above == changed => indent,
            (Some(above), _) => layout.indent(above),
            (None, _) => Blank::NONE,
        };
        let is_inner = layout.atoms[atom - 1..=atom].iter().all(|atom| atom.kind == Kind::BLOCK_COMMENT);
        found.width() == indent_above.width() || (is_inner && found.width() > wanted.width())
    }

    /// Breaks the line where a level opens that closes at a line break. Returns whether it found any.
    fn lopsided_openings(&mut self, line: Line) -> bool {
        let (lines, forced_before) = (self.lines, self.forced.len());
        for stop in lines.stops_of(line).iter().filter(|stop| stop.is_lopsided) {
            let forced_here = &self.forced[forced_before..];
            let untaken =
                lines.stacks.levels(stop.untaken).filter(|level| !forced_here.contains(level)).count();
            self.report(stop.atom, self.blank(stop.depth_after() - untaken as i32));
            self.forced.push(stop.depth_after());
        }
        self.forced.len() > forced_before
    }

    /// Breaks the line where the level opens that the next line is still in. Returns whether it found one.
    fn unbroken_opening(&mut self, line: Line) -> bool {
        let lines = self.lines;
        let last = lines.stops[line.last_stop];
        if last.lowest_depth() <= lines.opening_depth(line) || self.precedes_comment(&last) {
            return false;
        }
        let level = if last.change.dip == 0 { last.depth_after() } else { last.lowest_depth() };
        if !lines.stacks.contains(last.untaken, level) {
            return false;
        }
        let Some(stop) = lines.stops_of(line).iter().find(|stop| stop.depth_after() == level) else {
            return false;
        };
        let is_found = self.report(stop.atom, self.blank(level - lines.stacks.count(stop.untaken)));
        self.forced.extend(is_found.then_some(level));
        is_found
    }

    /// Whether a comment follows the stop, which leaves open what the next line of code belongs to.
    fn precedes_comment(&self, stop: &Stop) -> bool {
        self.layout.atom(stop.atom).is_comment() && self.layout.space(stop.atom + 1).rise() <= 0
    }

    /// Breaks the line where a level closes that opened at a line break.
    fn unbroken_closings(&mut self, line: Line) {
        let lines = self.lines;
        let opening_depth = lines.opening_depth(line);
        if lines.stops[line.last_stop].depth_after() >= opening_depth {
            return;
        }
        for stop in &lines.stops[line.first_stop..line.last_stop] {
            if stop.is_break || stop.change.rise >= 0 || stop.lowest_depth() >= opening_depth {
                continue;
            }
            let is_untaken =
                |level| lines.stacks.contains(stop.untaken, level) && !self.forced.contains(&level);
            let next = self.layout.atom(stop.atom);
            let may_trail = matches!(next.kind, Kind::COMMA | Kind::STATEMENT_TERMINATOR)
                || (next.kind == Kind::PLACEHOLDER && next.is_block_tag());
            if !may_trail && !stop.closed_levels().all(is_untaken) {
                let levels = stop.depth_after() - lines.stacks.count(stop.untaken) + self.forced.len() as i32;
                self.report(stop.atom, self.blank(levels));
            }
        }
    }

    fn blank(&self, levels: i32) -> Blank {
        Blank::indent(levels, &self.layout.config.indentation)
    }

    /// Reports that an atom should start a line at `indent`. Returns whether it does not already.
    fn report(&mut self, atom: usize, indent: Blank) -> bool {
        let layout = self.layout;
        let Some(indenting) = Indenting::plan(layout, atom, indent) else { return false };
        if self.joined.binary_search(&atom).is_ok() {
            return true;
        }
        let anchor = layout.anchor(indenting.anchor);
        let write = |fix: &mut Fix| {
            fix.follow_source();
            indenting.write(fix);
        };
        if indenting.breaks_line() {
            let how = fmt::from_fn(|f| {
                if indent.is_empty() {
                    f.write_str("with no indent")
                } else {
                    write!(f, "indented by {indent}")
                }
            });
            self.findings.report(
                layout,
                anchor,
                format_args!("Start a new line at {}, {how}.", layout.name(atom)),
                write,
            );
        } else {
            self.findings.report(layout, anchor, advice_on(indent, &mut self.advice), write);
        }
        true
    }
}

fn advice_on(indent: Blank, known: &mut Vec<(Blank, String)>) -> &str {
    const MOST_KNOWN: usize = 16;
    if indent.is_empty() {
        return "Do not indent this line.";
    }
    let index = known.iter().position(|&(other, _)| other == indent).unwrap_or_else(|| {
        known.truncate(MOST_KNOWN - 1);
        known.push((indent, format!("Indent this line by {indent}.")));
        known.len() - 1
    });
    &known[index].1
}

/// How far a leading comma or operator hangs into the indent under `leading:align-following`.
fn overhang(layout: &Layout, atom: usize) -> usize {
    let atom = layout.atom(atom);
    let options = Some(atom.kind)
        .filter(|&kind| kind == Kind::COMMA || kind == Kind::BINARY_OPERATOR)
        .and_then(|kind| layout.config.layout.resolved(kind));
    let Some(options) = options else { return 0 };
    let hangs = options
        .line_position
        .is_some_and(|wanted| wanted.position == Position::Leading && wanted.align_following);
    let touches = options.spacing_after.is_some_and(|spacing| spacing.width == Width::Touch);
    if hangs { atom.width() + usize::from(!touches) } else { 0 }
}
