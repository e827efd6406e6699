//! The layout of the tables: what the compiler writes and the parser reads.

mod classes;
mod code;
mod words;

pub use classes::{CLASSES, Guard, lexeme_class, symbol_class};
pub use code::{Entry, Mark, Op, Position, Step};
pub use words::{HEAD_LEN, Head, WORD_SLOTS};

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
