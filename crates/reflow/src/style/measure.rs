//! How wide the source is on one line.
//!
//! Tags count as they are written, not as what they print, since it is the source that people read.

use std::mem;
use std::ops::Range;

use sqllint_syntax::Span;

use super::holds::{Hold, atoms_in, break_point, joined_blank, keeps_line_break};
use crate::model::{display_width, last_line};
use crate::{Layout, Origin};

/// A gap and the token after it.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) hold: Hold,
    /// Where the token starts and where its first line ends, if the whole text were one line.
    start: u32,
    end: u32,
    pub(super) gap_width: u32,
    /// The comments and tags that stand before the token on its line when the gap is broken.
    pub(super) lead: u32,
    /// The column after the token, if there is a newline inside it or inside a tag before it.
    pub(super) last_column: Option<u32>,
    /// Whether a line is bound to end in the gap, and whether one does inside the token.
    gap_ends_line: bool,
    token_ends_line: bool,
    /// The first gap from this one on where a line is bound to have ended.
    next_line: u32,
}

pub(super) struct Measure {
    /// One for each token, and one for the end of the text.
    cells: Vec<Cell>,
}

impl Measure {
    pub(super) fn new(layout: &Layout) -> Self {
        let mut ruler = Ruler { layout, offset: 0, lead: 0, is_tall: false, written: 0 };
        let mut cells: Vec<Cell> = (0..=layout.tree.tokens().len()).map(|gap| ruler.cell(gap)).collect();
        let mut next_line = cells.len() - 1;
        for gap in (1..cells.len()).rev() {
            if cells[gap].gap_ends_line || cells[gap - 1].token_ends_line {
                next_line = gap;
            }
            cells[gap].next_line = next_line as u32;
        }
        Self { cells }
    }

    pub(super) fn cells(&self) -> &[Cell] {
        &self.cells
    }

    pub(super) fn hold(&self, gap: usize) -> Hold {
        self.cells[gap].hold
    }

    /// The width of some tokens on one line, as far as the first line end that nothing can remove.
    pub(super) fn width(&self, tokens: Range<usize>) -> usize {
        if tokens.is_empty() {
            return 0;
        }
        let end = tokens.end.min(self.cells[tokens.start + 1].next_line as usize);
        (self.cells[end - 1].end - self.cells[tokens.start].start) as usize
    }

    /// Whether some tokens can stand on one line.
    pub(super) fn can_join(&self, tokens: Range<usize>) -> bool {
        tokens.is_empty() || self.cells[tokens.start + 1].next_line as usize >= tokens.end
    }
}

impl Cell {
    pub(super) fn token_width(&self) -> usize {
        (self.end - self.start) as usize
    }
}

struct Ruler<'l> {
    layout: &'l Layout<'l>,
    offset: u32,
    /// The width since the last place in the current gap where a line starts, or would.
    lead: u32,
    is_tall: bool,
    /// How far the source has been passed. A tag is counted once, however many tokens it printed.
    written: u32,
}

impl Ruler<'_> {
    fn cell(&mut self, gap: usize) -> Cell {
        let layout = self.layout;
        let (atoms, previous_end) = (atoms_in(layout, gap), self.offset);
        let token = atoms.end - 1;
        let break_point = break_point(layout, gap);
        (self.lead, self.is_tall) = (0, false);
        for atom in atoms {
            self.pass_space(atom, break_point == Some(atom));
            if atom < token {
                self.pass_atom(atom);
            }
        }
        let (start, lead, is_gap_tall) = (self.offset, self.lead, mem::take(&mut self.is_tall));
        self.pass_atom(token);
        let hold = match break_point {
            _ if keeps_line_break(layout, gap) => Hold::Broken,
            Some(_) => Hold::Free,
            None => Hold::Glued,
        };
        let ends_in_tag = is_gap_tall && !layout.space(token).has_source_newline();
        Cell {
            hold,
            start,
            end: self.offset,
            gap_width: start - previous_end,
            lead,
            last_column: (self.is_tall || ends_in_tag).then_some(self.lead),
            gap_ends_line: hold == Hold::Broken || is_gap_tall,
            token_ends_line: self.is_tall,
            next_line: 0,
        }
    }

    fn pass_space(&mut self, atom: usize, may_break: bool) {
        let layout = self.layout;
        let mut blank =
            (!layout.atom(atom).starts_inside_tag).then(|| joined_blank(layout, atom).width() as u32);
        let starts_line = may_break || layout.space(atom).has_source_newline();
        let mut pass_blank = |ruler: &mut Self| {
            if let Some(width) = blank.take() {
                ruler.offset += width;
                ruler.lead = if starts_line { 0 } else { ruler.lead + width };
            }
        };
        if !layout.map.is_identity() {
            for piece in layout.pieces(atom).iter().filter(|piece| !piece.is_mark()) {
                match piece.origin {
                    Origin::Generated => self.pass_source(piece.source),
                    Origin::Literal | Origin::Trimmed => pass_blank(self),
                }
            }
        }
        pass_blank(self);
    }

    fn pass_atom(&mut self, index: usize) {
        let atom = self.layout.atom(index);
        if atom.is_literal {
            self.pass_text(self.layout.source_text(atom.source));
        } else if !atom.is_embedded() {
            self.pass_source(atom.source);
            self.written = atom.resume;
        }
    }

    fn pass_source(&mut self, source: Span) {
        self.pass_text(self.layout.source_text(Span { start: source.start.max(self.written), ..source }));
        self.written = source.end;
    }

    fn pass_text(&mut self, text: &str) {
        let first_line = text.bytes().position(|byte| byte == b'\n').map_or(text, |end| &text[..end]);
        let width = display_width(first_line) as u32;
        self.offset += width;
        if first_line.len() < text.len() {
            (self.lead, self.is_tall) = (display_width(last_line(text)) as u32, true);
        } else {
            self.lead += width;
        }
    }
}
