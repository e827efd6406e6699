//! Checks each dialect's grammar, and works out which tokens each of its rules can begin with.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Error;
use crate::ast::{Leaf, Pattern};
use crate::format::{FILTER_BITS, FIRST_WORD, FIRST_WORD_BIT, Filter, Position, filter_bit};
use crate::language::{Definition, Dialect, Language, Meaning, lexeme};

#[derive(Debug, Default)]
pub(crate) struct Analysis {
    /// For each rule that the dialect's parser can reach.
    pub(crate) filters: FxHashMap<u16, Filter>,
    /// The punctuation that those rules and the dialect's sets mention.
    pub(crate) operators: BTreeSet<u16>,
}

pub(crate) fn analyse(language: &Language) -> Result<Vec<Analysis>, Error> {
    let analyse = |dialect| Analyser { language, dialect, starts: FxHashMap::default() }.run();
    language.dialects.iter().map(analyse).collect()
}

/// How a pattern can begin.
#[derive(Clone, Copy)]
struct Start {
    filter: Filter,
    may_be_empty: bool,
}

impl Start {
    const NEVER: Self = Self { filter: [0; FILTER_BITS / 8], may_be_empty: false };
    const EMPTY: Self = Self { filter: [0; FILTER_BITS / 8], may_be_empty: true };
    const ANY_TOKEN: Self = Self { filter: [0xFF; FILTER_BITS / 8], may_be_empty: false };

    fn of(bits: impl IntoIterator<Item = usize>) -> Self {
        let mut start = Self::NEVER;
        bits.into_iter().for_each(|bit| start.filter[bit / 8] |= 1 << (bit % 8));
        start
    }

    fn or(mut self, other: Self) -> Self {
        self.filter.iter_mut().zip(other.filter).for_each(|(mine, theirs)| *mine |= theirs);
        self.may_be_empty |= other.may_be_empty;
        self
    }
}

struct Analyser<'a> {
    language: &'a Language<'a>,
    dialect: &'a Dialect<'a>,
    /// By definition; `None` while it is being worked out.
    starts: FxHashMap<usize, Option<Start>>,
}

impl Analyser<'_> {
    fn run(mut self) -> Result<Analysis, Error> {
        let (language, dialect) = (self.language, self.dialect);
        let mut analysis = Analysis::default();
        analysis.operators.extend(dialect.members.iter().map(|member| member.1));
        let mut rules: Vec<u16> = language.natives.union(&language.hooks).copied().collect();
        let mut seen: FxHashSet<u16> = rules.iter().copied().collect();
        while let Some(rule) = rules.pop() {
            let meaning = language.meaning(dialect, rule);
            for callee in self.visit(meaning, &mut analysis.operators)? {
                if seen.insert(callee) {
                    rules.push(callee);
                }
            }
            let start = self.start_of(meaning)?;
            analysis.filters.insert(rule, if start.may_be_empty { Start::ANY_TOKEN } else { start }.filter);
        }
        analysis.operators.retain(|&symbol| symbol < FIRST_WORD);
        Ok(analysis)
    }

    /// Notes the symbols that a rule mentions, and gives the rules that it calls.
    fn visit(&self, meaning: Meaning, symbols: &mut BTreeSet<u16>) -> Result<Vec<u16>, Error> {
        let (Meaning::Defined(index), language) = (meaning, self.language) else { return Ok(Vec::new()) };
        let definition = &language.definitions[index];
        let (mut parts, mut callees) = (Vec::new(), Vec::new());
        definition.pattern.walk(&mut |part| parts.push(part));
        for part in parts {
            match *part {
                Pattern::Leaf(Leaf::Symbol(text), _) => _ = symbols.insert(language.symbols.id(text)),
                Pattern::Super => callees.extend(self.visit(definition.inherited, symbols)?),
                Pattern::Leaf(Leaf::Call(name), _) => {
                    let rule = language.rules.id(name);
                    if language.meaning(self.dialect, rule) == Meaning::Undefined
                        && !language.hooks.contains(&rule)
                    {
                        let dialect = self.dialect.name;
                        return Err(definition
                            .place
                            .error(format_args!("`{name}` is not defined in {dialect}")));
                    }
                    callees.push(rule);
                }
                _ => {}
            }
        }
        Ok(callees)
    }

    fn start_of(&mut self, meaning: Meaning) -> Result<Start, Error> {
        let index = match meaning {
            Meaning::Undefined => return Ok(Start::NEVER),
            Meaning::Native => return Ok(Start::ANY_TOKEN),
            Meaning::Defined(index) => index,
        };
        let definition = &self.language.definitions[index];
        if let Some(known) = self.starts.get(&index) {
            let (name, dialect) =
                (&self.language.rules.all()[usize::from(definition.rule)], self.dialect.name);
            return known.ok_or_else(|| {
                definition.place.error(format_args!("`{name}` begins with itself in {dialect}"))
            });
        }
        self.starts.insert(index, None);
        let start = self.start(&definition.pattern, definition)?;
        self.starts.insert(index, Some(start));
        Ok(start)
    }

    fn start(&mut self, pattern: &Pattern, owner: &Definition) -> Result<Start, Error> {
        Ok(match pattern {
            Pattern::Leaf(Leaf::Symbol(text), _) => {
                Start::of([filter_bit(0, self.language.symbols.id(text))])
            }
            Pattern::Leaf(Leaf::Class(name), _) => self.class(name),
            Pattern::Leaf(Leaf::Call(name), _) => {
                self.start_of(self.language.meaning(self.dialect, self.language.rules.id(name)))?
            }
            Pattern::Super => self.start_of(owner.inherited)?,
            Pattern::Never => Start::NEVER,
            Pattern::Sequence(parts) => {
                let mut start = Start::EMPTY;
                for part in parts {
                    if start.may_be_empty {
                        start = Start { may_be_empty: false, ..start }.or(self.start(part, owner)?);
                    }
                }
                start
            }
            Pattern::Choice(parts) => {
                parts.iter().try_fold(Start::NEVER, |start, part| Ok(start.or(self.start(part, owner)?)))?
            }
            Pattern::Optional(part) => self.start(part, owner)?.or(Start::EMPTY),
            Pattern::OneOrMore(part)
            | Pattern::CommaList(part)
            | Pattern::Node(_, part)
            | Pattern::Lookahead { must_match: true, pattern: part } => self.start(part, owner)?,
            Pattern::Position(Position::End) => Start::ANY_TOKEN,
            Pattern::Lookahead { .. } | Pattern::Position(_) | Pattern::Prefix(_) | Pattern::Mark(_) => {
                Start::EMPTY
            }
        })
    }

    fn class(&self, name: &str) -> Start {
        match (name, lexeme(name)) {
            ("word", _) => Start::of((FIRST_WORD_BIT..FILTER_BITS).chain([0])),
            ("punctuation", _) => Start::of(1..FIRST_WORD_BIT),
            (_, Some(lexeme)) => Start::of([lexeme.into()]),
            (_, None) => {
                let set = self.language.sets.id(name);
                Start::of(
                    self.dialect.members.range((set, 0)..(set + 1, 0)).map(|member| filter_bit(0, member.1)),
                )
            }
        }
    }
}
