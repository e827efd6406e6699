//! Spares the parser a text whose tokens it has read before, with other white space and in another letter case.

use super::flatten::Flat;
use crate::{Lexed, Token, Tree};

/// Something that the parser asked of the gap before a token. Nothing else in a gap bears on the tree.
#[derive(Clone, Copy, Debug)]
pub(crate) enum GapTest {
    IsEmpty,
    HasLineBreak,
}

impl GapTest {
    pub(super) fn holds(self, text: &str, tokens: &[Token], token: usize) -> bool {
        let start = token.checked_sub(1).map(|before| tokens[before].span.end as usize);
        let gap = start.map(|start| &text.as_bytes()[start..tokens[token].span.start as usize]);
        match self {
            Self::IsEmpty => gap.is_some_and(<[u8]>::is_empty),
            Self::HasLineBreak => gap.is_none_or(|gap| gap.iter().any(|byte| matches!(byte, b'\n' | b'\r'))),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Answer {
    pub(super) token: u32,
    pub(super) test: GapTest,
    pub(super) holds: bool,
}

/// What is left of a tree without its text.
pub struct Shape {
    tokens: Vec<Token>,
    pub(super) flat: Flat,
    pub(super) answers: Vec<Answer>,
}

impl Tree<'_> {
    /// For [`reparse`](crate::reparse). `None` if the tree has errors, which speak of places in the text.
    pub fn into_shape(self) -> Option<Shape> {
        let Self { tokens, nodes, leaves, index, indents, answers, errors, .. } = self;
        errors.is_empty().then_some(Shape { tokens, flat: Flat { nodes, leaves, index, indents }, answers })
    }
}

impl Shape {
    /// Whether the parser would take the same steps on this text, whose tokens end with the parser's own.
    pub(super) fn fits(&self, text: &str, Lexed { tokens, .. }: &Lexed) -> bool {
        let look = |token: &Token| (token.lexeme, token.symbol, token.span.len());
        tokens.len() == self.tokens.len() + 1
            && self.tokens.iter().zip(tokens).all(|(old, new)| look(old) == look(new))
            && self.answers.iter().all(|old| old.test.holds(text, tokens, old.token as usize) == old.holds)
    }
}
