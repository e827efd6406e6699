//! The dialects, each a table of features and word lists.

use std::fmt;
use std::iter::successors;

use crate::Symbol;
use crate::symbol::SYMBOL_COUNT;

/// A dialect of SQL: one folder below `grammar`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dialect(u16);

struct Row {
    name: &'static str,
    parent: Option<u16>,
    features: u128,
}

include!(generated!("dialects.rs"));

static SETS: &[[u8; 4]] = rows!("sets.bin");

impl Dialect {
    /// In the order of their names.
    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..DIALECTS.len() as u16).map(Self)
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|dialect| dialect.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The dialect that this one extends.
    pub fn parent(self) -> Option<Self> {
        self.row().parent.map(Self)
    }

    /// Whether this is `other` or extends it, directly or not.
    pub fn inherits(self, other: Self) -> bool {
        successors(Some(self), |dialect| dialect.parent()).any(|dialect| dialect == other)
    }

    #[inline]
    pub fn has(self, feature: Feature) -> bool {
        self.row().features & 1 << feature as u32 != 0
    }

    /// Whether one of the dialect's lists holds `symbol`.
    #[inline]
    pub fn lists(self, set: WordSet, symbol: Symbol) -> bool {
        self.sets_of(symbol) & 1 << set as u32 != 0
    }

    /// Whether the word must be quoted to serve as a name.
    #[inline]
    pub fn is_reserved(self, word: Symbol) -> bool {
        self.lists(WordSet::Reserved, word)
    }

    /// Whether the word is a keyword, reserved or not.
    #[inline]
    pub fn is_keyword(self, word: Symbol) -> bool {
        self.is_reserved(word) || self.lists(WordSet::Keyword, word)
    }

    /// A bit for each list that holds `symbol`.
    #[inline]
    pub(crate) fn sets_of(self, symbol: Symbol) -> u32 {
        u32::from_le_bytes(SETS[self.index() * SYMBOL_COUNT + usize::from(symbol.0)])
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    fn row(self) -> &'static Row {
        &DIALECTS[self.index()]
    }
}

impl Default for Dialect {
    fn default() -> Self {
        Self::ANSI
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
