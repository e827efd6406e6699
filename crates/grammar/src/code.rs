//! Turns patterns into instructions. All dialects share one program.

use std::ops::Range;

use crate::ast::{Leaf, Pattern};
use crate::format::{Guard, Op};
use crate::language::{Definition, Language, Meaning, lexeme};

#[derive(Debug, Default)]
pub(crate) struct Program {
    /// The places of a fork's guards hold [`Op::Fail`] until the program is written out.
    pub(crate) ops: Vec<Op>,
    /// Where each of [`Language::definitions`] starts.
    pub(crate) addresses: Vec<u32>,
    /// For each definition, all of its code, with that of the groups inside it.
    pub(crate) extents: Vec<Range<usize>>,
}

impl Program {
    pub(crate) fn new(language: &Language) -> Self {
        // Address 0 serves the rules that a dialect does not define.
        let mut program = Self { ops: vec![Op::Fail], ..Self::default() };
        for definition in &language.definitions {
            let start = program.ops.len();
            let address =
                Assembler { language, definition, program: &mut program }.routine(&definition.pattern);
            program.addresses.push(address);
            program.extents.push(start..program.ops.len());
        }
        program
    }
}

struct Assembler<'a> {
    language: &'a Language<'a>,
    definition: &'a Definition<'a>,
    program: &'a mut Program,
}

impl Assembler<'_> {
    /// Appends code that matches `pattern` and accepts, and gives its address.
    fn routine(&mut self, pattern: &Pattern) -> u32 {
        let mut body = Vec::new();
        self.emit(pattern, &mut body);
        body.push(Op::Accept);
        shorten_jumps(&mut body);
        let start = self.program.ops.len() as u32;
        self.program.ops.extend(body.into_iter().map(|op| match op {
            Op::Fork { address, may_be_empty } => Op::Fork { address: start + address, may_be_empty },
            Op::Jump { address } => Op::Jump { address: start + address },
            other => other,
        }));
        start
    }

    /// Forks and jumps count from the start of `body`.
    fn emit(&mut self, pattern: &Pattern, body: &mut Vec<Op>) {
        match pattern {
            Pattern::Leaf(leaf, kind) => body.push(self.leaf(*leaf, *kind)),
            Pattern::Super => body.push(match self.definition.inherited {
                Meaning::Undefined => Op::Fail,
                Meaning::Native => Op::Native { rule: self.definition.rule },
                Meaning::Defined(index) => Op::Group { kind: 0, address: self.program.addresses[index] },
            }),
            Pattern::Never => body.push(Op::Fail),
            Pattern::Sequence(parts) => parts.iter().for_each(|part| self.emit(part, body)),
            Pattern::Choice(alternatives) => self.choice(alternatives, body),
            Pattern::Optional(part) => {
                let fork = open_fork(body);
                self.emit(part, body);
                close_fork(fork, body);
            }
            Pattern::OneOrMore(part) => {
                let item = self.item(part);
                repeat(item, &[item], body);
            }
            Pattern::CommaList(part) => {
                let item = self.item(part);
                repeat(item, &[self.leaf(Leaf::Symbol(","), None), item], body);
            }
            Pattern::Node(kind, part) => {
                body.push(Op::Group { kind: self.language.kinds.id(kind), address: self.routine(part) });
            }
            Pattern::Lookahead { must_match, pattern } => {
                body.push(Op::Lookahead { must_match: *must_match, address: self.routine(pattern) });
            }
            Pattern::Position(position) => body.push(Op::Position(*position)),
            Pattern::Prefix(text) => body.push(Op::Prefix { symbol: self.language.symbols.id(text) }),
            Pattern::Mark(mark) => body.push(Op::Mark(*mark)),
        }
    }

    fn choice(&mut self, alternatives: &[Pattern], body: &mut Vec<Op>) {
        let is_symbol = |pattern: &Pattern| matches!(pattern, Pattern::Leaf(Leaf::Symbol(_), _));
        let mut ways = alternatives.chunk_by(|one, next| is_symbol(one) && is_symbol(next));
        let Some(last) = ways.next_back() else { return };
        let mut exits = Vec::new();
        for way in ways {
            let fork = open_fork(body);
            self.way(way, body);
            exits.push(reserve(body));
            close_fork(fork, body);
        }
        self.way(last, body);
        for exit in exits {
            body[exit] = Op::Jump { address: body.len() as u32 };
        }
    }

    /// One alternative, or a run of symbols, among which the parser can search.
    fn way(&mut self, alternatives: &[Pattern], body: &mut Vec<Op>) {
        if let [only] = alternatives {
            return self.emit(only, body);
        }
        let mut symbols = Vec::new();
        alternatives.iter().for_each(|symbol| self.emit(symbol, &mut symbols));
        symbols.sort_by_key(|op| op.symbol());
        symbols.dedup_by_key(|op| op.symbol());
        body.push(Op::OneOf { count: symbols.len() as u16 });
        body.extend(symbols);
    }

    /// One instruction for an item of a loop. The parser never goes back into an item, so a loop stays linear.
    fn item(&mut self, pattern: &Pattern) -> Op {
        match *pattern {
            Pattern::Leaf(leaf @ (Leaf::Symbol(_) | Leaf::Class(_)), kind) => self.leaf(leaf, kind),
            Pattern::Leaf(Leaf::Call(name), kind) => Op::CallItem {
                rule: self.language.rules.id(name),
                kind: kind.map_or(0, |kind| self.language.kinds.id(kind)),
            },
            _ => Op::Advance { address: self.routine(pattern) },
        }
    }

    fn leaf(&self, leaf: Leaf, kind: Option<&str>) -> Op {
        let Language { kinds, symbols, sets, rules, .. } = self.language;
        let kind = kind.map_or(0, |kind| kinds.id(kind));
        match leaf {
            Leaf::Symbol(text) => Op::Symbol { symbol: symbols.id(text), kind },
            Leaf::Class(name) => match lexeme(name) {
                Some(lexeme) => Op::Lexeme { lexeme, kind },
                None => Op::InSet { set: sets.id(name), kind },
            },
            Leaf::Call(name) => Op::Call { rule: rules.id(name), kind },
        }
    }
}

/// The exit of an inner choice often leads to that of an outer one, or to the end.
fn shorten_jumps(body: &mut [Op]) {
    for index in (0..body.len()).rev() {
        if let Op::Jump { address } = body[index]
            && let next @ (Op::Jump { .. } | Op::Accept) = body[address as usize]
        {
            body[index] = next;
        }
    }
}

fn reserve(body: &mut Vec<Op>) -> usize {
    body.push(Op::Fail);
    body.len() - 1
}

fn open_fork(body: &mut Vec<Op>) -> usize {
    let fork = reserve(body);
    body.extend([Op::Fail; Guard::PER_FORK as usize]);
    fork
}

/// Makes the code that comes next the fork's other way.
fn close_fork(fork: usize, body: &mut [Op]) {
    body[fork] = Op::Fork { address: body.len() as u32, may_be_empty: false };
}

fn repeat(first: Op, again: &[Op], body: &mut Vec<Op>) {
    body.push(first);
    let fork = open_fork(body);
    body.extend(again);
    body.push(Op::Jump { address: fork as u32 });
    close_fork(fork, body);
}
