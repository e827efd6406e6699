//! The types of segments.

use std::fmt;

use sqllint_grammar::format::FIRST_WORD;

use crate::tables::Texts;
use crate::{Lexeme, Token};

/// The type of a segment. Kinds carry SQLFluff's names, because users' configs name them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Kind(pub(crate) u16);

include!(generated!("kinds.rs"));

static NAMES: Texts = Texts { joined: include_str!(generated!("kinds.txt")), ends: rows!("kind_ends.bin") };
static SUPERTYPES: &[[u8; 2]] = rows!("supertypes.bin");

impl Kind {
    pub const COUNT: usize = KIND_COUNT;

    /// The operators that may be written in two halves, as in `> =`.
    pub const SPLIT_OPERATORS: [Self; 3] =
        [Self::COMPARISON_OPERATOR, Self::BINARY_OPERATOR, Self::ASSIGNMENT_OPERATOR];

    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..Self::COUNT as u16).map(Self)
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let place = BY_NAME.binary_search_by_key(&name.as_bytes(), |&kind| NAMES.bytes(kind)).ok()?;
        Some(Self(BY_NAME[place]))
    }

    #[inline]
    pub fn name(self) -> &'static str {
        NAMES.get(self.0)
    }

    /// A number below [`Kind::COUNT`], for tables by kind.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn supertype(self) -> Option<Self> {
        Some(Self(u16::from_le_bytes(SUPERTYPES[self.index()]))).filter(|kind| kind.0 != 0)
    }

    /// Whether this is `other` or one of its subtypes.
    #[inline(always)]
    pub fn is(self, other: Self) -> bool {
        // `other` is nearly always a constant, and then one of the two is all that is compiled.
        match SUPERTYPE_BITS[other.index()] {
            0 => self == other,
            bit => LINEAGES[self.index()] & bit != 0,
        }
    }

    /// The kind that a token has unless the grammar gives it another: for a known word, a keyword.
    #[inline]
    pub(crate) fn of_symbol(symbol: u16) -> Self {
        if symbol < FIRST_WORD { Self(PUNCTUATION_KINDS[usize::from(symbol)]) } else { Self::KEYWORD }
    }

    /// The kind of a token that no grammar has given a meaning.
    #[inline]
    pub(crate) fn of_token(token: &Token) -> Self {
        match token.lexeme {
            Lexeme::Punctuation => Self::of_symbol(token.symbol.0),
            lexeme => Self(LEXEME_KINDS[lexeme as usize]),
        }
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
