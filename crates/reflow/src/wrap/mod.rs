//! Lines that are too long.
//!
//! A fix breaks a line at its outermost structure only. If the parts are still too long, the next pass finds them.

mod candidates;
mod comment;
mod width;

use std::ops::Range;

use candidates::Candidates;
use sqllint_config::{ListWrapping, Style};
use sqllint_syntax::Kind;
use width::source_width;

use crate::build::END_BRACKETS;
use crate::{Atom, Blank, Content, Findings, Fix, Layout, Origin, Place};

/// A count of parts, and of full lines. SQLFluff gives up after as many passes, so no layout of its is lost.
const LONG_SERIES: usize = 10;

/// Finds the lines of the source that are longer than `max_line_length`, but for those of whose first atom
/// `is_exempt` holds.
pub fn check_line_lengths(layout: &Layout, is_exempt: impl Fn(usize) -> bool, findings: &mut Findings) {
    let Some(limit) = layout.config.core.max_line_length.get().map(|limit| limit as usize) else { return };
    let mut candidates = Candidates::default();
    for (atoms, plain_width) in lines(layout) {
        let is_first_line = atoms.start == 0 && !layout.space(0).has_source_newline();
        let indent = if atoms.start == 0 { Blank::NONE } else { layout.indent(atoms.start) };
        let plain_width = plain_width.filter(|_| !is_first_line);
        let width = indent.width()
            + plain_width.unwrap_or_else(|| source_width(layout, atoms.clone(), is_first_line));
        if width <= limit || is_exempt(atoms.start) {
            continue;
        }
        let start = if is_first_line { Place::of_piece(0, 0) } else { Place::of_atom(atoms.start) };
        let anchor = layout.anchor(start).through(layout.anchor(Place::of_atom(atoms.end - 1)));
        let message = format_args!("This line is {width} characters long; the limit is {limit}.");
        findings.report(layout, anchor, message, |fix| {
            // A style has broken all that it will, and a line that is long only by its padding loses that instead.
            if layout.config.layout.style != Style::Default || width - padding(layout, atoms.clone()) <= limit
            {
                return;
            }
            fix.follow_source();
            LongLine { layout, atoms, start, indent, limit }.mend(&mut candidates, fix);
        });
    }
}

/// The spaces that `align` may take back on a line.
fn padding(layout: &Layout, atoms: Range<usize>) -> usize {
    let padded = atoms.filter(|&atom| layout.is_ceded(atom) && layout.atom(atom).is_literal);
    padded.map(|atom| layout.blank_before(atom).width().saturating_sub(1)).sum()
}

/// The atoms of each line of the source, with their width if that is a plain sum.
fn lines(layout: &Layout) -> impl Iterator<Item = (Range<usize>, Option<usize>)> {
    let is_plain = |atom: &Atom| atom.is_literal & !atom.is_multiline;
    let (mut rest, mut end) = (&layout.atoms[..layout.atoms.len() - 1], 0);
    std::iter::from_fn(move || {
        let (first, start) = (rest.split_off_first()?, end);
        let (mut width, mut is_sum) = (first.width(), is_plain(first));
        end += 1;
        while let [atom, later @ ..] = rest
            && !atom.space.has_source_newline()
        {
            width += usize::from(atom.space.has_blank()) + atom.width();
            is_sum &= is_plain(atom) & atom.space.is_plain();
            (rest, end) = (later, end + 1);
        }
        Some((start..end, is_sum.then_some(width)))
    })
}

struct LongLine<'l> {
    layout: &'l Layout<'l>,
    atoms: Range<usize>,
    /// The point after its indent.
    start: Place,
    indent: Blank,
    limit: usize,
}

impl LongLine<'_> {
    fn mend(&self, candidates: &mut Candidates, fix: &mut Fix) {
        let layout = self.layout;
        if self.atoms.len() > 1 && layout.atom(self.atoms.end - 1).content == Content::LineComment {
            return comment::move_off_line(self, fix);
        }
        let Some((rank, breaks)) = candidates.best(self) else { return };
        let breaks = breaks.filter(|&atom| layout.atom(atom - 1).is_literal || layout.atom(atom).is_literal);
        let inner = self.indent + Blank::indent(rank.depth.min(1), &layout.config.indentation);
        let is_at_comma =
            |atom: usize| layout.atoms[atom - 1..=atom].iter().any(|atom| atom.kind == Kind::COMMA);
        let parts = breaks.clone().filter(|&atom| self.starts_part(atom));
        if rank.separator.is_none() && self.is_long_series(parts.clone()) {
            parts.for_each(|atom| break_before(atom, self.indent, fix));
        } else if rank.separator.is_none() {
            self.open_level(breaks, inner, fix);
        } else if layout.config.indentation.list_wrapping == ListWrapping::Fill
            && breaks.clone().all(is_at_comma)
        {
            self.fill(breaks, inner, fix);
        } else {
            breaks.for_each(|atom| break_before(atom, inner, fix));
        }
    }

    /// Whether a level closes before the atom, and the atom begins the next part.
    fn starts_part(&self, atom: usize) -> bool {
        self.layout.space(atom).rise() < 0
            && !self.is_separator(atom)
            && !END_BRACKETS.contains(&self.layout.atom(atom).kind)
    }

    fn is_separator(&self, atom: usize) -> bool {
        matches!(self.layout.atom(atom).kind, Kind::COMMA | Kind::STATEMENT_TERMINATOR)
    }

    /// Whether the line has so many parts, such as the arms of a `CASE`, that opening one in each pass would
    /// take too many passes.
    fn is_long_series(&self, mut parts: impl Iterator<Item = usize>) -> bool {
        parts.nth(LONG_SERIES).is_some()
            && source_width(self.layout, self.atoms.clone(), false) > LONG_SERIES * self.limit
    }

    /// Breaks the line where one level opens and closes: the last that opens within the limit.
    fn open_level(&self, breaks: impl Iterator<Item = usize> + Clone, inner: Blank, fix: &mut Fix) {
        let layout = self.layout;
        let in_reach = breaks.clone().take_while(|&atom| layout.column(atom, self.limit) < self.limit);
        let first = in_reach.filter(|&atom| layout.space(atom).dip() == 0).last().unwrap_or(0);
        for atom in breaks.skip_while(|&atom| atom < first) {
            let space = layout.space(atom);
            if space.rise() < 0 && self.is_separator(atom) {
                break;
            }
            break_before(atom, if space.rise() < 0 { self.indent } else { inner }, fix);
            if space.dip() < 0 {
                break;
            }
        }
    }

    /// Breaks a list only where the next item would not fit.
    fn fill(&self, breaks: impl Iterator<Item = usize>, inner: Blank, fix: &mut Fix) {
        let mut breaks = breaks.peekable();
        let (mut start, mut indent) = (self.atoms.start, self.indent);
        while let Some(first) = breaks.next() {
            // A comma that stands alone has a break on both sides.
            let last = breaks.next_if_eq(&(first + 1)).unwrap_or(first);
            let end = breaks.peek().copied().unwrap_or(self.atoms.end);
            if indent.width() + source_width(self.layout, start..end, false) > self.limit {
                (first..=last).for_each(|atom| break_before(atom, inner, fix));
                (start, indent) = (last, inner);
            }
        }
    }
}

/// A break that would fall in what a tag printed is left out, and the others are still made.
fn break_before(atom: usize, indent: Blank, fix: &mut Fix) {
    if fix.layout.pieces(atom).iter().all(|piece| piece.origin != Origin::Generated) {
        fix.start_line(atom, indent);
    }
}
