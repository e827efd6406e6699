//! Operators, both those that a dialect knows and those that its users define.

use super::{Lexeme, Lexer};
use crate::{Feature, Symbol};

impl Lexer<'_> {
    pub(super) fn operator(&mut self, start: usize) -> usize {
        let symbol = Symbol::from_signs(&self.bytes[start..], self.dialect);
        let end = start + symbol.text().len();
        if symbol == Symbol::OTHER {
            return self.push(Lexeme::Unlexable, start, start + 1);
        }
        match self.custom_operator_end(start, end) {
            Some(end) => self.push(Lexeme::CustomOperator, start, end),
            None => self.push_symbol(Lexeme::Punctuation, symbol, start, end),
        }
    }

    /// Where a run of operator characters ends, if it is one operator that is longer than the known one.
    fn custom_operator_end(&self, start: usize, known_end: usize) -> Option<usize> {
        let goes_on = |at| match (self.byte(at), self.byte(at + 1)) {
            (b'-', b'-') | (b'/', b'*') => false,
            (byte, _) => b"+-*/<>=~!@#%^&|?".contains(&byte),
        };
        if !self.has(Feature::CustomOperators) || !goes_on(start) {
            return None;
        }
        let end = (known_end..).find(|&at| !goes_on(at))?;
        // What may follow an operator and start an operand: a sign, or after the usual ones a driver's parameter too.
        let known = &self.text[start..known_end];
        let prefixes = match known {
            "=" | "<>" | "!=" | "<" | ">" | "<=" | ">=" | "+" | "-" | "*" | "/" | "%" | "||" => "+-~?@",
            _ if known == "^" || !known.contains(['~', '!', '@', '#', '%', '^', '&', '|', '?']) => "+-",
            _ => "",
        };
        self.text[known_end..end].contains(|sign| !prefixes.contains(sign)).then_some(end)
    }
}
