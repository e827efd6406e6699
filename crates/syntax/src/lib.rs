//! The lexer, the segment tree, the parser and the dialects of sqllint.
//!
//! ```
//! use sqllint_syntax::{Dialect, Kind, parse};
//!
//! let tree = parse("select a -- why\nfrom t", Dialect::ANSI);
//! let table = tree.segments().find(|segment| segment.is(Kind::TABLE_REFERENCE)).unwrap();
//! assert_eq!(table.text(), "t");
//! assert_eq!(tree.to_string(), "select a -- why\nfrom t");
//! ```

#[macro_use]
mod tables;

mod dialect;
mod error;
mod index;
mod kind;
mod lexer;
mod outline;
mod parser;
mod segment;
mod spelling;
mod symbol;
mod tree;

pub use dialect::{Dialect, Feature, WordSet};
pub use error::SyntaxError;
pub use index::Segments;
pub use kind::Kind;
pub use lexer::{Lexed, Lexeme, MAX_TEXT_LEN, lex};
pub use outline::Outline;
pub use parser::{MAX_NESTING, STACK_SIZE, Shape, first_error, parse, reparse};
pub use segment::{Segment, Walk};
pub use spelling::hash_in_any_case;
pub use symbol::Symbol;
pub use tree::{Comment, IndentCondition, IndentMark, IndentStep, Span, Token, Tree};
