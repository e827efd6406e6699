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

/// The tokens that a production can begin with. Words share bits, so it may let others through.
pub type Filter = [u8; FILTER_BITS / 8];

pub const FILTER_BITS: usize = FIRST_WORD_BIT + 512;

/// The first bit of a [`Filter`] that stands for known words.
pub const FIRST_WORD_BIT: usize = 16 + FIRST_WORD as usize;

/// The bit of a [`Filter`] that stands for a token.
#[inline]
pub fn filter_bit(lexeme: u8, symbol: u16) -> usize {
    match symbol {
        0 => lexeme.into(),
        1..FIRST_WORD => 16 + usize::from(symbol),
        _ => FIRST_WORD_BIT + usize::from(symbol) % (FILTER_BITS - FIRST_WORD_BIT),
    }
}

/// What a rule means in one dialect.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    /// The address of its code, or [`Entry::NATIVE`].
    pub address: u32,
    /// The index of its [`Filter`]. Filter 0 lets nothing through.
    pub filter: u16,
    /// The kind of the node that it makes; 0 for none.
    pub kind: u16,
}

impl Entry {
    /// The address of a rule that the core parser implements.
    pub const NATIVE: u32 = u32::MAX;

    pub fn encode(self) -> [u8; 8] {
        pack(self.kind, self.filter, self.address)
    }

    #[inline]
    pub fn decode(bytes: [u8; 8]) -> Self {
        let (kind, filter, address) = unpack(bytes);
        Self { address, filter, kind }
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
    /// Goes on, and later tries `address` from the same token.
    Fork {
        address: u32,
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
            Self::Fork { address } => pack(11, 0, address),
            Self::Jump { address } => pack(12, 0, address),
            Self::Accept => pack(13, 0, 0),
            Self::OneOf { count } => pack(14, count, 0),
            Self::Fail => pack(15, 0, 0),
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
            11 => Self::Fork { address: long },
            12 => Self::Jump { address: long },
            13 => Self::Accept,
            14 => Self::OneOf { count: short },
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
