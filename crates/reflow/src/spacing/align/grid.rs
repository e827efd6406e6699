//! The line and column of every atom.

use sqllint_config::{Coordinates, IndentUnit};
use sqllint_syntax::Span;

use crate::model::{display_width, last_line};
use crate::{Layout, Origin, PieceKind};

/// Counted from zero.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub(super) line: usize,
    pub(super) column: usize,
}

/// Where each atom starts and ends, in the source or in the SQL, as they are now.
pub(super) struct Grid {
    extents: Vec<(Cell, Cell)>,
    /// For each line, the column in which its last atom ends.
    widths: Vec<usize>,
}

impl Grid {
    pub(super) fn new(layout: &Layout, coordinates: Coordinates) -> Self {
        let options = &layout.config.indentation;
        let tab_size = if options.indent_unit == IndentUnit::Tab { options.tab_space_size.get() } else { 1 };
        let mut pen =
            Pen { layout, coordinates, tab_size: tab_size.into(), cell: Cell::default(), written: 0 };
        let extents: Vec<_> = (0..layout.atoms.len()).map(|atom| pen.pass(atom)).collect();
        let mut widths = vec![0; pen.cell.line + 1];
        extents.iter().for_each(|(_, end)| widths[end.line] = end.column);
        Self { extents, widths }
    }

    pub(super) fn width(&self, line: usize) -> usize {
        self.widths[line]
    }

    pub(super) fn end(&self, atom: usize) -> Cell {
        self.extents[atom].1
    }

    pub(super) fn start(&self, atom: usize) -> Cell {
        self.extents[atom].0
    }

    /// The column in which the last token before an atom ends, if that is on the atom's line.
    pub(super) fn end_of_code_before(&self, layout: &Layout, atom: usize) -> Option<usize> {
        let token = layout.atom(atom).gap().checked_sub(1)?;
        let (_, end) = self.extents[layout.atom_of_token(token)];
        (end.line == self.start(atom).line).then_some(end.column)
    }
}

struct Pen<'l> {
    layout: &'l Layout<'l>,
    coordinates: Coordinates,
    tab_size: usize,
    cell: Cell,
    /// How far the source has been passed. A tag is counted once, however many tokens it printed.
    written: u32,
}

impl Pen<'_> {
    /// Moves over an atom and the space before it, and returns where the atom starts and ends.
    fn pass(&mut self, index: usize) -> (Cell, Cell) {
        let is_source = self.coordinates == Coordinates::Source;
        for piece in self.layout.pieces(index) {
            match (piece.kind, piece.origin) {
                (_, Origin::Generated) if is_source => self.pass_source(piece.source),
                (_, Origin::Trimmed) if !is_source => {}
                (PieceKind::Blank(blank), _) => {
                    self.cell.column = blank.advance(self.cell.column, self.tab_size)
                }
                (PieceKind::Newline, _) => self.cell = Cell { line: self.cell.line + 1, column: 0 },
                (PieceKind::Mark(_), _) => {}
            }
        }
        let (start, atom) = (self.cell, self.layout.atom(index));
        if atom.is_embedded() {
            return (start, start);
        }
        if is_source && !atom.is_literal {
            self.pass_source(atom.source);
            self.written = atom.resume;
        } else if atom.is_multiline || atom.is_token() {
            self.pass_text(self.layout.text(index));
        } else {
            self.cell.column += atom.width();
        }
        (start, self.cell)
    }

    fn pass_source(&mut self, source: Span) {
        self.pass_text(self.layout.source_text(Span { start: source.start.max(self.written), ..source }));
        self.written = source.end;
    }

    fn pass_text(&mut self, text: &str) {
        let newlines = text.bytes().filter(|&byte| byte == b'\n').count();
        let column = if newlines == 0 { self.cell.column } else { 0 };
        self.cell = Cell { line: self.cell.line + newlines, column: column + display_width(last_line(text)) };
    }
}
