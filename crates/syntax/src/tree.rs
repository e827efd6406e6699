//! The lossless segment tree.
//!
//! A text is a sequence of code tokens with a gap before each and one after the last: gap `i` lies before
//! token `i`. Segments stand over the tokens, in one vector in source order, parents first.

use std::fmt;
use std::ops::Range;

use crate::index::Index;
use crate::parser::Answer;
use crate::{Dialect, Feature, Kind, Lexeme, Segment, Symbol, SyntaxError};

/// A range of bytes in the parsed text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Offsets fit in a `u32`, because no longer text is parsed.
    #[inline]
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline]
    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

/// A piece of code as the lexer saw it. What the parser took it for is the kind of its [`Segment`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub span: Span,
    pub lexeme: Lexeme,
    /// Which known word or punctuation this is, in any letter case; otherwise [`Symbol::OTHER`].
    pub symbol: Symbol,
}

impl Token {
    /// Whether it is a semicolon, or a client's delimiter or line.
    #[inline]
    pub fn ends_statement(&self) -> bool {
        self.symbol == Symbol::SEMICOLON || matches!(self.lexeme, Lexeme::Delimiter | Lexeme::ClientLine)
    }
}

/// A comment. A line comment does not include its line end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comment {
    pub span: Span,
    /// The gap that holds it.
    pub gap: u32,
    pub is_block: bool,
}

/// A place where the grammar says that the depth of indentation changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndentMark {
    pub gap: u32,
    /// The segment that the mark lies in, for [`Tree::segment`].
    pub parent: u32,
    pub step: IndentStep,
    pub condition: IndentCondition,
    /// Whether the mark stands after the gap's line breaks and comments, not before them.
    pub is_late: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndentStep {
    Indent,
    /// An indent that may count without a line break of its own, as after `WHERE`.
    Implicit,
    Dedent,
}

/// The `[indentation]` option under which a mark counts. One tree serves every configuration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndentCondition {
    Always,
    IndentedJoins,
    IndentedCtes,
    IndentedUsingOn,
    IndentedUsingOnNewline,
    NotIndentedUsingOnNewline,
    IndentedOnContents,
    IndentedThen,
    IndentedThenContents,
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) depth: u16,
    pub(crate) parent: u32,
    pub(crate) first_token: u32,
    /// The index of the first node after this one's descendants.
    pub(crate) end: u32,
}

/// A parsed text. It borrows the text and loses no byte of it: its `Display` prints the input.
pub struct Tree<'a> {
    pub(crate) text: &'a str,
    pub(crate) dialect: Dialect,
    pub(crate) tokens: Vec<Token>,
    pub(crate) comments: Vec<Comment>,
    /// Ends with a sentinel, so that `nodes[node.end]` exists for every segment.
    pub(crate) nodes: Vec<Node>,
    /// For each token, the index of its node.
    pub(crate) leaves: Vec<u32>,
    pub(crate) index: Index,
    pub(crate) indents: Vec<IndentMark>,
    pub(crate) errors: Vec<SyntaxError>,
    pub(crate) answers: Vec<Answer>,
}

impl<'a> Tree<'a> {
    #[inline]
    pub fn text(&self) -> &'a str {
        self.text
    }

    #[inline]
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The `file` segment.
    #[inline]
    pub fn root(&self) -> Segment<'_> {
        self.segment(0)
    }

    /// The segment whose [`Segment::id`] is `id`.
    #[inline]
    pub fn segment(&self, id: u32) -> Segment<'_> {
        Segment { tree: self, id }
    }

    /// Every segment, tokens too, in source order with parents first. Ids count from zero in this order.
    pub fn segments(&self) -> impl DoubleEndedIterator<Item = Segment<'_>> + ExactSizeIterator {
        (0..self.nodes.len() as u32 - 1).map(|id| self.segment(id))
    }

    #[inline]
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    /// The segment of the token at `index`.
    #[inline]
    pub fn leaf(&self, index: usize) -> Segment<'_> {
        self.segment(self.leaves[index])
    }

    /// The white space and comments before the token at `index`; one past the last token gives the tail.
    #[inline]
    pub fn gap(&self, index: usize) -> Span {
        Span {
            start: index.checked_sub(1).map_or(0, |before| self.tokens[before].span.end),
            end: self.tokens.get(index).map_or(self.text.len() as u32, |after| after.span.start),
        }
    }

    /// Whether that gap holds a `\n`, in a comment or not.
    #[inline]
    pub fn gap_has_newline(&self, index: usize) -> bool {
        self.slice(self.gap(index)).contains('\n')
    }

    /// All comments, in source order.
    #[inline]
    pub fn comments(&self) -> &[Comment] {
        &self.comments
    }

    /// The comments that start inside `span`.
    #[inline]
    pub fn comments_within(&self, span: Span) -> &[Comment] {
        let before = |offset| self.comments.partition_point(|comment| comment.span.start < offset);
        &self.comments[before(span.start)..before(span.end)]
    }

    /// Whether a database or its client acts on a comment, so that its place among the tokens matters: an optimizer
    /// hint, MySQL's `/*! ... */`, a `psql` command within a statement, or the hyphen that continues a SQL*Plus line.
    pub fn is_directive(&self, comment: &Comment) -> bool {
        let previous = || self.tokens[..comment.gap as usize].last().map(|token| token.symbol);
        match self.slice(comment.span).as_bytes() {
            [b'/', b'*', b'+', ..] | [b'\\', ..] | [b'-'] => true,
            [b'/', b'*', b'!', ..] | [b'/', b'*', b'M', b'!', ..] => self.dialect.has(Feature::MysqlScripts),
            // Anywhere else it is more likely the border of a drawn table.
            [b'-', b'-', b'+', ..] => matches!(
                previous(),
                Some(Symbol::SELECT | Symbol::INSERT | Symbol::UPDATE | Symbol::DELETE | Symbol::MERGE)
            ),
            _ => false,
        }
    }

    /// All indent marks, in source order.
    #[inline]
    pub fn indents(&self) -> &[IndentMark] {
        &self.indents
    }

    /// One error for each `unparsable` segment, in source order.
    #[inline]
    pub fn errors(&self) -> &[SyntaxError] {
        &self.errors
    }

    #[inline]
    pub fn slice(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }
}

impl fmt::Display for Tree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, leaf) in self.root().leaves().enumerate() {
            f.write_str(self.slice(self.gap(index)))?;
            f.write_str(leaf.text())?;
        }
        f.write_str(self.slice(self.gap(self.tokens.len())))
    }
}
