//! The parser's state, and the steps that all productions are made of.

use std::mem;

use super::budget::Budget;
use super::diagnosis::Expected;
use super::machine::Fork;
use super::piece::Piece;
use super::rule::{Memo, Rules};
use super::shape::{Answer, GapTest};
use crate::{Dialect, Feature, IndentCondition, IndentStep, Kind, Symbol, Token, WordSet};

pub(super) struct Parser<'a> {
    pub(super) text: &'a str,
    /// Ends with a token that nothing matches.
    pub(super) tokens: &'a [Token],
    /// The class of each token.
    classes: Vec<u8>,
    pub(super) dialect: Dialect,
    pub(super) rules: Rules,
    /// The index of the next token.
    pub(super) next: usize,
    /// The farthest that any reading of this statement came before it was given up.
    pub(super) farthest: usize,
    /// The children so far of the nodes that are still open.
    pub(super) open: Vec<Piece>,
    /// The children of finished nodes. Within a statement it only grows.
    pub(super) arena: Vec<Piece>,
    pub(super) forks: Vec<Fork>,
    /// The longest match so far of each routine that the machine is running.
    pub(super) longest: Vec<Piece>,
    pub(super) memo: Memo,
    pub(super) budget: Budget,
    /// The index of a token for which to note what would have fitted there.
    pub(super) watched: usize,
    pub(super) expected: Vec<Expected>,
    /// All that was asked of the gaps.
    pub(super) answers: Vec<Answer>,
}

