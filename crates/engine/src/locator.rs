//! From byte offsets to lines and columns.

use std::cell::Cell;

use crate::Position;

/// How many bytes lie between two stored character counts, and so the most that one look-up counts.
const BLOCK: usize = 64;

/// Finds positions in a text with `\n` line ends, in time that does not grow with the length of a line.
pub(crate) struct Locator<'s> {
    text: &'s [u8],
    /// Ends with one that no offset reaches.
    line_starts: Vec<u32>,
    /// The number of characters before each block. Empty for ASCII, where bytes are characters.
    characters_before: Vec<u32>,
    /// That of the last look-up. The next is most often on it, or soon after.
    line: Cell<Line>,
}

#[derive(Clone, Copy, Default)]
struct Line {
    number: u32,
    first_byte: u32,
    length: u32,
    first_character: u32,
}

impl<'s> Locator<'s> {
    pub(crate) fn new(text: &'s str) -> Self {
        let text = text.as_bytes();
        let mut line_starts = Vec::with_capacity(text.len() / 16 + 2);
        line_starts.push(0);
        line_starts.extend(memchr::memchr_iter(b'\n', text).map(|end| end as u32 + 1));
        line_starts.push(u32::MAX);
        let mut characters_before = Vec::new();
        if !text.is_ascii() {
            let totals = text.chunks(BLOCK).scan(0, |total, block| {
                *total += count_characters(block);
                Some(*total)
            });
            characters_before.push(0);
            characters_before.extend(totals);
        }
        Self { text, line_starts, characters_before, line: Cell::default() }
    }

    #[inline(always)]
    pub(crate) fn position(&self, byte: u32) -> Position {
        if byte.wrapping_sub(self.line.get().first_byte) >= self.line.get().length {
            self.go_to_line_of(byte);
        }
        let line = self.line.get();
        let offset = if self.characters_before.is_empty() { byte } else { self.character_offset(byte) };
        Position { line: line.number, column: offset - line.first_character + 1, offset }
    }

    fn go_to_line_of(&self, byte: u32) {
        let (starts, last) = (&self.line_starts, self.line.get().number as usize);
        let is_next = starts[last] <= byte && starts.get(last + 1).is_some_and(|&end| byte < end);
        let number = if is_next { last + 1 } else { starts.partition_point(|&start| start <= byte) };
        let first_byte = starts[number - 1];
        let (length, first_character) = (starts[number] - first_byte, self.character_offset(first_byte));
        self.line.set(Line { number: number as u32, first_byte, length, first_character });
    }

    fn character_offset(&self, byte: u32) -> u32 {
        let byte = (byte as usize).min(self.text.len());
        match self.characters_before.get(byte / BLOCK) {
            Some(before) => before + count_characters(&self.text[byte - byte % BLOCK..byte]),
            None => byte as u32,
        }
    }
}

fn count_characters(bytes: &[u8]) -> u32 {
    let is_continuation = |byte: u8| byte & 0xC0 == 0x80;
    bytes.iter().filter(|&&byte| !is_continuation(byte)).count() as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters() {
        let text = format!("a\n{}x", "é".repeat(100));
        let locator = Locator::new(&text);
        assert_eq!(locator.position(1), Position { line: 1, column: 2, offset: 1 });
        assert_eq!(locator.position(202), Position { line: 2, column: 101, offset: 102 });
        assert_eq!(locator.position(203), Position { line: 2, column: 102, offset: 103 });
    }
}
