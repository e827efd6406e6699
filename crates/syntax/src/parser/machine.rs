//! Runs the productions of the grammar files.
//!
//! A production takes its longest match, and the earliest of those that are as long. Within it every
//! alternative, option and number of repeats is tried, so grammars can be written as manuals print them. What a
//! call, a node or one item of a loop has matched is never taken apart again.

use sqllint_grammar::format::{Op, Position};

use super::cursor::Checkpoint;
use super::diagnosis::Expected;
use super::piece::Piece;
use super::{Parser, Rule};
use crate::{Kind, Symbol};

static CODE: &[[u8; 8]] = rows!("code.bin");

/// A way that is yet to be tried.
pub(super) struct Fork {
    address: u32,
    from: Checkpoint,
}

impl Parser<'_> {
    /// Takes the longest match of the routine at `address`.
    pub(super) fn run(&mut self, mut address: u32) -> bool {
        let (start, forks, kept) = (self.checkpoint(), self.forks.len(), self.longest.len());
        let mut longest_end = None;
        loop {
            if self.follow(address) && longest_end < Some(self.next) {
                self.longest.truncate(kept);
                // Brackets are matched in pairs, so no other way gets past a closing one.
                if self.forks.len() == forks || self.at(Symbol::CLOSE_PAREN) {
                    self.forks.truncate(forks);
                    return true;
                }
                longest_end = Some(self.next);
                self.longest.extend_from_slice(&self.open[start.piece..]);
            }
            let is_open = self.forks.len() > forks && self.budget.refusal.is_none();
            let Some(fork) = self.forks.pop_if(|_| is_open) else { break };
            self.rewind(fork.from);
            address = fork.address;
        }
        self.forks.truncate(forks);
        self.rewind(start);
        self.open.extend(self.longest.drain(kept..));
        self.next = longest_end.unwrap_or(start.token);
        longest_end.is_some()
    }

    /// Follows one way through a routine, noting the forks, until it accepts or fails.
    fn follow(&mut self, mut address: u32) -> bool {
        loop {
            let op = Op::decode(CODE[address as usize]);
            address += 1;
            let goes_on = match op {
                Op::Accept => return true,
                Op::Fail => false,
                Op::Fork { address: other } if self.fails_at_once(address) => {
                    address = other;
                    true
                }
                Op::Fork { address } => {
                    self.forks.push(Fork { address, from: self.checkpoint() });
                    true
                }
                Op::Jump { address: target } => {
                    address = target;
                    true
                }
                Op::Symbol { symbol, kind } => self.eat(Symbol(symbol)) && self.retag(kind),
                Op::OneOf { count } => {
                    let symbols = &CODE[address as usize..][..count.into()];
                    address += u32::from(count);
                    self.one_of(symbols)
                }
                Op::Lexeme { lexeme, kind } if self.token().lexeme as u16 == lexeme && !self.at_end() => {
                    self.bump(Kind::of_token(self.token())) && self.retag(kind)
                }
                Op::Lexeme { lexeme, .. } => self.missed(Expected::Lexeme(lexeme)),
                Op::InSet { set, kind } => {
                    self.dialect.sets_of(self.symbol()) & 1 << set != 0
                        && self.bump_symbol()
                        && self.retag(kind)
                }
                Op::Call { rule, kind } => self.rule(Rule(rule)) && self.retag(kind),
                Op::Native { rule } => self.native(Rule(rule)),
                Op::Group { kind: 0, address } => self.run(address),
                Op::Group { kind, address } => self.group(Kind(kind), address),
                Op::Advance { address } => {
                    let before = self.next;
                    self.run(address) && self.next > before
                }
                Op::Lookahead { must_match, address } => self.looking_at(|p| p.run(address)) == must_match,
                Op::Position(position) => self.is_at(position),
                Op::Prefix { symbol } => self.starts_with(Symbol(symbol).text()),
                Op::Mark(mark) => {
                    self.open.push(mark.into());
                    true
                }
            };
            if !goes_on {
                return false;
            }
        }
    }

    /// Whether the next token rules out the way at `address`. Most ways end so, and then need no fork.
    #[inline]
    fn fails_at_once(&self, address: u32) -> bool {
        let is_ruled_out = match Op::decode(CODE[address as usize]) {
            Op::Symbol { symbol, .. } => !self.at(Symbol(symbol)),
            Op::Lexeme { lexeme, .. } => self.token().lexeme as u16 != lexeme,
            Op::Call { rule, .. } => !self.may_call(Rule(rule)),
            _ => false,
        };
        is_ruled_out && self.next != self.watched
    }

    fn one_of(&mut self, symbols: &[[u8; 8]]) -> bool {
        let symbol_of = |code: &[u8; 8]| Op::decode(*code).symbol();
        let found = symbols.binary_search_by_key(&Some(self.symbol().0), symbol_of);
        if let Ok(Op::Symbol { kind, .. }) = found.map(|index| Op::decode(symbols[index])) {
            return self.bump_symbol() && self.retag(kind);
        }
        if self.next == self.watched {
            self.expected
                .extend(symbols.iter().filter_map(symbol_of).map(|symbol| Expected::Symbol(Symbol(symbol))));
        }
        false
    }

    fn group(&mut self, kind: Kind, address: u32) -> bool {
        if kind == Kind::BRACKETED && self.at(Symbol::OPEN_PAREN) {
            self.node(kind, |p| p.nested(|p| p.run(address)))
        } else {
            self.node(kind, |p| p.run(address))
        }
    }

    /// Gives the last piece the kind with this code, unless that is 0. Always true.
    #[inline]
    fn retag(&mut self, code: u16) -> bool {
        if code != 0
            && let Some(Piece::Token(kind) | Piece::Node { kind, .. }) = self.open.last_mut()
        {
            *kind = Kind(code);
        }
        true
    }

    pub(super) fn is_at(&self, position: Position) -> bool {
        let gap_start = self.next.checked_sub(1).map(|before| self.tokens[before].span.end as usize);
        let gap = gap_start.map(|start| &self.text[start..self.token().span.start as usize]);
        match position {
            Position::Adjacent => gap == Some(""),
            Position::LineStart => gap.is_none_or(|gap| gap.contains(['\n', '\r'])),
            Position::End => self.at_end(),
            Position::Misspelt => self.at_misspelt_keyword(),
        }
    }

    fn starts_with(&self, prefix: &str) -> bool {
        self.token_text().get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    }
}
