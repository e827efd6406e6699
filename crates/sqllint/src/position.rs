//! Steps through a text by lines and columns.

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
