//! Scripts for Db2's command line processor.

use crate::lexer::{Lexeme, Lexer};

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
        rest.starts_with(terminator).then(|| self.push(Lexeme::Delimiter, start, start + terminator.len()))
    }
}
