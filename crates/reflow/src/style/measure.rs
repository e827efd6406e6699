//! How wide the source is on one line, and which of its gaps are not the style's to decide.
//!
//! Tags count as they are written, not as what they print, since it is the source that people read.

use std::mem;
use std::ops::Range;

use sqllint_syntax::{Kind, Lexeme, Span, Symbol};
use sqllint_template::SliceKind;

use crate::model::{Lock, display_width, last_line};
use crate::spacing::{Demand, Need};
use crate::{Atom, Blank, Content, Layout, Origin, Place};

/// What a style may do with a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hold {
    Free,
    /// It cannot be broken.
    Glued,
    /// It keeps its line breaks, as after a line comment.
    Broken,
}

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

/// The comments and tags of a gap, and the token after it.
pub(super) fn atoms_in(layout: &Layout, gap: usize) -> Range<usize> {
    gap.checked_sub(1).map_or(0, |before| layout.atom_of_token(before) + 1)..layout.atom_of_token(gap) + 1
}

/// The blank before an atom once it shares a line with the one before it.
pub(super) fn joined_blank(layout: &Layout, atom: usize) -> Blank {
    let Some(left) = atom.checked_sub(1) else { return Blank::NONE };
    let demand = Demand::of(layout, atom);
    let has_blank = match demand.need {
        _ if !layout.map.is_identity() && !is_literal_space(layout, atom) => {
            literal_blank(layout, atom).is_some()
        }
        Need::Single | Need::Aligned => true,
        Need::Touch => !layout.space(atom).is_empty() && layout.would_fuse(left, atom),
        Need::Any if layout.space(atom).has_newline() => {
            layout.atom(left).kind != Kind::START_BRACKET
                && !matches!(layout.atom(atom).kind, Kind::COMMA | Kind::END_BRACKET)
        }
        Need::Any => return literal_blank(layout, atom).map_or(Blank::NONE, |(_, blank)| blank),
    };
    if has_blank { Blank::SPACE } else { Blank::NONE }
}

/// The first blank before an atom that stands both in the source and in the SQL.
pub(super) fn literal_blank(layout: &Layout, atom: usize) -> Option<(Place, Blank)> {
    let mut literal = layout.placed_pieces(atom).filter(|(_, piece)| piece.origin == Origin::Literal);
    literal.find_map(|(place, piece)| Some((place, piece.blank()?)))
}

fn is_literal_space(layout: &Layout, atom: usize) -> bool {
    layout.pieces(atom).iter().all(|piece| piece.origin == Origin::Literal)
}

/// The atom before which a gap is broken: where it has a line break, or else the first that may start a line.
pub(super) fn break_point(layout: &Layout, gap: usize) -> Option<usize> {
    let atoms = atoms_in(layout, gap);
    if atoms.len() == 1 && Demand::of(layout, atoms.start).is_inline || is_pinned(layout, gap) {
        return None;
    }
    let broken = atoms.clone().find(|&atom| layout.space(atom).has_source_newline());
    broken.or_else(|| atoms.clone().find(|&atom| !clings(layout, atom) && can_break_before(layout, atom)))
}

/// Whether an atom belongs with what stands before it: a hint, or a tag that does not open anything.
fn clings(layout: &Layout, atom: usize) -> bool {
    match layout.atom(atom).content {
        Content::Tag(kind) => kind.block().is_some() && !matches!(kind, SliceKind::BlockStart(_)),
        Content::BlockComment { .. } => layout.text(atom).starts_with("/*+"),
        Content::LineComment | Content::End => true,
        Content::Token => false,
    }
}

/// Beside a tag only a blank may become a line break: in another rendering, text that touches may be one word.
pub(super) fn can_break_before(layout: &Layout, atom: usize) -> bool {
    if layout.map.is_identity() {
        return true;
    }
    let is_sign = |atom: &Atom| {
        atom.is_literal && matches!(atom.kind, Kind::COMMA | Kind::START_BRACKET | Kind::END_BRACKET)
    };
    let neighbours = &layout.atoms[atom.saturating_sub(1)..=atom];
    let is_bare_edge = || {
        is_literal_space(layout, atom)
            && !neighbours.iter().any(Atom::is_tag)
            && (neighbours.iter().all(|atom| atom.is_literal) || neighbours.iter().any(is_sign))
    };
    let place = literal_blank(layout, atom).map(|(place, _)| place);
    let place = place.or_else(|| is_bare_edge().then(|| Place::of_atom(atom)));
    place.is_some_and(|place| !layout.is_inside_tag(place) && !layout.is_trimmed(place))
}

fn keeps_line_break(layout: &Layout, gap: usize) -> bool {
    let atoms = atoms_in(layout, gap);
    if !atoms.clone().any(|atom| layout.space(atom).has_source_newline()) {
        return gap == 0;
    }
    let holds_line = |index: usize| {
        let atom = layout.atom(index);
        let is_alone = || atom.space.has_newline() && layout.space(index + 1).has_newline();
        atom.content == Content::LineComment || atom.continues_comment() || !atom.is_literal || is_alone()
    };
    let is_beside_stand_in = || {
        let span = layout.tree.gap(gap);
        layout.map.has_opaque(span.start.saturating_sub(1)..span.end + 1)
    };
    gap == 0
        || is_pinned(layout, gap)
        || (atoms.start..atoms.end - 1).any(holds_line)
        || !layout.map.is_identity()
            && (is_beside_stand_in() || !atoms.clone().all(|atom| is_literal_space(layout, atom)))
}

/// Whether a line break here, or the lack of one, can have a meaning.
fn is_pinned(layout: &Layout, gap: usize) -> bool {
    let tokens = layout.tree.tokens();
    let (Some(before), Some(after)) = (gap.checked_sub(1), tokens.get(gap)) else { return true };
    let is_for_client = |index: usize| {
        let atom = layout.atom(layout.atom_of_token(index));
        atom.lock != Lock::None || tokens[index].symbol == Symbol::GO
    };
    // A string may go on after a line break, and only there.
    let continues_string = tokens[before].lexeme == Lexeme::String && after.lexeme == Lexeme::String;
    let ends_batch =
        || layout.tree.leaf(gap).parent().is_some_and(|parent| parent.is(Kind::SLASH_BUFFER_EXECUTOR));
    is_for_client(before)
        || is_for_client(gap)
        || continues_string
        || after.lexeme == Lexeme::Delimiter
        || after.symbol == Symbol::SLASH && ends_batch()
}
