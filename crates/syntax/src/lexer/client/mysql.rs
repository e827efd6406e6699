//! Scripts for the `mysql` client.

use crate::lexer::{Lexeme, Lexer};

impl Lexer<'_> {
    pub(super) fn mysql_token(&mut self, start: usize) -> Option<usize> {
        if let Some(delimiter) = self.client.delimiter
            && self.text[start..].starts_with(delimiter)
        {
            return Some(self.push(Lexeme::Delimiter, start, start + delimiter.len()));
        }
        if self.byte(start) == b'\\' && matches!(self.byte(start + 1), b'g' | b'G') {
            return Some(self.push(Lexeme::Delimiter, start, start + 2));
        }
        if !self.starts_command(start) {
            return None;
        }
        let command = self.word_at(start);
        if command.eq_ignore_ascii_case("delimiter") {
            let chosen = self.rest_of_line(start + command.len()).split_ascii_whitespace().next()?;
            self.client.delimiter = Some(chosen).filter(|&chosen| chosen != ";");
        } else if !command.eq_ignore_ascii_case("source") && self.byte(start) != b'\\' {
            return None;
        }
        Some(self.client_line(start))
    }
}
