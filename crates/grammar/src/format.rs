//! The layout of the tables: what the compiler writes and the parser reads.

/// The lexemes in the order of their codes, each with the kind that its tokens get by default.
pub const LEXEMES: [(&str, &str); 15] = [
    ("word", "word"),
    ("number", "numeric_literal"),
    ("string", "quoted_literal"),
    ("double_quoted", "quoted_identifier"),
    ("backquoted", "quoted_identifier"),
    ("bracket_quoted", "quoted_identifier"),
    ("dollar_quoted", "quoted_literal"),
    ("variable", "variable"),
    ("placeholder", "variable"),
    ("path", "literal"),
    ("punctuation", "symbol"),
    ("custom_operator", "binary_operator"),
    ("delimiter", "statement_terminator"),
    ("client_line", "client_command"),
    ("unlexable", "unlexable"),
];

/// The options that an indent mark can depend on, in the order of their codes, which start at 1.
pub const CONDITIONS: [&str; 8] = [
    "indented_joins",
    "indented_ctes",
    "indented_using_on",
    "indented_using_on_newline",
    "not_indented_using_on_newline",
    "indented_on_contents",
    "indented_then",
    "indented_then_contents",
];

/// The set, kept by the compiler, of the punctuation that a dialect's grammar mentions.
pub const OPERATOR_SET: &str = "operator";

/// Symbols below this are punctuation, or 0 for a token that is no symbol. The others are words.
pub const FIRST_WORD: u16 = 176;

/// How many slots the open-addressed table of words has.
pub const WORD_SLOTS: usize = 1 << 14;

/// The first and the last bytes of a word, in lower case. With its length they are all of a word of up to
/// [`ENDS_COVER`] bytes, and they are read without a loop.
#[inline]
pub fn word_ends(word: &[u8]) -> [u64; 2] {
    let ends = if let (Some(first), Some(last)) = (word.first_chunk(), word.last_chunk()) {
        [u64::from_le_bytes(*first), u64::from_le_bytes(*last)]
    } else if let (Some(first), Some(last)) = (word.first_chunk(), word.last_chunk()) {
        [u32::from_le_bytes(*first).into(), u32::from_le_bytes(*last).into()]
    } else if let (Some(&first), Some(&last)) = (word.first(), word.last()) {
        [u16::from_le_bytes([first, word[word.len() / 2]]).into(), last.into()]
    } else {
        [0, 0]
    };
    ends.map(|end| end | 0x2020_2020_2020_2020)
}

pub const ENDS_COVER: usize = 16;

/// Where the search for a word with these ends starts.
#[inline]
pub fn word_slot([first, last]: [u64; 2]) -> usize {
    const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
    ((first.wrapping_mul(MIX).rotate_left(29) ^ last).wrapping_mul(MIX) >> (64 - WORD_SLOTS.ilog2())) as usize
}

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

/// What a rule means in one dialect.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    /// The address of its code, or [`Entry::NATIVE`].
    pub address: u32,
    /// The kind of the node that it makes; 0 for none.
    pub kind: u16,
}

impl Entry {
    /// The address of a rule that the core parser implements.
    pub const NATIVE: u32 = u32::MAX;

    pub fn encode(self) -> [u8; 8] {
        pack(self.kind, 0, self.address)
    }

    #[inline]
    pub fn decode(bytes: [u8; 8]) -> Self {
        let (kind, _, address) = unpack(bytes);
        Self { address, kind }
    }
}

/// A test of where the next token stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// It touches the token before.
    Adjacent,
    /// It is the first on its line.
    LineStart,
    /// There is none.
    End,
    /// It is no word of any dialect, and one slip of the finger from a keyword of this one.
    Misspelt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Indent,
    Implicit,
    Dedent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub step: Step,
    /// 0, or one more than an index of [`CONDITIONS`].
    pub condition: u8,
    /// Whether it ends a sequence, and so belongs to the code before it.
    pub is_trailing: bool,
}

