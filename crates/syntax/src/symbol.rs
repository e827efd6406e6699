//! The words and signs that some grammar knows.

use std::fmt;

use sqllint_grammar::format::{HEAD_LEN, Head, WORD_SLOTS, lexeme_class, symbol_class};

use crate::tables::Texts;
use crate::{Dialect, Token, WordSet};

/// A word, in any letter case, or a sign, fixed at lex time so that later stages compare integers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(crate) u16);

include!(generated!("symbols.rs"));

static TEXTS: Texts =
    Texts { joined: include_str!(generated!("symbols.txt")), ends: rows!("symbol_ends.bin") };
static HEADS: &[[u8; HEAD_LEN]] = rows!("symbol_heads.bin");
static WORDS: &[[u8; 2]] = rows!("word_slots.bin");

static CLASSES: [u8; SYMBOL_COUNT] = {
    let (mut classes, mut symbol) = ([0; SYMBOL_COUNT], 0);
    while symbol < SYMBOL_COUNT {
        classes[symbol] = symbol_class(symbol as u16);
        symbol += 1;
    }
    classes
};

impl Token {
    /// What the parser's tables know the token by.
    #[inline]
    pub(crate) fn class(&self) -> u8 {
        let of_symbol = CLASSES[self.symbol.index()];
        if self.symbol == Symbol::OTHER { lexeme_class(self.lexeme as u8) } else { of_symbol }
    }
}

impl Symbol {
    /// Any token that no grammar names.
    pub const OTHER: Self = Self(0);

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (1..SYMBOL_COUNT as u16).map(Self)
    }

    /// A small number that no other symbol has.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// A word in capitals, or a sign. Empty for [`Symbol::OTHER`].
    #[inline]
    pub fn text(self) -> &'static str {
        TEXTS.get(self.0)
    }

    /// The symbol of a word in any letter case, or [`Symbol::OTHER`].
    pub fn from_word(word: &str) -> Self {
        Self::from_start(word.as_bytes(), word.len())
    }

    /// The same, of the first `length` bytes of `text`.
    #[inline(always)]
    pub(crate) fn from_start(text: &[u8], length: usize) -> Self {
        let head = Head::of(text, length);
        let is_spelt = |symbol: Self| {
            Head(HEADS[symbol.index()]) == head
                && (length < HEAD_LEN || TEXTS.bytes(symbol.0).eq_ignore_ascii_case(&text[..length]))
        };
        let mut slot = head.slot();
        loop {
            let symbol = Self(u16::from_le_bytes(WORDS[slot]));
            if symbol == Self::OTHER || is_spelt(symbol) {
                return symbol;
            }
            slot = (slot + 1) % WORD_SLOTS;
        }
    }

    /// The longest sign that `text` starts with, among single characters and the dialect's operators.
    #[inline]
    pub(crate) fn from_signs(text: &[u8], dialect: Dialect) -> Self {
        let [first, rest @ ..] = text else { return Self::OTHER };
        let may_go_on = |byte: &u8| {
            byte.is_ascii_punctuation() && !matches!(byte, b'(' | b')' | b',' | b';' | b'\'' | b'"' | b'`')
        };
        if may_go_on(first) && rest.first().is_some_and(may_go_on) {
            let alike = &LONG_SIGNS[LONG_SIGNS.partition_point(|(lead, _)| lead < first)..];
            let fits = |sign: &Self| {
                dialect.lists(WordSet::Operator, *sign) && text.starts_with(TEXTS.bytes(sign.0))
            };
            if let Some(sign) =
                alike.iter().take_while(|(lead, _)| lead == first).map(|&(_, sign)| Self(sign)).find(fits)
            {
                return sign;
            }
        }
        Self::from_sign(*first)
    }

    #[inline]
    pub(crate) fn from_sign(byte: u8) -> Self {
        Self(SIGNS.get(usize::from(byte)).copied().unwrap_or(0))
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Symbol({})", self.text())
    }
}
