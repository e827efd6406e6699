//! Scripts for EXAplus, which follows SQL*Plus and also sends programs in Lua, Python, Java and R.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, Token};

/// `CREATE OR REPLACE PYTHON3 SCALAR` is the longest way to lead up to `SCRIPT`.
const MAX_WORDS_BEFORE_SCRIPT: usize = 5;

impl Lexer<'_> {
    pub(super) fn exaplus_token(&mut self, start: usize) -> Option<usize> {
        match self.lexed.tokens.split_last() {
            Some((last, before)) if last.symbol == Symbol::SCRIPT => {
                self.client.awaits_program = leads_to_script(before);
            }
            Some((last, _)) if last.symbol == Symbol::AS && self.client.awaits_program => {
                self.client.awaits_program = false;
                if !self.is_lone_slash(start) {
                    return Some(self.push(Lexeme::ClientLine, start, self.program_end(start)));
                }
            }
            Some((last, _)) if super::ends_statement(last) => self.client.awaits_program = false,
            _ => {}
        }
        self.sqlplus_token(start)
    }

    /// A program goes on to a line with a lone slash, or to the end of the text.
    fn program_end(&self, start: usize) -> usize {
        let mut slashes = memchr::memchr_iter(b'/', &self.bytes[start..]).map(|length| start + length);
        let end = slashes.find(|&slash| self.is_lone_slash(slash)).unwrap_or(self.text.len());
        self.text[..end].trim_ascii_end().len()
    }

    /// An indented slash is the program's own division.
    fn is_lone_slash(&self, at: usize) -> bool {
        self.byte(at) == b'/' && self.text[..at].ends_with('\n') && self.is_alone_on_line(at)
    }
}

fn leads_to_script(tokens: &[Token]) -> bool {
    let words = tokens.iter().rev().take(MAX_WORDS_BEFORE_SCRIPT);
    words.take_while(|token| token.lexeme == Lexeme::Word).any(|token| token.symbol == Symbol::CREATE)
}
