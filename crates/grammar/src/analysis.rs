//! Checks each dialect's grammar, and gathers what lets the parser pass over ways that cannot match.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::Error;
use crate::ast::{Leaf, Pattern};
use crate::code::Program;
use crate::format::{FIRST_WORD, Guard, Op};
use crate::language::{Dialect, Language, Meaning};
use crate::starts::{Start, Starts};

#[derive(Debug)]
pub(crate) struct Analysis {
    pub(crate) dialects: Vec<Reach>,
    /// At the address of each fork, how its two ways can begin in any dialect that gets there.
    pub(crate) forks: Vec<[Start; 2]>,
}

/// What one dialect's parser can get to.
#[derive(Debug, Default)]
pub(crate) struct Reach {
    pub(crate) rules: Vec<(u16, Start)>,
    /// The punctuation that those rules and the dialect's sets mention.
    pub(crate) operators: BTreeSet<u16>,
    definitions: Vec<usize>,
}

pub(crate) fn analyse(language: &Language, program: &Program) -> Result<Analysis, Error> {
    let mut analysis = Analysis { dialects: Vec::new(), forks: vec![Default::default(); program.ops.len()] };
    for dialect in &language.dialects {
        let mut starts = Starts::new(language, program, dialect);
        let reach = Reach::of(language, dialect, &mut starts)?;
        for address in reach.definitions.iter().flat_map(|&index| program.extents[index].clone()) {
            if let Op::Fork { address: other, .. } = program.ops[address] {
                let [first_way, other_way] = &mut analysis.forks[address];
                *first_way = first_way.or(starts.at(address as u32 + 1 + Guard::PER_FORK)?);
                *other_way = other_way.or(starts.at(other)?);
            }
        }
        analysis.dialects.push(reach);
    }
    Ok(analysis)
}

impl Reach {
    fn of(language: &Language, dialect: &Dialect, starts: &mut Starts) -> Result<Self, Error> {
        let mut reach = Self::default();
        reach.operators.extend(dialect.members.iter().map(|member| member.1));
        let mut rules: Vec<u16> = language.natives.union(&language.hooks).copied().collect();
        let mut seen: FxHashSet<u16> = rules.iter().copied().collect();
        while let Some(rule) = rules.pop() {
            let callees = reach.visit(language.meaning(dialect, rule), language, dialect)?;
            rules.extend(callees.into_iter().filter(|&callee| seen.insert(callee)));
            reach.rules.push((rule, starts.of_rule(rule)?));
        }
        reach.operators.retain(|&symbol| symbol < FIRST_WORD);
        Ok(reach)
    }

    /// Notes a rule's definitions and the symbols that they mention, and gives the rules that they call.
    fn visit(&mut self, meaning: Meaning, language: &Language, dialect: &Dialect) -> Result<Vec<u16>, Error> {
        let Meaning::Defined(index) = meaning else { return Ok(Vec::new()) };
        self.definitions.push(index);
        let definition = &language.definitions[index];
        let (mut parts, mut callees) = (Vec::new(), Vec::new());
        definition.pattern.walk(&mut |part| parts.push(part));
        for part in parts {
            match *part {
                Pattern::Leaf(Leaf::Symbol(text), _) => _ = self.operators.insert(language.symbols.id(text)),
                Pattern::Super => callees.extend(self.visit(definition.inherited, language, dialect)?),
                Pattern::Leaf(Leaf::Call(name), _) => {
                    let rule = language.rules.id(name);
                    if language.meaning(dialect, rule) == Meaning::Undefined
                        && !language.hooks.contains(&rule)
                    {
                        let fault = format_args!("`{name}` is not defined in {}", dialect.name);
                        return Err(definition.place.error(fault));
                    }
                    callees.push(rule);
                }
                _ => {}
            }
        }
        Ok(callees)
    }
}
