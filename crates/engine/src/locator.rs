//! From byte offsets to lines and columns.

use std::cell::Cell;
use std::iter::once;

use crate::Position;

/// How many bytes lie between two stored character counts, and so the most that one look-up counts.
const BLOCK: usize = 64;

/// Finds positions in a text with `\n` line ends, in time that does not grow with the length of a line.
pub(crate) struct Locator<'s> {
    text: &'s [u8],
    line_starts: Vec<u32>,
    /// The number of characters before each block. Empty for ASCII, where bytes are characters.
    characters_before: Vec<u32>,
    /// The line of the last look-up. The next is most often on it, or on the one after.
    last_line: Cell<usize>,
}

impl<'s> Locator<'s> {
    pub(crate) fn new(text: &'s str) -> Self {
        let text = text.as_bytes();
        let line_starts = once(0).chain(memchr::memchr_iter(b'\n', text).map(|end| end as u32 + 1)).collect();
        let mut characters_before = Vec::new();
        if !text.is_ascii() {
            let totals = text.chunks(BLOCK).scan(0, |total, block| {
                *total += count_characters(block);
                Some(*total)
            });
            characters_before.extend(once(0).chain(totals));
        }
        Self { text, line_starts, characters_before, last_line: Cell::new(1) }
    }

    pub(crate) fn position(&self, byte: u32) -> Position {
        let holds_byte = |&line: &usize| {
            self.line_starts.get(line - 1).is_some_and(|&start| start <= byte)
                && self.line_starts.get(line).is_none_or(|&next| byte < next)
        };
        let near = [self.last_line.get(), self.last_line.get() + 1].into_iter().find(holds_byte);
        let line = near.unwrap_or_else(|| self.line_starts.partition_point(|&start| start <= byte));
        self.last_line.set(line);
        let offset = self.character_offset(byte);
        let column = offset - self.character_offset(self.line_starts[line - 1]) + 1;
        Position { line: line as u32, column, offset }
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