/// A place to go back to, or to start a node at.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    pub(super) token: usize,
    pub(super) piece: usize,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, tokens: &'a [Token], dialect: Dialect) -> Self {
        Self {
            text,
            tokens,
            classes: tokens.iter().map(Token::class).collect(),
            dialect,
            rules: Rules::of(dialect),
            next: 0,
            farthest: 0,
            open: Vec::with_capacity(128),
            arena: Vec::with_capacity(tokens.len().min(2048) * 3),
            forks: Vec::with_capacity(64),
            longest: Vec::with_capacity(64),
            memo: Memo::default(),
            budget: Budget::new(0),
            watched: usize::MAX,
            expected: Vec::new(),
            answers: Vec::new(),
        }
    }

    pub(super) fn token(&self) -> &'a Token {
        &self.tokens[self.next]
    }

    pub(super) fn peek(&self, ahead: usize) -> &'a Token {
        &self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    pub(super) fn symbol(&self) -> Symbol {
        self.token().symbol
    }

    #[inline(always)]
    pub(super) fn class(&self) -> u8 {
        self.classes[self.next]
    }

    pub(super) fn token_text(&self) -> &'a str {
        &self.text[self.token().span.range()]
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.dialect.has(feature)
    }

    pub(super) fn at(&self, symbol: Symbol) -> bool {
        self.symbol() == symbol
    }

    pub(super) fn at_one_of(&self, set: WordSet) -> bool {
        self.dialect.lists(set, self.symbol())
    }

    pub(super) fn at_end(&self) -> bool {
        self.next + 1 == self.tokens.len()
    }

    /// Asks about the gap before the next token.
    pub(super) fn follows_gap(&mut self, test: GapTest) -> bool {
        let holds = test.holds(self.text, self.tokens, self.next);
        self.answers.push(Answer { token: self.next as u32, test, holds });
        holds
    }

    /// Takes the next token as a `kind`. Always true, so that it can end a chain of conditions.
    #[inline]
    pub(super) fn bump(&mut self, kind: Kind) -> bool {
        self.open.push(Piece::Token(kind));
        self.next += 1;
        true
    }

    /// Takes the next token as a keyword, or as the sign that it is.
    pub(super) fn bump_symbol(&mut self) -> bool {
        self.bump(Kind::of_symbol(self.symbol().0))
    }

    #[inline(always)]
    pub(super) fn eat(&mut self, symbol: Symbol) -> bool {
        if self.at(symbol) { self.bump_symbol() } else { self.missed(Expected::Symbol(symbol)) }
    }

    /// Notes what would have fitted. Always false.
    #[inline(always)]
    pub(super) fn missed(&mut self, expected: Expected) -> bool {
        if self.next == self.watched {
            self.expect(expected);
        }
        false
    }

    #[cold]
    fn expect(&mut self, expected: Expected) {
        self.expected.push(expected);
    }

    /// Parses something that an error should call `name`, without listing all the ways that it can begin.
    pub(super) fn described(&mut self, name: &'static str, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let known = self.expected.len();
        let has_matched = parse(self);
        if !has_matched && self.next == self.watched {
            self.expected.truncate(known);
            self.expected.push(Expected::Described(name));
        }
        has_matched
    }

    /// Adds an indent mark. Always true.
    pub(super) fn mark(&mut self, step: IndentStep) -> bool {
        self.mark_if(IndentCondition::Always, step)
    }

    pub(super) fn mark_if(&mut self, condition: IndentCondition, step: IndentStep) -> bool {
        self.open.push(Piece::Mark { step, condition, is_trailing: false });
        true
    }

    /// Adds a dedent that stays with the code before it, even if comments follow. Always true.
    pub(super) fn trailing_dedent(&mut self) -> bool {
        let (step, condition) = (IndentStep::Dedent, IndentCondition::Always);
        self.open.push(Piece::Mark { step, condition, is_trailing: true });
        true
    }

    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint { token: self.next, piece: self.open.len() }
    }

    /// Goes back. Always false.
    pub(super) fn rewind(&mut self, to: Checkpoint) -> bool {
        self.farthest = self.farthest.max(self.next);
        self.next = to.token;
        self.open.truncate(to.piece);
        false
    }

    pub(super) fn pieces_since(&self, start: Checkpoint) -> &[Piece] {
        &self.open[start.piece..]
    }

    /// Makes a node of all since `start`, if that holds a token. Always true.
    #[inline]
    pub(super) fn wrap(&mut self, start: Checkpoint, kind: Kind) -> bool {
        let first = self.arena.len() as u32;
        match &mut self.open[start.piece..] {
            [only] if self.next > start.token => {
                self.arena.push(mem::replace(only, Piece::Node { kind, start: first, end: first + 1 }));
            }
            _ => self.wrap_several(start, kind),
        }
        true
    }

    fn wrap_several(&mut self, start: Checkpoint, kind: Kind) {
        let first = self.arena.len() as u32;
        self.arena.extend_from_slice(&self.open[start.piece..]);
        self.open.truncate(start.piece);
        if self.next > start.token {
            self.open.push(Piece::Node { kind, start: first, end: self.arena.len() as u32 });
        }
    }

    /// Parses, or else consumes nothing.
    pub(super) fn attempt(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.checkpoint();
        parse(self) || self.rewind(start)
    }

    /// Whether something would parse here. It consumes nothing, and has no say in error messages.
    pub(super) fn looking_at(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let (start, farthest, known) = (self.checkpoint(), self.farthest, self.expected.len());
        let has_matched = parse(self);
        self.rewind(start);
        self.farthest = farthest;
        self.expected.truncate(known);
        has_matched
    }

    pub(super) fn node(&mut self, kind: Kind, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.checkpoint();
        if parse(self) { self.wrap(start, kind) } else { self.rewind(start) }
    }

    /// `'(' contents ')'`
    pub(super) fn bracketed(&mut self, contents: impl FnOnce(&mut Self) -> bool) -> bool {
        self.node(Kind::BRACKETED, |p| {
            p.eat(Symbol::OPEN_PAREN)
                && p.mark(IndentStep::Indent)
                && p.nested(contents)
                && p.mark(IndentStep::Dedent)
                && p.eat(Symbol::CLOSE_PAREN)
        })
    }

    /// `item,...`
    pub(super) fn list(&mut self, mut item: impl FnMut(&mut Self) -> bool) -> bool {
        item(self) && self.repeat(|p| p.eat(Symbol::COMMA) && item(p))
    }

    /// `item*`. Always true.
    pub(super) fn repeat(&mut self, mut item: impl FnMut(&mut Self) -> bool) -> bool {
        loop {
            let before = self.next;
            if !self.attempt(|p| item(p) && p.next > before) {
                return true;
            }
        }
    }

    /// `[item]`. Always true.
    pub(super) fn optional(&mut self, item: impl FnOnce(&mut Self) -> bool) -> bool {
        self.attempt(item);
        true
    }
}
