//! Scripts for `sqlcmd` and SQL Server's other tools.

use crate::Symbol;
use crate::lexer::{Lexeme, Lexer};

impl Lexer<'_> {
    pub(super) fn sqlcmd_token(&mut self, start: usize) -> Option<usize> {
        match (self.byte(start), self.byte(start + 1)) {
            (b'G' | b'g', b'O' | b'o') if self.word_at(start).len() == 2 && self.starts_line(start) => {
                let rest =
                    self.rest_of_line(start + 2).trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit());
                (rest.is_empty() || rest.starts_with([';', '-', '/', '\t']))
                    .then(|| self.push_symbol(Lexeme::Delimiter, Symbol::GO, start, start + 2))
            }
            (b':', b'a'..=b'z' | b'A'..=b'Z') | (b'!', b'!') if self.starts_line(start) => {
                Some(self.client_line(start))
            }
            _ => None,
        }
    }
}
