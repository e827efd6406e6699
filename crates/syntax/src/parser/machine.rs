//! Runs the productions of the grammar files.
//!
//! A production takes its longest match, and the earliest of those that are as long. Within it every
//! alternative, option and number of repeats is tried, so grammars can be written as manuals print them. What a
//! call, a node or one item of a loop has matched is never taken apart again.

use sqllint_grammar::format::{Guard, Op, Position};

use super::cursor::Checkpoint;
use super::diagnosis::Expected;
use super::piece::Piece;
use super::shape::GapTest;
use super::{Parser, Rule};
use crate::{Kind, Symbol};

static CODE: &[[u8; 8]] = rows!("code.bin");

/// A way that is yet to be tried.
pub(super) struct Fork {
    address: u32,
    /// Whether it can take no token, and so matters only if nothing else gets as far.
    is_idle: bool,
    from: Checkpoint,
}

impl Parser<'_> {
    /// Takes the longest match of the routine at `address`.
    #[inline]
    pub(super) fn run(&mut self, address: u32) -> bool {
        let (start, forks) = (self.checkpoint(), self.forks.len());
        let has_matched = self.follow(address);
        if has_matched {
            self.drop_hopeless_forks(forks, self.next);
        }
        if self.forks.len() == forks {
            has_matched || self.rewind(start)
        } else {
            self.try_forks(start, forks, has_matched)
        }
    }

    /// Drops the latest of the forks above `forks`, as long as they cannot beat a match that ends at `end`.
    #[inline]
    fn drop_hopeless_forks(&mut self, forks: usize, end: usize) {
        while self.forks.len() > forks
            // Brackets are matched in pairs, so no other way gets past a closing one.
            && self.forks.last().is_some_and(|fork| {
                (fork.is_idle && fork.from.token <= end) || self.tokens[end].symbol == Symbol::CLOSE_PAREN
            })
        {
            self.forks.pop();
        }
    }

    /// Goes on with a run whose first way has ended, and has left the forks above `forks` to be tried.
    #[inline(never)]
    fn try_forks(&mut self, start: Checkpoint, forks: usize, mut has_matched: bool) -> bool {
        let (kept, mut longest_end) = (self.longest.len(), None);
        loop {
            let is_longest = has_matched && longest_end < Some(self.next);
            if is_longest {
                longest_end = Some(self.next);
                self.longest.truncate(kept);
            }
            if let Some(end) = longest_end {
                self.drop_hopeless_forks(forks, end);
            }
            let is_open = self.forks.len() > forks && self.budget.refusal.is_none();
            let Some(fork) = self.forks.pop_if(|_| is_open) else {
                self.forks.truncate(forks);
                if !is_longest {
                    self.rewind(start);
                    self.open.extend(self.longest.drain(kept..));
                    self.next = longest_end.unwrap_or(start.token);
                }
                return longest_end.is_some();
            };
            if is_longest {
                self.longest.extend_from_slice(&self.open[start.piece..]);
            }
            self.rewind(fork.from);
            has_matched = self.follow(fork.address);
        }
    }

    /// Follows one way through a routine, noting the forks, until it accepts or fails.
    #[inline(never)]
    fn follow(&mut self, mut address: u32) -> bool {
        loop {
            let op = Op::decode(CODE[address as usize]);
            address += 1;
            let goes_on = match op {
                Op::Accept => return true,
                Op::Fail => false,
                Op::Fork { .. } => match self.fork(address - 1) {
                    Some(way) => {
                        address = way;
                        true
                    }
                    None => false,
                },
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
                Op::CallItem { rule, kind } => {
                    let before = self.next;
                    self.rule(Rule(rule)) && self.next > before && self.retag(kind)
                }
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

    /// Gives the first way from the fork at `address` that the next token leaves open, and notes the other.
    ///
    /// A choice is a chain of forks, most of which are passed over, so this has a loop of its own.
    #[inline(always)]
    fn fork(&mut self, mut address: u32) -> Option<u32> {
        // To learn what would have fitted, all ways must be tried.
        let (class, is_watched) = (self.class(), self.next == self.watched);
        let is_open = |guard| Guard::decode(guard).admits(class) | is_watched;
        while let Some(&[op, first_way, other_way]) = CODE[address as usize..].first_chunk()
            && let Op::Fork { address: other, may_be_empty } = Op::decode(op)
        {
            let has_other_way = is_open(other_way) | may_be_empty;
            if is_open(first_way) {
                if has_other_way {
                    self.forks.push(Fork {
                        address: other,
                        is_idle: !is_open(other_way),
                        from: self.checkpoint(),
                    });
                }
                return Some(address + 1 + Guard::PER_FORK);
            }
            address = has_other_way.then_some(other)?;
        }
        Some(address)
    }

    fn one_of(&mut self, symbols: &[[u8; 8]]) -> bool {
        let found = symbols.binary_search_by_key(&self.symbol().0, |&code| Op::symbol_of(code));
        if let Ok(Op::Symbol { kind, .. }) = found.map(|index| Op::decode(symbols[index])) {
            return self.bump_symbol() && self.retag(kind);
        }
        if self.next == self.watched {
            self.expected.extend(symbols.iter().map(|&code| Expected::Symbol(Symbol(Op::symbol_of(code)))));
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

    fn is_at(&mut self, position: Position) -> bool {
        match position {
            Position::Adjacent => self.follows_gap(GapTest::IsEmpty),
            Position::LineStart => self.follows_gap(GapTest::HasLineBreak),
            Position::End => self.at_end(),
            Position::Misspelt => self.at_misspelt_keyword(),
        }
    }

    fn starts_with(&self, prefix: &str) -> bool {
        self.token_text().get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    }
}
