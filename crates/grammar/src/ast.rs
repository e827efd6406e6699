//! What a grammar file says.

use crate::Place;
use crate::format::{Mark, Position};

#[derive(Debug)]
pub(crate) struct File<'s> {
    pub(crate) path: &'s str,
    pub(crate) dialect: Option<&'s str>,
    pub(crate) directives: Vec<Directive<'s>>,
    pub(crate) productions: Vec<Production<'s>>,
}

/// `@name item…` or `@name subject: item…`.
#[derive(Debug)]
pub(crate) struct Directive<'s> {
    pub(crate) place: Place<'s>,
    pub(crate) name: &'s str,
    pub(crate) subject: &'s str,
    pub(crate) items: Vec<&'s str>,
}

/// `name: pattern` or `name |= pattern`.
#[derive(Debug)]
pub(crate) struct Production<'s> {
    pub(crate) place: Place<'s>,
    pub(crate) name: &'s str,
    pub(crate) adds_alternatives: bool,
    pub(crate) pattern: Pattern<'s>,
}

#[derive(Clone, Debug)]
pub(crate) enum Pattern<'s> {
    /// What matches one token or calls one production, and the kind that it is given instead of its own.
    Leaf(Leaf<'s>, Option<&'s str>),
    Super,
    Never,
    Sequence(Vec<Self>),
    Choice(Vec<Self>),
    Optional(Box<Self>),
    OneOrMore(Box<Self>),
    CommaList(Box<Self>),
    Node(&'s str, Box<Self>),
    Lookahead {
        must_match: bool,
        pattern: Box<Self>,
    },
    Position(Position),
    Prefix(&'s str),
    Mark(Mark),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Leaf<'s> {
    Symbol(&'s str),
    /// A lexeme or a set of symbols.
    Class(&'s str),
    Call(&'s str),
}

impl<'s> Pattern<'s> {
    pub(crate) fn parts(&self) -> &[Self] {
        match self {
            Self::Sequence(parts) | Self::Choice(parts) => parts,
            Self::Optional(part)
            | Self::OneOrMore(part)
            | Self::CommaList(part)
            | Self::Node(_, part)
            | Self::Lookahead { pattern: part, .. } => std::slice::from_ref(part),
            _ => &[],
        }
    }

    /// Visits this pattern and all inside it.
    pub(crate) fn walk<'p>(&'p self, visit: &mut impl FnMut(&'p Self)) {
        visit(self);
        self.parts().iter().for_each(|part| part.walk(visit));
    }

    /// Gives `kind` to each leaf.
    pub(crate) fn retag(&mut self, kind: &'s str) {
        match self {
            Self::Leaf(_, tag) => *tag = Some(kind),
            Self::Sequence(parts) | Self::Choice(parts) => parts.iter_mut().for_each(|part| part.retag(kind)),
            Self::Optional(part) | Self::OneOrMore(part) | Self::CommaList(part) => part.retag(kind),
            _ => {}
        }
    }
}
