//! Classes of tokens, by which the parser passes over what cannot match.

use super::{FIRST_WORD, LEXEMES};

/// Tokens fall into this many classes. A production is tried only if it can begin with the next token's class.
pub const CLASSES: usize = 256;

/// The classes, in rows of 64. The first columns are for lexemes and punctuation, and the others for known words, so
/// that the two stay apart in a [`Guard`].
const OTHER_COLUMNS: usize = 24;
const WORD_COLUMNS: usize = 64 - OTHER_COLUMNS;
const ROWS: usize = CLASSES / 64;

/// The class of a token that is no symbol.
#[inline]
pub const fn lexeme_class(lexeme: u8) -> u8 {
    lexeme
}

/// Symbols share classes, so a class may let through a token that then does not match.
pub const fn symbol_class(symbol: u16) -> u8 {
    if symbol < FIRST_WORD {
        let place = LEXEMES.len() + symbol as usize % (ROWS * OTHER_COLUMNS - LEXEMES.len());
        (place / OTHER_COLUMNS * 64 + place % OTHER_COLUMNS) as u8
    } else {
        let place = symbol as usize % (ROWS * WORD_COLUMNS);
        (place / WORD_COLUMNS * 64 + OTHER_COLUMNS + place % WORD_COLUMNS) as u8
    }
}

/// The tokens that one way of a fork can take first, in any dialect: a bit for each column of classes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Guard(pub u64);

impl Guard {
    /// How many guards follow a fork in the code: that of its first way, and that of the other.
    pub const PER_FORK: u32 = 2;

    pub fn encode(self) -> [u8; 8] {
        self.0.to_le_bytes()
    }

    #[inline(always)]
    pub fn decode(bytes: [u8; 8]) -> Self {
        Self(u64::from_le_bytes(bytes))
    }

    #[inline(always)]
    pub fn admits(self, class: u8) -> bool {
        self.0 >> (class % 64) & 1 != 0
    }
}
