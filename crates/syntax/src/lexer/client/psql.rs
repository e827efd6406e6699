//! Scripts for `psql`.

use memchr::memmem;

use super::ends_statement;
use crate::Symbol;
use crate::lexer::{Lexeme, Lexer};

impl Lexer<'_> {
    pub(super) fn psql_token(&mut self, start: usize) -> Option<usize> {
        match self.byte(start) {
            b'\\' => Some(self.client_line(start)),
            b';' if self.is_in_copy_from_stdin() => self.copy_data(start),
            _ => None,
        }
    }

    fn is_in_copy_from_stdin(&self) -> bool {
        let statement = self.lexed.tokens.rsplit(ends_statement).next().unwrap_or_default();
        statement.first().is_some_and(|first| first.symbol == Symbol::COPY)
            && statement
                .windows(2)
                .any(|pair| (pair[0].symbol, pair[1].symbol) == (Symbol::FROM, Symbol::STDIN))
    }

    /// The semicolon, and as one token all that follows it up to `\.`: even its blank lines are data.
    fn copy_data(&mut self, semicolon: usize) -> Option<usize> {
        let data = semicolon + 1;
        let is_whole_line = |&at: &usize| self.starts_line(at) && self.rest_of_line(at).len() == 2;
        let marker =
            memmem::find_iter(&self.bytes[data..], b"\\.").map(|length| data + length).find(is_whole_line)?;
        self.push_symbol(Lexeme::Punctuation, Symbol::SEMICOLON, semicolon, data);
        Some(self.push(Lexeme::ClientLine, data, marker + 2))
    }
}
