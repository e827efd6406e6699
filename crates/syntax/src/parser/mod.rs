//! Builds the segment tree.
//!
//! Expressions and the frame of a query are parsed by recursive descent, here in Rust: the *core*. All else is
//! described in grammar files and run by [`machine`]. Each can call the other through a [`Rule`].
//!
//! A method that parses returns whether it matched. If not, it has consumed nothing, unless its comment says so
//! or it is called through [`Parser::rule`] or [`Parser::attempt`], which rewind.

mod budget;
mod cursor;
mod diagnosis;
mod expression;
mod file;
mod flatten;
mod from;
mod function;
mod machine;
mod names;
mod operand;
mod piece;
mod query;
mod recovery;
mod rule;
mod shape;

pub use budget::{MAX_NESTING, STACK_SIZE};
use cursor::Parser;
use flatten::Flat;
use rule::Rule;
pub(crate) use shape::Answer;
pub use shape::Shape;

use crate::{Dialect, Lexed, Lexeme, Span, Symbol, Token, Tree, lex};

/// Parses a text of at most [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN) bytes. A statement that cannot be read
/// becomes an `unparsable` segment, with an entry in [`Tree::errors`].
pub fn parse(text: &str, dialect: Dialect) -> Tree<'_> {
    reparse(text, dialect, None)
}

/// Like [`parse`], and faster with the shape of a text that differs at most in its gaps and in the case of its words.
pub fn reparse(text: &str, dialect: Dialect, earlier: Option<Shape>) -> Tree<'_> {
    let lexed = lex_with_end(text, dialect);
    let (Flat { nodes, leaves, index, indents }, errors, answers) = match earlier {
        Some(shape) if shape.fits(text, &lexed) => (shape.flat, Vec::new(), shape.answers),
        _ => {
            let mut parser = Parser::new(text, &lexed.tokens, dialect);
            let (flat, errors) = parser.file();
            (flat, errors, parser.answers)
        }
    };
    let Lexed { mut tokens, comments } = lexed;
    tokens.pop();
    Tree { text, dialect, tokens, comments, nodes, leaves, index, indents, errors, answers }
}

/// The offset of the first token that cannot be read. It builds no tree and no message.
pub fn first_error(text: &str, dialect: Dialect) -> Option<u32> {
    let tokens = lex_with_end(text, dialect).tokens;
    Parser::new(text, &tokens, dialect).first_misfit().map(|misfit| tokens[misfit].span.start)
}

/// Adds a token that nothing matches, so that the parser always has a next one.
fn lex_with_end(text: &str, dialect: Dialect) -> Lexed {
    let mut lexed = lex(text, dialect);
    let span = Span::new(text.len(), text.len());
    lexed.tokens.push(Token { span, lexeme: Lexeme::Unlexable, symbol: Symbol::OTHER });
    lexed
}
