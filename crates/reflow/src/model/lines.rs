//! Questions about the line that an atom stands on.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Blank, Layout, Origin, Piece, Place};

/// The last line break that the source has in a space.
#[derive(Clone, Copy)]
pub(crate) struct LineStart {
    pub(crate) newline: Place,
    /// The first blank after it.
    pub(crate) indent: Option<(Place, Blank)>,
}

impl Layout<'_> {
    #[inline(never)]
    pub(crate) fn line_start(&self, atom: usize) -> Option<LineStart> {
        let mut indent = None;
        for (place, piece) in self.placed_pieces(atom).rev() {
            if piece.is_source_newline() {
                return Some(LineStart { newline: place, indent });
            }
            if let Some(blank) = piece.blank().filter(|_| piece.origin != Origin::Generated) {
                indent = Some((place, blank));
            }
        }
        None
    }

    /// The indent before an atom in the source; none if it does not start a line.
    #[inline(always)]
    pub fn indent(&self, atom: usize) -> Blank {
        if self.space(atom).is_line_break() {
            let last = self.pieces(atom).iter().rfind(|piece| !piece.is_mark());
            return last.and_then(Piece::blank).unwrap_or_default();
        }
        self.line_start(atom).and_then(|start| start.indent).map_or(Blank::NONE, |(_, blank)| blank)
    }

    /// Whether the SQL has no newline from the start of the first atom to the start of the last.
    pub fn starts_on_one_line(&self, first: usize, last: usize) -> bool {
        self.atoms[first..=last].windows(2).all(|pair| !pair[0].is_multiline && !pair[1].space.has_newline())
    }

    /// Whether the SQL has a newline between any two of these atoms.
    pub fn has_newline_within(&self, atoms: Range<usize>) -> bool {
        self.atoms[atoms].iter().skip(1).any(|atom| atom.space.has_newline())
    }

    /// An atom, and those after it on its line of the SQL.
    pub fn line_from(&self, atom: usize) -> impl Iterator<Item = usize> {
        (atom..self.atoms.len())
            .take_while(move |&next| next == atom || self.starts_on_one_line(next - 1, next))
    }

    /// The number of characters from the start of an atom to the end of its line of the SQL. Counting stops once
    /// it is past `cap`.
    pub fn rest_of_line(&self, atom: usize, cap: usize) -> usize {
        let mut width = 0;
        for atom in self.line_from(atom) {
            width += self.atom(atom).width();
            if width > cap || self.atom(atom).is_multiline || self.atom(atom).is_end() {
                break;
            }
            let on_line = self.pieces(atom + 1).iter().take_while(|piece| !piece.is_newline());
            width += on_line.map(Piece::width).sum::<usize>();
        }
        width
    }

    /// The number of characters before an atom on its line of the SQL. Counting stops once it is past `cap`,
    /// so that a very long line is not read again for each of its atoms.
    pub fn column(&self, mut atom: usize, cap: usize) -> usize {
        let mut column = 0;
        loop {
            for piece in self.pieces(atom).iter().rev() {
                if piece.is_newline() {
                    return column;
                }
                column += piece.width();
            }
            if atom == 0 || column > cap {
                return column;
            }
            atom -= 1;
            if self.atom(atom).is_multiline {
                return column + last_line(self.text(atom)).chars().count();
            }
            column += self.atom(atom).width();
        }
    }
}

/// The number of columns that a line of text takes on a screen.
pub(crate) fn display_width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

pub(crate) fn last_line(text: &str) -> &str {
    text.rsplit('\n').next().unwrap_or(text)
}

/// Finds the indents of the lines that atoms stand on. Asked in text order, it reads each line only once.
#[derive(Default)]
pub(crate) struct LineIndents {
    /// Atoms that are known to share a line, and its indent.
    known: (Range<usize>, Blank),
}

impl LineIndents {
    pub(crate) fn of(&mut self, layout: &Layout, atom: usize) -> Blank {
        let (known, indent) = &mut self.known;
        let is_start = |other: &usize| known.contains(other) || layout.space(*other).has_newline();
        let start = (0..=atom).rev().find(is_start).unwrap_or(0);
        if known.contains(&start) {
            known.end = known.end.max(atom + 1);
        } else {
            let on_line = layout.pieces(start).iter().rev().take_while(|piece| !piece.is_newline());
            let blank = on_line.filter(|piece| piece.is_blank()).last().and_then(|piece| piece.blank());
            (*known, *indent) = (start..atom + 1, blank.unwrap_or_default());
        }
        *indent
    }
}
