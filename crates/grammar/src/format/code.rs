//! The instructions of the parser's machine, and where each rule's begin.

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
    /// 0, or one more than an index of [`CONDITIONS`](super::CONDITIONS).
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
    /// Goes on after its [guards](super::Guard), and later tries `address` from the same token.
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
