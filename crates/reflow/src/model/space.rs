//! The white space between two atoms, and the pieces that it is made of.

use std::ops::Range;

use sqllint_syntax::{IndentStep, Span};

use super::{Blank, Standing};

/// One element of a [`Space`].
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub kind: PieceKind,
    pub origin: Origin,
    pub(crate) standing: Standing,
    /// Whether it follows other output of the same tag, so that nothing can be put before it.
    pub(crate) starts_inside_tag: bool,
    /// Where it stands in the source; for generated white space, the tag that printed it.
    pub(crate) source: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceKind {
    Blank(Blank),
    Newline,
    Mark(Mark),
}

/// A change in the depth of indentation. It has no text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub step: IndentStep,
    /// Whether it belongs to the tag of a template block, not to the SQL.
    pub is_block: bool,
}

/// In which of the two texts, the source and the SQL, a piece stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// In both.
    Literal,
    /// Only in the SQL: a tag printed it.
    Generated,
    /// Only in the source: a `-` in the neighbouring tag removed it.
    Trimmed,
}

impl Mark {
    pub(crate) fn change(self) -> i32 {
        if self.step == IndentStep::Dedent { -1 } else { 1 }
    }
}

impl Piece {
    pub(crate) fn new(kind: PieceKind, origin: Origin, source: Span) -> Self {
        Self { kind, origin, standing: Standing::InPlace, starts_inside_tag: false, source }
    }

    /// One that a fix puts before what stands at `next`.
    pub(crate) fn inserted(kind: PieceKind, origin: Origin, next: Span) -> Self {
        Self { standing: Standing::Rewritten, ..Self::new(kind, origin, Span { end: next.start, ..next }) }
    }

    #[inline]
    pub fn blank(&self) -> Option<Blank> {
        match self.kind {
            PieceKind::Blank(blank) => Some(blank),
            _ => None,
        }
    }

    #[inline]
    pub fn mark(&self) -> Option<Mark> {
        match self.kind {
            PieceKind::Mark(mark) => Some(mark),
            _ => None,
        }
    }

    #[inline]
    pub fn is_mark(&self) -> bool {
        self.mark().is_some()
    }

    /// Whether it is a blank in the SQL.
    #[inline]
    pub fn is_blank(&self) -> bool {
        self.blank().is_some() && self.origin != Origin::Trimmed
    }

    /// The number of characters that it adds to a line of the SQL.
    pub(crate) fn width(&self) -> usize {
        self.blank().filter(|_| self.is_blank()).map_or(0, Blank::width)
    }

    /// Whether it is a newline in the SQL.
    #[inline]
    pub fn is_newline(&self) -> bool {
        self.kind == PieceKind::Newline && self.origin != Origin::Trimmed
    }

    /// Whether it is a newline in the source.
    #[inline]
    pub fn is_source_newline(&self) -> bool {
        self.kind == PieceKind::Newline && self.origin != Origin::Generated
    }
}

/// What lies between two atoms, summed up so that most checks need not read its pieces.
#[derive(Clone, Copy, Debug, Default)]
pub struct Space {
    first_piece: u32,
    piece_count: u32,
    /// The net change of depth, and the lowest that it gets on the way.
    rise: i16,
    dip: i16,
    newlines: u8,
    flags: u8,
}

impl Space {
    const NEWLINE: u8 = 1;
    const SOURCE_NEWLINE: u8 = 1 << 1;
    const BLANK: u8 = 1 << 2;
    const MARK: u8 = 1 << 3;
    const IMPLICIT: u8 = 1 << 4;
    /// Anything beyond marks and one literal space.
    const ELABORATE: u8 = 1 << 5;
    /// A blank that something other than a mark follows, or a piece that is not literal.
    const UNTIDY: u8 = 1 << 6;

    /// An empty space whose pieces will follow the ones that there are.
    pub(crate) fn after(pieces: &[Piece]) -> Self {
        Self { first_piece: pieces.len() as u32, ..Self::default() }
    }

    /// Adds a piece to the space, which must be the last in `pieces`.
    #[inline(always)]
    pub(crate) fn push(&mut self, piece: Piece, pieces: &mut Vec<Piece>) {
        self.count(&piece);
        self.piece_count += 1;
        pieces.push(piece);
    }

    #[inline(always)]
    fn count(&mut self, piece: &Piece) {
        let flag_if = |holds: bool, flag: u8| if holds { flag } else { 0 };
        let is_untidy = !piece.is_mark() && (self.has_blank() || piece.origin != Origin::Literal);
        self.flags |= flag_if(is_untidy, Self::UNTIDY);
        self.flags |= match piece.kind {
            PieceKind::Blank(blank) => {
                let is_plain = blank == Blank::SPACE && piece.origin == Origin::Literal && !self.has_blank();
                flag_if(piece.is_blank(), Self::BLANK) | flag_if(!is_plain, Self::ELABORATE)
            }
            PieceKind::Newline => {
                self.newlines = self.newlines.saturating_add(1);
                flag_if(piece.is_newline(), Self::NEWLINE)
                    | flag_if(piece.is_source_newline(), Self::SOURCE_NEWLINE)
                    | Self::ELABORATE
            }
            PieceKind::Mark(mark) => {
                self.rise = self.rise.saturating_add(mark.change() as i16);
                self.dip = self.dip.min(self.rise);
                Self::MARK | flag_if(mark.step == IndentStep::Implicit, Self::IMPLICIT)
            }
        };
    }

    pub(crate) fn pieces(self) -> Range<usize> {
        self.first_piece as usize..(self.first_piece + self.piece_count) as usize
    }

    /// Whether it has no piece, not even a mark.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.piece_count == 0
    }

    /// Whether the SQL has a newline here.
    #[inline]
    pub fn has_newline(self) -> bool {
        self.flags & Self::NEWLINE != 0
    }

    /// Whether the source has a newline here.
    #[inline]
    pub fn has_source_newline(self) -> bool {
        self.flags & Self::SOURCE_NEWLINE != 0
    }

    /// Whether the SQL has a blank here.
    #[inline]
    pub fn has_blank(self) -> bool {
        self.flags & Self::BLANK != 0
    }

    /// The number of newlines of any origin, up to 255.
    #[inline]
    pub fn newlines(self) -> usize {
        self.newlines.into()
    }

    #[inline]
    pub fn has_mark(self) -> bool {
        self.flags & Self::MARK != 0
    }

    pub(crate) fn has_implicit_indent(self) -> bool {
        self.flags & Self::IMPLICIT != 0
    }

    /// Whether its text is nothing or one literal space, as that of most spaces is.
    pub(crate) fn is_plain(self) -> bool {
        self.flags & Self::ELABORATE == 0
    }

    /// Whether its text is literal newlines, and at most an indent after them.
    pub(crate) fn is_line_break(self) -> bool {
        self.flags & (Self::NEWLINE | Self::UNTIDY) == Self::NEWLINE
    }

    /// The net change in the depth of indentation.
    #[inline]
    pub fn rise(self) -> i32 {
        self.rise.into()
    }

    /// How far the depth falls below where it began: zero or less.
    #[inline]
    pub fn dip(self) -> i32 {
        self.dip.into()
    }
}
