//! Scripts for Db2's command line processor.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, WordSet};

const SET_TERMINATOR: &str = "--#SET TERMINATOR";

impl Lexer<'_> {
    pub(super) fn db2_token(&mut self, start: usize) -> Option<usize> {
        let rest = &self.text[start..];
        if rest.get(..SET_TERMINATOR.len()).is_some_and(|head| head.eq_ignore_ascii_case(SET_TERMINATOR)) {
            let chosen = self.rest_of_line(start + SET_TERMINATOR.len()).split_ascii_whitespace().next();
            self.client.delimiter = chosen.filter(|&chosen| chosen != ";");
            return None;
        }
        // Scripts with routines are run with `-td@`, which leaves no trace in them.
        let terminator = self.client.delimiter.unwrap_or("@");
        if rest.starts_with(terminator) {
            return Some(self.push(Lexeme::Delimiter, start, start + terminator.len()));
        }
        (self.starts_command(start) && self.is_for_db2_client(start)).then(|| self.client_line(start))
    }

    /// A command for the shell, or one such as `ECHO` whose text is not SQL.
    fn is_for_db2_client(&self, start: usize) -> bool {
        self.byte(start) == b'!'
            || self.dialect.lists(WordSet::ClientCommand, Symbol::from_word(self.word_at(start)))
    }
}
