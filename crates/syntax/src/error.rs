//! Why a statement could not be read.

use crate::Span;

/// The fault that made a statement `unparsable`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// The first token that cannot fit.
    pub span: Span,
    /// The `unparsable` segment.
    pub statement: Span,
    pub message: String,
    /// What might be meant: a keyword, a missing bracket, another dialect.
    pub help: Option<String>,
    /// Whether the text could not even be cut into tokens.
    pub is_lexical: bool,
}
