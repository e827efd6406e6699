//! Scripts for SQL*Plus.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, WordSet};

impl Lexer<'_> {
    pub(super) fn sqlplus_token(&mut self, start: usize) -> Option<usize> {
        if self.byte(start) == b'/' && self.starts_line(start) && self.rest_of_line(start) == "/" {
            return Some(self.push(Lexeme::Delimiter, start, start + 1));
        }
        let is_command =
            || self.dialect.lists(WordSet::ClientCommand, Symbol::from_word(self.word_at(start)));
        (self.starts_command(start) && (self.byte(start) == b'@' || is_command()))
            .then(|| self.client_line(start))
    }
}
