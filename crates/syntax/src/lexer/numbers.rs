//! Numbers.

use super::{Lexeme, Lexer};
use crate::{Feature, Symbol, WordSet};

impl Lexer<'_> {
    /// A number, from its first digit or its leading dot, or a word that starts with digits.
    pub(super) fn number(&mut self, start: usize) -> usize {
        if let Some(end) = self.radix_number_end(start).or_else(|| self.date_end(start)) {
            return self.push(Lexeme::Number, start, end);
        }
        let whole_end = self.digits_end(start);
        let end = self.exponent_end(self.fraction_end(start, whole_end));
        let word_end = self.word_end(end);
        if word_end == end {
            self.push(Lexeme::Number, start, end)
        } else if self.is_number_suffix(end) {
            self.push(Lexeme::Number, start, word_end)
        } else if end == whole_end && self.has(Feature::DigitsStartWords) {
            self.word(start, word_end)
        } else {
            self.push(Lexeme::Number, start, end)
        }
    }

    /// An amount after a currency sign, as in `$1.50`.
    pub(super) fn money(&mut self, start: usize, sign_end: usize) -> usize {
        let digits = self.skip_while(sign_end, |byte| matches!(byte, b'+' | b'-' | b'$'));
        self.push(Lexeme::Number, start, self.fraction_end(digits, self.digits_end(digits)))
    }

    fn radix_number_end(&self, start: usize) -> Option<usize> {
        let radix = match (self.byte(start), self.byte(start + 1) | 0x20) {
            (b'0', b'x') => 16,
            (b'0', b'o') => 8,
            (b'0', b'b') => 2,
            _ => return None,
        };
        let end = self.skip_while(start + 2, |byte| char::from(byte).is_digit(radix) || byte == b'_');
        (self.has(Feature::RadixNumbers) && self.word_end(end) == end).then_some(end)
    }

    fn date_end(&self, start: usize) -> Option<usize> {
        const SHAPE: &[u8] = b"0000-00-00";
        let fits = |(&byte, &model): (&u8, &u8)| byte == model || (model == b'0' && byte.is_ascii_digit());
        let end = start + SHAPE.len();
        if !(self.has(Feature::BareDates) && self.bytes.get(start..end)?.iter().zip(SHAPE).all(fits)) {
            return None;
        }
        let is_time = |byte: u8| byte.is_ascii_digit() || b":.+-Z".contains(&byte);
        Some(if self.byte(end) == b'T' { self.skip_while(end + 1, is_time) } else { end })
    }

    fn digits_end(&self, start: usize) -> usize {
        let mut end = self.skip_while(start, |byte| byte.is_ascii_digit());
        while self.byte(end) == b'_'
            && self.byte(end + 1).is_ascii_digit()
            && self.has(Feature::DigitSeparators)
        {
            end = self.skip_while(end + 1, |byte| byte.is_ascii_digit());
        }
        end
    }

    fn fraction_end(&self, start: usize, at: usize) -> usize {
        let is_field = || self.touching(start).is_some_and(|token| token.symbol == Symbol::DOT);
        match (self.byte(at), self.byte(at + 1)) {
            (b'.', _) if at > start && is_field() => at,
            (b'.', b'0'..=b'9') => self.digits_end(at + 1),
            // A range, or a name with a part that ends in digits.
            (b'.', b'.' | b'`') => at,
            (b'.', _) if self.word_end(at + 1) == at + 1 || self.exponent_end(at + 1) > at + 1 => at + 1,
            (b'.', _) if self.is_number_suffix(at + 1) => at + 1,
            _ => at,
        }
    }

    fn is_number_suffix(&self, at: usize) -> bool {
        self.dialect.lists(WordSet::NumberSuffix, Symbol::from_word(&self.text[at..self.word_end(at)]))
    }

    fn exponent_end(&self, at: usize) -> usize {
        let digits = at + 1 + usize::from(matches!(self.byte(at + 1), b'+' | b'-'));
        if matches!(self.byte(at), b'e' | b'E') && self.byte(digits).is_ascii_digit() {
            self.digits_end(digits)
        } else {
            at
        }
    }
}
