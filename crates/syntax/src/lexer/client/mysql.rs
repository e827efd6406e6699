//! Scripts for the `mysql` client.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, Token, WordSet};

impl<'a> Lexer<'a> {
    pub(super) fn mysql_token(&mut self, start: usize) -> Option<usize> {
        if let Some(delimiter) = self.client.delimiter
            && self.text[start..].starts_with(delimiter)
        {
            return Some(self.push(Lexeme::Delimiter, start, start + delimiter.len()));
        }
        if self.byte(start) == b'\\' && matches!(self.byte(start + 1), b'g' | b'G') {
            return Some(self.push(Lexeme::Delimiter, start, start + 2));
        }
        // Before a statement the client drops these, even with no space after them.
        if self.bytes[start..].starts_with(b"--")
            && self.lexed.tokens.last().is_none_or(Token::ends_statement)
        {
            return Some(self.line_comment(start));
        }
        if !self.starts_command(start) {
            return None;
        }
        let command = self.mysql_command(start);
        if command.eq_ignore_ascii_case("delimiter") || command == "\\d" {
            let chosen = first_argument(self.rest_of_line(start + command.len()))?;
            self.client.delimiter = Some(chosen).filter(|&chosen| chosen != ";");
        } else if !self.is_for_mysql_client(command, start) {
            return None;
        }
        Some(self.client_line(start))
    }

    /// The word here, or a backslash with its letter.
    fn mysql_command(&self, start: usize) -> &'a str {
        match self.byte(start) {
            b'\\' => self.text.get(start..start + 2).unwrap_or("\\"),
            _ => self.word_at(start),
        }
    }

    fn is_for_mysql_client(&self, command: &str, start: usize) -> bool {
        let symbol = Symbol::from_word(command);
        let is_listed = self.dialect.lists(WordSet::ClientCommand, symbol);
        if !(is_listed || symbol == Symbol::USE) || self.is_in_routine() {
            return command.starts_with('\\');
        }
        let argument = self.rest_of_line(start + command.len());
        if is_listed {
            // `source: LOOP` starts with a label.
            return !argument.starts_with(':');
        }
        // With its terminator, USE is a statement like any other.
        let after_line = self.text[start + command.len() + argument.len()..].trim_ascii_start();
        let terminator = self.client.delimiter.unwrap_or(";");
        !argument.is_empty()
            && !argument.contains(terminator)
            && !argument.contains(';')
            && !after_line.is_empty()
            && !after_line.starts_with(terminator)
    }

    /// Whether the last semicolon left the statement open, as it does under another delimiter.
    fn is_in_routine(&self) -> bool {
        self.client.delimiter.is_some()
            && self.lexed.tokens.last().is_some_and(|token| token.symbol == Symbol::SEMICOLON)
    }
}

/// The first word of a command's line, or what stands in quotes there.
fn first_argument(line: &str) -> Option<&str> {
    let line = line.trim_ascii_start();
    let quoted = ['\'', '"', '`'].into_iter().find_map(|quote| line.strip_prefix(quote)?.split_once(quote));
    quoted
        .map(|(inside, _)| inside)
        .or_else(|| line.split_ascii_whitespace().next())
        .filter(|word| !word.is_empty())
}
