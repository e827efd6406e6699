//! Scripts for `psql` and its relatives: backslash commands, and the rows that follow `COPY … FROM stdin`.

use memchr::memmem;

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, Token};

/// The commands that send or drop the statement typed so far. Any other leaves it open.
const STATEMENT_ENDERS: [&str; 11] =
    ["g", "gx", "gset", "gexec", "gdesc", "crosstabview", "watch", "parse", "sendpipeline", "r", "reset"];

impl Lexer<'_> {
    pub(super) fn psql_token(&mut self, start: usize) -> Option<usize> {
        match self.byte(start) {
            b'\\' => Some(self.backslash_command(start)),
            b'@' if self.text[start..].starts_with("@ext") => self.extension_placeholder(start),
            b';' if self.is_in_copy_from_stdin() => {
                let end = self.copy_data_end(start + 1)?;
                self.push_symbol(Lexeme::Punctuation, Symbol::SEMICOLON, start, start + 1);
                // One token, since even the blank lines in it are data.
                Some(self.push(Lexeme::ClientLine, start + 1, end))
            }
            _ => None,
        }
    }

    fn backslash_command(&mut self, start: usize) -> usize {
        match self.word_at(start + 1) {
            "" if self.byte(start + 1) == b';' => self.push(Lexeme::Delimiter, start, start + 2),
            name if name.eq_ignore_ascii_case("copy") => self.client_copy(start),
            // The database gets the statement without it, as it does without a comment.
            name if !name.is_empty() && self.interrupts_statement(start) => self.line_comment(start),
            _ => self.client_line(start),
        }
    }

    /// `@extschema@`, `@extschema:name@` or `@extowner@`, which the server replaces in an extension's script.
    fn extension_placeholder(&mut self, start: usize) -> Option<usize> {
        let end = self.skip_while(start + 1, |byte| byte.is_ascii_alphanumeric() || b"_:-".contains(&byte));
        (self.byte(end) == b'@').then(|| self.push(Lexeme::Placeholder, start, end + 1))
    }

    fn interrupts_statement(&self, start: usize) -> bool {
        let is_ender = |command: &str| {
            command.split_ascii_whitespace().next().is_some_and(|name| STATEMENT_ENDERS.contains(&name))
        };
        self.lexed.tokens.last().is_some_and(|token| !token.ends_statement())
            && !self.rest_of_line(start).split('\\').any(is_ender)
    }

    /// `\copy`, with a query that runs over several lines and with the rows that it reads from the script.
    fn client_copy(&mut self, start: usize) -> usize {
        let after_name = self.skip_while(start + r"\copy".len(), |byte| matches!(byte, b' ' | b'\t'));
        let last_line = if self.byte(after_name) == b'(' { self.query_end(after_name) } else { start };
        let rest = self.rest_of_line(last_line);
        let end = last_line + rest.len();
        let end = if names_stdin(rest) { self.copy_data_end(end).unwrap_or(end) } else { end };
        self.push(Lexeme::ClientLine, start, end)
    }

    /// The bracket that closes the one at `open`, or `open` itself if another command comes first.
    fn query_end(&self, open: usize) -> usize {
        let (mut depth, mut is_quoted) = (0_usize, false);
        for (at, &byte) in self.bytes.iter().enumerate().skip(open) {
            match byte {
                b'\\' if self.starts_line(at) => break,
                b'\'' => is_quoted = !is_quoted,
                b'(' if !is_quoted => depth += 1,
                b')' if !is_quoted && depth == 1 => return at,
                b')' if !is_quoted => depth -= 1,
                _ => {}
            }
        }
        open
    }

    fn is_in_copy_from_stdin(&self) -> bool {
        let statement = self.lexed.tokens.rsplit(Token::ends_statement).next().unwrap_or_default();
        statement.first().is_some_and(|first| first.symbol == Symbol::COPY)
            && statement
                .windows(2)
                .any(|pair| (pair[0].symbol, pair[1].symbol) == (Symbol::FROM, Symbol::STDIN))
    }

    /// The end of the next line that holds only `\.`.
    fn copy_data_end(&mut self, data: usize) -> Option<usize> {
        if self.client.is_past_copy_data {
            return None;
        }
        let is_whole_line = |&at: &usize| self.starts_line(at) && self.rest_of_line(at).len() == 2;
        let marker =
            memmem::find_iter(&self.bytes[data..], br"\.").map(|length| data + length).find(is_whole_line);
        self.client.is_past_copy_data = marker.is_none();
        marker.map(|marker| marker + 2)
    }
}

fn names_stdin(command: &str) -> bool {
    let words = || command.split([' ', '\t', ';', '(', ')']).filter(|word| !word.is_empty());
    words()
        .zip(words().skip(1))
        .any(|(first, second)| first.eq_ignore_ascii_case("from") && second.eq_ignore_ascii_case("stdin"))
}
