//! Scripts for `sqlcmd` and SQL Server's other tools.

use crate::Symbol;
use crate::lexer::{Lexeme, Lexer};

impl Lexer<'_> {
    pub(super) fn sqlcmd_token(&mut self, start: usize) -> Option<usize> {
        match (self.byte(start), self.byte(start + 1)) {
            (b'G' | b'g', b'O' | b'o') if self.word_at(start).len() == 2 && self.starts_line(start) => {
                let rest = self
                    .rest_of_line(start + 2)
                    .trim_start_matches(|c: char| matches!(c, ' ' | '\t' | '0'..='9'));
                (rest.is_empty() || rest.starts_with([';', '-', '/']))
                    .then(|| self.push_symbol(Lexeme::Delimiter, Symbol::GO, start, start + 2))
            }
            (b':', b'a'..=b'z' | b'A'..=b'Z' | b'!') | (b'!', b'!') if self.starts_line(start) => {
                Some(self.client_line(start))
            }
            (b'(', _) if self.text[..start].ends_with('$') => self.variable_within_name(start),
            _ => None,
        }
    }

    /// Makes one token of a name such as `log_$(year)_old`, whose last `$` has been lexed with the word.
    fn variable_within_name(&mut self, bracket: usize) -> Option<usize> {
        let start = self.touching(bracket)?.span.start as usize;
        let end = self.sqlcmd_variable_end(bracket)?;
        self.lexed.tokens.pop();
        Some(self.push(Lexeme::Variable, start, end))
    }

    /// The end of `(name)` and of the word that it runs into.
    pub(in crate::lexer) fn sqlcmd_variable_end(&self, bracket: usize) -> Option<usize> {
        self.enclosed_end(bracket + 1, b')').map(|end| self.word_end(end))
    }
}
