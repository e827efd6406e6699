//! Programs in other languages, which SQL*Plus and EXAplus send as they stand: Java sources, Lua scripts and so on.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, Token, WordSet};

/// `CREATE OR REPLACE AND COMPILE NOFORCE` is the longest way to lead up to the kind of program.
const MAX_LEADING_WORDS: usize = 6;

impl Lexer<'_> {
    /// One token of all that follows the `AS` of such a program's definition.
    pub(super) fn program(&mut self, start: usize) -> Option<usize> {
        let (last, before) = self.lexed.tokens.split_last()?;
        if self.dialect.lists(WordSet::ProgramKind, last.symbol) {
            self.client.awaits_program |= leads_to_kind(before);
        } else if self.client.awaits_program && (last.symbol == Symbol::AS || last.ends_statement()) {
            self.client.awaits_program = false;
            if last.symbol == Symbol::AS && !self.ends_program(start) {
                return Some(self.push(Lexeme::ClientLine, start, self.program_end(start)));
            }
        }
        None
    }

    fn program_end(&self, start: usize) -> usize {
        let mut slashes = memchr::memchr_iter(b'/', &self.bytes[start..]).map(|length| start + length);
        let end = slashes.find(|&slash| self.ends_program(slash)).unwrap_or(self.text.len());
        self.text[..end].trim_ascii_end().len()
    }

    /// A lone slash does, in the margin. An indented one is the program's own division.
    fn ends_program(&self, at: usize) -> bool {
        self.byte(at) == b'/' && self.text[..at].ends_with('\n') && self.is_alone_on_line(at)
    }
}

/// Whether the word after these says what is being created, and is not the name of something else.
fn leads_to_kind(tokens: &[Token]) -> bool {
    let is_modifier = |token: &&Token| {
        token.lexeme == Lexeme::Word
            && !matches!(
                token.symbol,
                Symbol::TABLE
                    | Symbol::VIEW
                    | Symbol::PACKAGE
                    | Symbol::PROCEDURE
                    | Symbol::FUNCTION
                    | Symbol::TYPE
            )
    };
    let mut words = tokens.iter().rev().take(MAX_LEADING_WORDS).take_while(is_modifier);
    words.any(|token| token.symbol == Symbol::CREATE)
}
