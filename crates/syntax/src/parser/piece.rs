//! A statement while it is being parsed.

use std::ops::Range;

use sqllint_grammar::format::{Mark, Step};

use crate::{IndentCondition, IndentStep, Kind};

/// A part of a node. It does not say which tokens it covers, so it is cheap to keep and to use again.
#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    Token(Kind),
    /// Its children are these pieces of the parser's arena.
    Node {
        kind: Kind,
        start: u32,
        end: u32,
    },
    Mark {
        step: IndentStep,
        condition: IndentCondition,
        is_trailing: bool,
    },
}

impl Piece {
    pub(super) fn kind(self) -> Option<Kind> {
        match self {
            Self::Token(kind) | Self::Node { kind, .. } => Some(kind),
            Self::Mark { .. } => None,
        }
    }

    pub(super) fn children(self) -> Range<usize> {
        match self {
            Self::Node { start, end, .. } => start as usize..end as usize,
            _ => 0..0,
        }
    }
}

impl From<Mark> for Piece {
    fn from(Mark { step, condition, is_trailing }: Mark) -> Self {
        let step = match step {
            Step::Indent => IndentStep::Indent,
            Step::Implicit => IndentStep::Implicit,
            Step::Dedent => IndentStep::Dedent,
        };
        Self::Mark { step, condition: CONDITIONS[usize::from(condition)], is_trailing }
    }
}

/// By the codes of `sqllint_grammar::format::CONDITIONS`.
const CONDITIONS: [IndentCondition; 9] = [
    IndentCondition::Always,
    IndentCondition::IndentedJoins,
    IndentCondition::IndentedCtes,
    IndentCondition::IndentedUsingOn,
    IndentCondition::IndentedUsingOnNewline,
    IndentCondition::NotIndentedUsingOnNewline,
    IndentCondition::IndentedOnContents,
    IndentCondition::IndentedThen,
    IndentCondition::IndentedThenContents,
];
