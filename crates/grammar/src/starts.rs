//! Works out which tokens the code at each address can begin with, in one dialect.

use crate::Error;
use crate::code::Program;
use crate::format::{CLASSES, FIRST_WORD, Guard, Op, Position, lexeme_class, symbol_class};
use crate::language::{Dialect, Language, Meaning, lexeme};

/// How some code can begin. It may name too many tokens, but never too few.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Start {
    classes: [u64; CLASSES / 64],
    pub(crate) may_be_empty: bool,
}

impl Start {
    const NEVER: Self = Self { classes: [0; CLASSES / 64], may_be_empty: false };
    const EMPTY: Self = Self { may_be_empty: true, ..Self::NEVER };
    const ANY_TOKEN: Self = Self { classes: [u64::MAX; CLASSES / 64], may_be_empty: false };

    fn of(classes: impl IntoIterator<Item = u8>) -> Self {
        let mut start = Self::NEVER;
        classes.into_iter().for_each(|class| start.classes[usize::from(class / 64)] |= 1 << (class % 64));
        start
    }

    fn of_lexeme(code: u16) -> Self {
        let symbols = match code {
            _ if Some(code) == lexeme("word") => FIRST_WORD..FIRST_WORD + CLASSES as u16,
            _ if Some(code) == lexeme("punctuation") => 1..FIRST_WORD,
            _ => 0..0,
        };
        Self::of(symbols.map(symbol_class).chain([lexeme_class(code as u8)]))
    }

    pub(crate) fn or(mut self, other: Self) -> Self {
        self.classes.iter_mut().zip(other.classes).for_each(|(mine, theirs)| *mine |= theirs);
        self.may_be_empty |= other.may_be_empty;
        self
    }

    fn not_empty(self) -> Self {
        Self { may_be_empty: false, ..self }
    }

    /// Whether the code may match where the next token is of this class.
    pub(crate) fn admits(self, class: usize) -> bool {
        self.may_be_empty || self.classes[class / 64] >> (class % 64) & 1 != 0
    }

    /// The tokens that the code can take first.
    pub(crate) fn guard(self) -> Guard {
        Guard(self.classes.into_iter().fold(0, |columns, row| columns | row))
    }
}

pub(crate) struct Starts<'a> {
    language: &'a Language<'a>,
    program: &'a Program,
    dialect: &'a Dialect<'a>,
    by_address: Vec<Option<Start>>,
    /// The definitions that are being worked out.
    pending: Vec<usize>,
}

impl<'a> Starts<'a> {
    pub(crate) fn new(language: &'a Language, program: &'a Program, dialect: &'a Dialect) -> Self {
        Self { language, program, dialect, by_address: vec![None; program.ops.len()], pending: Vec::new() }
    }

    pub(crate) fn of_rule(&mut self, rule: u16) -> Result<Start, Error> {
        match self.language.meaning(self.dialect, rule) {
            Meaning::Undefined => Ok(Start::NEVER),
            Meaning::Native => self.of_native(rule),
            Meaning::Defined(index) => self.of_definition(index),
        }
    }

    fn of_native(&mut self, rule: u16) -> Result<Start, Error> {
        self.language.leads.get(&rule).map_or(Ok(Start::ANY_TOKEN), |&lead| self.of_definition(lead))
    }

    fn of_definition(&mut self, index: usize) -> Result<Start, Error> {
        if self.pending.contains(&index) {
            let definition = &self.language.definitions[index];
            let (name, dialect) =
                (&self.language.rules.all()[usize::from(definition.rule)], self.dialect.name);
            return Err(definition.place.error(format_args!("`{name}` begins with itself in {dialect}")));
        }
        self.pending.push(index);
        let start = self.at(self.program.addresses[index]);
        self.pending.pop();
        start
    }

    /// From an address to the end of its routine.
    pub(crate) fn at(&mut self, address: u32) -> Result<Start, Error> {
        if let Some(known) = self.by_address[address as usize] {
            return Ok(known);
        }
        let mut start = self.of_op(address)?;
        let op = self.program.ops[address as usize];
        if start.may_be_empty && !matches!(op, Op::Accept | Op::Fork { .. } | Op::Jump { .. }) {
            start = start.not_empty().or(self.at(address + 1)?);
        }
        self.by_address[address as usize] = Some(start);
        Ok(start)
    }

    fn of_op(&mut self, address: u32) -> Result<Start, Error> {
        Ok(match self.program.ops[address as usize] {
            Op::Fail => Start::NEVER,
            Op::Symbol { symbol, .. } => Start::of([symbol_class(symbol)]),
            Op::OneOf { count } => {
                let symbols = &self.program.ops[address as usize + 1..][..count.into()];
                Start::of(symbols.iter().filter_map(|op| op.symbol()).map(symbol_class))
            }
            Op::Lexeme { lexeme, .. } => Start::of_lexeme(lexeme),
            Op::InSet { set, .. } => {
                let members = self.dialect.members.range((set, 0)..(set + 1, 0));
                Start::of(members.map(|&(_, symbol)| symbol_class(symbol)))
            }
            Op::Call { rule, .. } => self.of_rule(rule)?,
            Op::CallItem { rule, .. } => self.of_rule(rule)?.not_empty(),
            Op::Native { rule } => self.of_native(rule)?,
            Op::Advance { address } => self.at(address)?.not_empty(),
            Op::Group { address, .. }
            | Op::Jump { address }
            | Op::Lookahead { must_match: true, address } => self.at(address)?,
            Op::Fork { address: other, .. } => self.at(address + 1 + Guard::PER_FORK)?.or(self.at(other)?),
            // The parser ends the text with a token that nothing matches.
            Op::Position(Position::End) => lexeme("unlexable").map_or(Start::ANY_TOKEN, Start::of_lexeme),
            Op::Accept | Op::Lookahead { .. } | Op::Position(_) | Op::Prefix { .. } | Op::Mark(_) => {
                Start::EMPTY
            }
        })
    }
}