/// One instruction. Addresses count instructions. A `kind` of 0 leaves a token its default kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Symbol {
        symbol: u16,
        kind: u16,
    },
    Lexeme {
        lexeme: u16,
        kind: u16,
    },
    InSet {
        set: u16,
        kind: u16,
    },
    /// Takes the one that fits of the next `count` instructions, which are symbols in order, and skips the others.
    OneOf {
        count: u16,
    },
    /// Parses a rule as the dialect defines it, and gives `kind` to what it made last.
    Call {
        rule: u16,
        kind: u16,
    },
    /// Like a call, but the match must not be empty, so that a loop ends.
    CallItem {
        rule: u16,
        kind: u16,
    },
    /// Parses a rule as the core parser defines it.
    Native {
        rule: u16,
    },
    /// Takes the longest match of the code at `address`, as a node if `kind` is not 0.
    Group {
        kind: u16,
        address: u32,
    },
    /// Like a group, but the match must not be empty, so that a loop ends.
    Advance {
        address: u32,
    },
    Lookahead {
        must_match: bool,
        address: u32,
    },
    Position(Position),
    /// Tests that the next token's text starts with a symbol's.
    Prefix {
        symbol: u16,
    },
    Mark(Mark),
    /// Goes on after its [`Guard`]s, and later tries `address` from the same token.
    Fork {
        address: u32,
        /// Whether the way at `address` can accept without taking a token.
        may_be_empty: bool,
    },
    Jump {
        address: u32,
    },
    Accept,
    Fail,
}

impl Op {
    /// The symbol that it takes, if it takes just one.
    #[inline]
    pub fn symbol(self) -> Option<u16> {
        if let Self::Symbol { symbol, .. } = self { Some(symbol) } else { None }
    }

    /// The same, of an encoded [`Op::Symbol`].
    #[inline]
    pub fn symbol_of(bytes: [u8; 8]) -> u16 {
        unpack(bytes).2 as u16
    }

    pub fn encode(self) -> [u8; 8] {
        match self {
            Self::Symbol { symbol, kind } => pack(0, kind, symbol.into()),
            Self::Lexeme { lexeme, kind } => pack(1, kind, lexeme.into()),
            Self::InSet { set, kind } => pack(2, kind, set.into()),
            Self::Call { rule, kind } => pack(3, kind, rule.into()),
            Self::Native { rule } => pack(4, rule, 0),
            Self::Group { kind, address } => pack(5, kind, address),
            Self::Advance { address } => pack(6, 0, address),
            Self::Lookahead { must_match, address } => pack(7, must_match.into(), address),
            Self::Position(position) => pack(8, position as u16, 0),
            Self::Prefix { symbol } => pack(9, symbol, 0),
            Self::Mark(Mark { step, condition, is_trailing }) => {
                pack(10, step as u16, u32::from(condition) << 1 | u32::from(is_trailing))
            }
            Self::Fork { address, may_be_empty } => pack(11, may_be_empty.into(), address),
            Self::Jump { address } => pack(12, 0, address),
            Self::Accept => pack(13, 0, 0),
            Self::OneOf { count } => pack(14, count, 0),
            Self::CallItem { rule, kind } => pack(15, kind, rule.into()),
            Self::Fail => pack(16, 0, 0),
        }
    }

    #[inline(always)]
    pub fn decode(bytes: [u8; 8]) -> Self {
        let (code, short, long) = unpack(bytes);
        match code {
            0 => Self::Symbol { symbol: long as u16, kind: short },
            1 => Self::Lexeme { lexeme: long as u16, kind: short },
            2 => Self::InSet { set: long as u16, kind: short },
            3 => Self::Call { rule: long as u16, kind: short },
            4 => Self::Native { rule: short },
            5 => Self::Group { kind: short, address: long },
            6 => Self::Advance { address: long },
            7 => Self::Lookahead { must_match: short != 0, address: long },
            8 => Self::Position(
                [Position::Adjacent, Position::LineStart, Position::End, Position::Misspelt]
                    [usize::from(short)],
            ),
            9 => Self::Prefix { symbol: short },
            10 => Self::Mark(Mark {
                step: [Step::Indent, Step::Implicit, Step::Dedent][usize::from(short)],
                condition: (long >> 1) as u8,
                is_trailing: long & 1 != 0,
            }),
            11 => Self::Fork { address: long, may_be_empty: short != 0 },
            12 => Self::Jump { address: long },
            13 => Self::Accept,
            14 => Self::OneOf { count: short },
            15 => Self::CallItem { rule: long as u16, kind: short },
            _ => Self::Fail,
        }
    }
}

fn pack(first: u16, second: u16, third: u32) -> [u8; 8] {
    (u64::from(first) | u64::from(second) << 16 | u64::from(third) << 32).to_le_bytes()
}

#[inline(always)]
fn unpack(bytes: [u8; 8]) -> (u16, u16, u32) {
    let bits = u64::from_le_bytes(bytes);
    (bits as u16, (bits >> 16) as u16, (bits >> 32) as u32)
}
