//! A text that can turn byte offsets into the protocol's positions, and back.

use std::iter::once;
use std::ops::Range;

use lsp_types::Position;

/// A look-up takes time that does not grow with the length of a line.
pub(crate) struct Lines {
    text: String,
    /// LF, CRLF and CR each end a line.
    starts: Vec<usize>,
    /// The start of the text, and the end of each character outside ASCII.
    marks: Vec<Mark>,
}

/// One place, counted from the start of the text in both ways.
#[derive(Clone, Copy, Default)]
struct Mark {
    bytes: usize,
    utf16_units: usize,
}

impl Lines {
    pub(crate) fn new(text: String) -> Self {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        let starts = once(0).chain(ends.map(|end| end + 1)).collect();
        let mut marks = vec![Mark::default()];
        if !text.is_ascii() {
            let ends = text.chars().scan(Mark::default(), |end, character| {
                end.bytes += character.len_utf8();
                end.utf16_units += character.len_utf16();
                Some((!character.is_ascii()).then_some(*end))
            });
            marks.extend(ends.flatten());
        }
        Self { text, starts, marks }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn replace(&mut self, range: lsp_types::Range, new_text: &str) {
        let span = self.span(range);
        self.text.replace_range(span, new_text);
        *self = Self::new(std::mem::take(&mut self.text));
    }

    /// Where a line starts. Lines past the last start at the end of the text.
    pub(crate) fn start(&self, line: usize) -> usize {
        self.starts.get(line).copied().unwrap_or(self.text.len())
    }

    /// Each line with its line end.
    pub(crate) fn all(&self) -> Vec<&str> {
        (0..self.starts.len()).map(|line| &self.text[self.start(line)..self.start(line + 1)]).collect()
    }

    /// A line without its line end.
    pub(crate) fn line(&self, line: usize) -> Range<usize> {
        let start = self.start(line);
        start..start + self.text[start..self.start(line + 1)].trim_end_matches(['\r', '\n']).len()
    }

    pub(crate) fn range(&self, span: Range<usize>) -> lsp_types::Range {
        lsp_types::Range { start: self.position(span.start), end: self.position(span.end) }
    }

    /// A range that ends before it starts is empty.
    pub(crate) fn span(&self, range: lsp_types::Range) -> Range<usize> {
        let start = self.offset(range.start);
        start..self.offset(range.end).max(start)
    }

    /// A position past the end of its line means that end, and one inside a character its start.
    pub(crate) fn offset(&self, position: Position) -> usize {
        let line = self.line(position.line as usize);
        let units = self.utf16_units(line.start).saturating_add(position.character as usize);
        let mark = self.marks[self.marks.partition_point(|mark| mark.utf16_units <= units) - 1];
        self.text.floor_char_boundary(mark.bytes.saturating_add(units - mark.utf16_units).min(line.end))
    }

    fn position(&self, offset: usize) -> Position {
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let character = self.utf16_units(offset) - self.utf16_units(self.starts[line]);
        Position { line: line as u32, character: character as u32 }
    }

    fn utf16_units(&self, offset: usize) -> usize {
        let mark = self.marks[self.marks.partition_point(|mark| mark.bytes <= offset) - 1];
        mark.utf16_units + (offset - mark.bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_utf16_units_and_every_kind_of_line_end() {
        let lines = Lines::new("é\r\n🦆x\ry\n".into());
        let places = [(0, 0, 0), (2, 0, 1), (4, 1, 0), (8, 1, 2), (9, 1, 3), (10, 2, 0), (12, 3, 0)];
        for (offset, line, character) in places {
            assert_eq!(lines.position(offset), Position { line, character });
            assert_eq!(lines.offset(Position { line, character }), offset);
        }
    }

    #[test]
    fn impossible_positions_are_clamped() {
        let lines = Lines::new("a🦆\r\nb".into());
        assert_eq!(lines.offset(Position { line: 0, character: 2 }), 1);
        assert_eq!(lines.offset(Position { line: 0, character: u32::MAX }), 5);
        assert_eq!(lines.offset(Position { line: u32::MAX, character: 3 }), 8);
    }
}
