//! Steps through a text by lines and columns.

use std::ops::Range;

use sqllint_engine::Position;

pub(crate) const START: Position = Position { line: 1, column: 1, offset: 0 };

/// The position that follows a piece of text whose lines end in LF or CRLF.
pub(crate) fn after(mut position: Position, text: &str) -> Position {
    for character in text.chars().filter(|character| *character != '\r') {
        position.offset += 1;
        (position.line, position.column) =
            if character == '\n' { (position.line + 1, 1) } else { (position.line, position.column + 1) };
    }
    position
}

/// The whole line that holds an offset, without its line end.
pub(crate) fn line_around(text: &str, offset: usize) -> Range<usize> {
    let (before, after) = text.as_bytes().split_at(offset.min(text.len()));
    let start = memchr::memrchr2(b'\n', b'\r', before).map_or(0, |at| at + 1);
    start..before.len() + memchr::memchr2(b'\n', b'\r', after).unwrap_or(after.len())
}
