//! The precedence of operators. An expression is flat in the tree, and breaks at its loosest operators first.

use sqllint_syntax::{Kind, Segment, Symbol};

use super::Stretch;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Or,
    And,
    Comparison,
    /// Also concatenation, and every operator whose precedence depends on the dialect.
    Sum,
    Product,
}

impl Level {
    pub(crate) fn of(segment: Segment) -> Option<Self> {
        match segment.kind() {
            Kind::BINARY_OPERATOR => match segment.symbol() {
                Symbol::OR | Symbol::XOR => Some(Self::Or),
                Symbol::AND => Some(Self::And),
                Symbol::STAR | Symbol::SLASH | Symbol::PERCENT_SIGN => Some(Self::Product),
                _ => Some(Self::Sum),
            },
            Kind::COMPARISON_OPERATOR | Kind::LIKE_OPERATOR | Kind::GLOB_OPERATOR => Some(Self::Comparison),
            _ => None,
        }
    }

    pub(crate) fn loosest_in(stretch: Stretch) -> Option<Self> {
        stretch.segments().filter_map(Self::of).min()
    }
}

/// Whether a segment is an AND or an OR between predicates. The AND of a BETWEEN is a keyword.
pub(crate) fn is_logical(segment: Segment) -> bool {
    Level::of(segment).is_some_and(|level| level <= Level::And)
}

/// The contents of brackets around two or more predicates.
pub(crate) fn predicates_in(brackets: Segment) -> Option<Stretch> {
    let contents =
        (brackets.kind() == Kind::BRACKETED).then(|| Stretch::between_brackets(brackets).unwrapped())?;
    (contents.segments().any(is_logical) && !contents.is_list()).then_some(contents)
}
