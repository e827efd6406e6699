//! Strings and quoted names.

use memchr::{memchr, memchr2, memmem};

use super::{Lexeme, Lexer};
use crate::{Feature, Symbol, WordSet};

impl Lexer<'_> {
    /// A token that a word leads into: `N'a'`, `U&"a"`, `q'[a]'`, `file://a`, `a_${b}`.
    pub(super) fn prefixed(&mut self, prefix: Symbol, start: usize, end: usize) -> Option<usize> {
        let is_prefix = self.dialect.lists(WordSet::StringPrefix, prefix);
        match (self.byte(end), self.byte(end + 1)) {
            (b'$', b'{') => self.substituted_name(start, end),
            (b'$', _) => None,
            (b':', b'/') if self.has(Feature::BareUrls) => Some(self.path(start)),
            (b'&', b'\'' | b'"') if is_prefix && prefix == Symbol::U => Some(self.quoted(start, end + 1)),
            _ if !is_prefix || prefix == Symbol::U => None,
            (b'\'', _) if matches!(prefix, Symbol::Q | Symbol::NQ) => {
                Some(self.custom_quoted(start, end + 1))
            }
            (b'\'', _) if prefix == Symbol::E => {
                Some(self.closed(Lexeme::String, start, end + 1, b"'", true))
            }
            (quote @ (b'\'' | b'"'), _)
                if prefix == Symbol::R && self.has(Feature::RawStringsEscapeNothing) =>
            {
                let lexeme = if quote == b'"' { Lexeme::DoubleQuoted } else { Lexeme::String };
                Some(self.closed(lexeme, start, end + 1, &[quote], false))
            }
            (b'\'', _) => Some(self.quoted(start, end)),
            (b'"', _) if self.has(Feature::DoubleQuotedStrings) => Some(self.quoted(start, end)),
            _ => None,
        }
    }

    /// A token whose opening quote is at `open`, after any prefix.
    pub(super) fn quoted(&mut self, start: usize, open: usize) -> usize {
        let quote = self.byte(open);
        let (lexeme, escapes) = match quote {
            b'\'' => (Lexeme::String, Feature::BackslashEscapes),
            b'"' => (Lexeme::DoubleQuoted, Feature::BackslashInDoubleQuotes),
            _ if self.has(Feature::Backquotes) => (Lexeme::Backquoted, Feature::BackslashInBackquotes),
            _ => return self.push(Lexeme::Unlexable, start, open + 1),
        };
        let triple = [quote; 3];
        let is_triple =
            quote != b'`' && self.has(Feature::TripleQuotes) && self.bytes[open..].starts_with(&triple);
        let closer = &triple[..if is_triple { 3 } else { 1 }];
        self.closed(lexeme, start, open + closer.len(), closer, self.has(escapes))
    }

    pub(super) fn bracket_quoted(&mut self, start: usize) -> usize {
        self.closed(Lexeme::BracketQuoted, start, start + 1, b"]", false)
    }

    /// Goes from `at` to the `closer`. A single closing character stands for itself when it is doubled.
    fn closed(
        &mut self,
        lexeme: Lexeme,
        start: usize,
        mut at: usize,
        closer: &[u8],
        has_escapes: bool,
    ) -> usize {
        let quote = closer[0];
        let may_double = closer.len() == 1 && !self.has(Feature::OnlyBackslashEscapes);
        let find = |rest| if has_escapes { memchr2(quote, b'\\', rest) } else { memchr(quote, rest) };
        while let Some(length) = self.bytes.get(at..).and_then(find) {
            at += length;
            if self.byte(at) == b'\\' || (may_double && self.byte(at + 1) == quote) {
                at += 2;
            } else if self.bytes[at..].starts_with(closer) {
                return self.push(lexeme, start, at + closer.len());
            } else {
                at += 1;
            }
        }
        self.unclosed(start)
    }

    /// Oracle's `q'[…]'`, where the character at `open` chooses the closer.
    fn custom_quoted(&mut self, start: usize, open: usize) -> usize {
        let Some(opener) = self.text[open..].chars().next() else { return self.unclosed(start) };
        let closer = match opener {
            '[' => ']',
            '(' => ')',
            '{' => '}',
            '<' => '>',
            same => same,
        };
        self.ended_by(Lexeme::String, start, open + opener.len_utf8(), format!("{closer}'").as_bytes())
    }

    /// `$tag$…$tag$`.
    pub(super) fn dollar_quoted(&mut self, start: usize) -> Option<usize> {
        let tag_end = self.skip_while(start + 1, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let bytes = self.bytes;
        (self.has(Feature::DollarQuotes) && self.byte(tag_end) == b'$')
            .then(|| self.ended_by(Lexeme::DollarQuoted, start, tag_end + 1, &bytes[start..=tag_end]))
    }

    fn ended_by(&mut self, lexeme: Lexeme, start: usize, at: usize, closer: &[u8]) -> usize {
        match memmem::find(&self.bytes[at..], closer) {
            Some(length) => self.push(lexeme, start, at + length + closer.len()),
            None => self.unclosed(start),
        }
    }
}
