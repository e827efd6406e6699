//! The top of the tree: statements, their terminators, client commands and batches.

use super::budget::Budget;
use super::diagnosis::Expected;
use super::flatten::Flat;
use super::{Parser, Rule};
use crate::{Feature, Kind, Lexeme, Symbol, SyntaxError};

/// What came next in a file.
#[derive(PartialEq)]
enum Item {
    Read,
    BatchEnd,
    Unparsable,
}

impl Parser<'_> {
    pub(super) fn file(&mut self) -> (Flat, Vec<SyntaxError>) {
        let (mut flat, mut errors) = (Flat::new(self.tokens.len()), Vec::new());
        let mut batch = None;
        while !self.at_end() {
            if batch.is_none() && self.has(Feature::Batches) {
                batch = Some(flat.open(Kind::BATCH, 0));
            }
            let item = self.item();
            if item == Item::Unparsable {
                errors.push(self.recover(errors.len()));
            }
            flat.append(batch.unwrap_or(0), &self.open, &self.arena);
            if let Some(id) = batch.take_if(|_| item == Item::BatchEnd || self.at_end()) {
                flat.close(id);
            }
        }
        (flat.finish(), errors)
    }

    /// The index of the first token that does not fit.
    pub(super) fn first_misfit(mut self) -> Option<usize> {
        while !self.at_end() {
            if self.item() == Item::Unparsable {
                return Some(self.farthest);
            }
        }
        None
    }

    fn item(&mut self) -> Item {
        self.reset();
        if self.hook(Rule::BATCH_END) {
            Item::BatchEnd
        } else if self.separator() || self.whole_statement() {
            Item::Read
        } else {
            Item::Unparsable
        }
    }

    /// Forgets the statement before.
    pub(super) fn reset(&mut self) {
        self.open.clear();
        self.arena.clear();
        if self.budget.uses_memo {
            self.memo = Default::default();
        }
        self.budget = Budget::new(self.next);
        self.farthest = self.next;
    }

    fn separator(&mut self) -> bool {
        match self.token().lexeme {
            Lexeme::ClientLine => self.bump(Kind::CLIENT_COMMAND),
            Lexeme::Delimiter => self.bump(Kind::STATEMENT_TERMINATOR),
            _ => self.hook(Rule::TERMINATOR),
        }
    }

    pub(super) fn whole_statement(&mut self) -> bool {
        self.attempt(|p| {
            let start = p.next;
            p.rule(Rule::STATEMENT) && p.next > start && p.budget.refusal.is_none() && p.statement_may_end()
        })
    }

    fn statement_may_end(&mut self) -> bool {
        self.at_end()
            || self.at(Symbol::SEMICOLON)
            || self.tokens[self.next - 1].symbol == Symbol::SEMICOLON
            || self.looking_at(|p| p.hook(Rule::BATCH_END) || p.separator())
            // A typo must not cut a statement in two and leave the first half to be fixed.
            || (self.has(Feature::OptionalTerminators) && self.at_next_statement())
            || self.missed(Expected::Described("the end of the statement"))
    }

    fn at_next_statement(&mut self) -> bool {
        let start = self.checkpoint();
        let has_matched = self.rule(Rule::STATEMENT_START);
        self.rewind(start);
        has_matched
    }
}
