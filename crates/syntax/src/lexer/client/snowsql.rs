//! Scripts for SnowSQL: `!commands` and `&variables`, and for Snowflake CLI: `<% variables %>`.

use crate::lexer::{Lexeme, Lexer};

impl Lexer<'_> {
    #[inline]
    pub(super) fn snowsql_token(&mut self, start: usize) -> Option<usize> {
        match self.byte(start) {
            b'!' if self.byte(start + 1).is_ascii_alphabetic() && self.starts_command(start) => {
                Some(self.client_line(start))
            }
            b'&' => {
                let end = self.word_end(self.snowsql_variable_end(start)?);
                Some(self.push(Lexeme::Variable, start, end))
            }
            b'<' if self.byte(start + 1) == b'%' => self.cli_placeholder(start),
            _ => None,
        }
    }

    /// One token of `<% name %>`, with the parts of a word on either side of it.
    fn cli_placeholder(&mut self, open: usize) -> Option<usize> {
        let close = self.skip_while(open + 2, |byte| !b"%<\n".contains(&byte));
        if !self.bytes[close..].starts_with(b"%>") {
            return None;
        }
        let start = self.take_word_before(open);
        Some(self.push(Lexeme::Placeholder, start, self.word_end(close + 2)))
    }

    /// Where `&name` or `&{name}` ends. The client pastes its value into the word around it, so they are one token.
    pub(in crate::lexer) fn snowsql_variable_end(&self, start: usize) -> Option<usize> {
        let has_braces = self.byte(start + 1) == b'{';
        let name = start + 1 + usize::from(has_braces);
        let end = self.skip_while(name, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
        (end > name && (!has_braces || self.byte(end) == b'}')).then_some(end + usize::from(has_braces))
    }
}
