//! All grammar files together: the names that they use, and what each dialect inherits and changes.

use std::collections::BTreeSet;
use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ast::{Directive, File, Leaf, Pattern, Production};
use crate::format::{FIRST_WORD, LEXEMES, OPERATOR_SET};
use crate::names::{Names, Symbols};
use crate::{Error, Place};

/// The folder of the files that unrelated dialects share through `@include`.
const MODULES: &str = "modules";

/// What a rule means in a dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Undefined,
    Native,
    /// An index of [`Language::definitions`].
    Defined(usize),
}

#[derive(Debug)]
pub(crate) struct Definition<'s> {
    pub(crate) place: Place<'s>,
    pub(crate) rule: u16,
    pub(crate) pattern: Pattern<'s>,
    /// What `super` stands for in the pattern.
    pub(crate) inherited: Meaning,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Dialect<'s> {
    pub(crate) name: &'s str,
    pub(crate) parent: Option<&'s str>,
    pub(crate) features: BTreeSet<u16>,
    /// Pairs of a set and a symbol in it.
    pub(crate) members: BTreeSet<(u16, u16)>,
    definitions: FxHashMap<u16, usize>,
}

/// A sign that the Rust code knows by name.
#[derive(Debug)]
pub(crate) struct Punctuation<'s> {
    pub(crate) name: &'s str,
    pub(crate) symbol: u16,
    pub(crate) kind: u16,
}

#[derive(Debug, Default)]
pub(crate) struct Language<'s> {
    pub(crate) kinds: Names,
    pub(crate) supertypes: FxHashMap<u16, u16>,
    pub(crate) symbols: Symbols,
    pub(crate) punctuation: Vec<Punctuation<'s>>,
    pub(crate) sets: Names,
    pub(crate) features: Names,
    pub(crate) rules: Names,
    /// The rules that the core parser implements.
    pub(crate) natives: BTreeSet<u16>,
    /// For some of those, a definition that says only how the core's reading begins.
    pub(crate) leads: FxHashMap<u16, usize>,
    /// The rules that the core parser calls.
    pub(crate) hooks: BTreeSet<u16>,
    pub(crate) definitions: Vec<Definition<'s>>,
    /// In the order of their names.
    pub(crate) dialects: Vec<Dialect<'s>>,
}

impl<'s> Language<'s> {
    pub(crate) fn new(files: &[File<'s>]) -> Result<Self, Error> {
        let mut language = Self::default();
        for kind in ["file", "keyword"].into_iter().chain(LEXEMES.map(|(_, kind)| kind)) {
            language.kinds.add(kind);
        }
        language.sets.add(OPERATOR_SET);
        language.symbols.add(",");
        let shared = files.iter().filter(|file| file.dialect.is_none());
        for directive in shared.clone().flat_map(|file| &file.directives) {
            language.declare(directive)?;
        }
        for production in shared.flat_map(|file| &file.productions) {
            language.add_lead(production)?;
        }
        for name in files.iter().filter_map(|file| file.dialect).filter(|&name| name != MODULES) {
            language.dialect(name, files, 0)?;
        }
        language.dialects.sort_by_key(|dialect| dialect.name);
        language.check_all_used()?;
        Ok(language)
    }

    pub(crate) fn meaning(&self, dialect: &Dialect, rule: u16) -> Meaning {
        match dialect.definitions.get(&rule) {
            Some(&definition) => Meaning::Defined(definition),
            None if self.natives.contains(&rule) => Meaning::Native,
            None => Meaning::Undefined,
        }
    }

    /// The kind of the node that a rule makes; 0 if its name starts with `_`, and so it makes none.
    pub(crate) fn node_kind(&self, rule: u16) -> u16 {
        self.kinds.get(&self.rules.all()[usize::from(rule)]).unwrap_or(0)
    }

    fn rule(&mut self, name: &str) -> u16 {
        if !name.starts_with('_') {
            self.kinds.add(name);
        }
        self.rules.add(name)
    }

    fn declare(&mut self, directive: &Directive<'s>) -> Result<(), Error> {
        if let ("punctuation", &[name, text, kind]) = (directive.name, directive.items.as_slice()) {
            let (symbol, kind) = (self.symbols.add(text), self.kinds.add(kind));
            self.punctuation.push(Punctuation { name, symbol, kind });
            return Ok(());
        }
        for item in &directive.items {
            match directive.name {
                "kinds" => _ = self.kinds.add(item),
                "subtypes" => {
                    _ = self.supertypes.insert(self.kinds.add(item), self.kinds.add(directive.subject))
                }
                "words" => _ = self.symbols.add(item),
                "sets" if self.sets.add(item) < 32 => {}
                "features" if self.features.add(item) < 128 => {}
                "sets" | "features" => return Err(directive.place.error("the table of these is full")),
                "native" | "hooks" => {
                    let rule = self.rule(item);
                    if directive.name == "native" { &mut self.natives } else { &mut self.hooks }.insert(rule);
                }
                other => return Err(directive.place.error(format_args!("`@{other}` cannot be used here"))),
            }
        }
        if self.supertypes.values().collect::<FxHashSet<_>>().len() > u32::BITS as usize {
            return Err(directive.place.error("the table of supertypes is full"));
        }
        Ok(())
    }

    fn add_lead(&mut self, production: &Production<'s>) -> Result<(), Error> {
        let name = production.name;
        let native = self.rules.get(name).filter(|rule| self.natives.contains(rule));
        let rule = native.ok_or_else(|| production.place.error(format_args!("`{name}` is not native")))?;
        self.leads.insert(rule, self.definitions.len());
        self.define(&mut Dialect::default(), production)
    }

    /// Works out a dialect, after its ancestors.
    fn dialect(&mut self, name: &'s str, files: &[File<'s>], depth: usize) -> Result<usize, Error> {
        if let Some(known) = self.dialects.iter().position(|dialect| dialect.name == name) {
            return Ok(known);
        }
        let own = files.iter().filter(|file| file.dialect == Some(name));
        let directives = own.clone().flat_map(|file| &file.directives);
        let mut dialect = Dialect::default();
        if let Some(extends) = directives.clone().find(|directive| directive.name == "extends") {
            let parent = extends.items.first().copied().unwrap_or_default();
            if depth > files.len() || !files.iter().any(|file| file.dialect == Some(parent)) {
                return Err(extends.place.error(format_args!("`{parent}` is not a dialect")));
            }
            let index = self.dialect(parent, files, depth + 1)?;
            dialect = Dialect { parent: Some(parent), ..self.dialects[index].clone() };
        }
        dialect.name = name;
        for include in directives.filter(|directive| directive.name == "include") {
            for module in &include.items {
                let missing = || include.place.error(format_args!("`{module}` is not a module"));
                self.add_layer(&mut dialect, &[find_module(files, module).ok_or_else(missing)?])?;
            }
        }
        self.add_layer(&mut dialect, &own.collect::<Vec<_>>())?;
        self.dialects.push(dialect);
        Ok(self.dialects.len() - 1)
    }

    /// Lays files over what the dialect has so far.
    fn add_layer(&mut self, dialect: &mut Dialect, files: &[&File<'s>]) -> Result<(), Error> {
        for file in files {
            let is_linking = |name| file.dialect != Some(MODULES) && matches!(name, "extends" | "include");
            for directive in file.directives.iter().filter(|directive| !is_linking(directive.name)) {
                self.apply(dialect, directive)?;
            }
        }
        let mut productions: Vec<_> = files.iter().flat_map(|file| &file.productions).collect();
        productions.sort_by_key(|production| production.adds_alternatives);
        let mut defined = FxHashSet::default();
        for production in productions {
            if !production.adds_alternatives && !defined.insert(production.name) {
                return Err(production.place.error(format_args!("`{}` is defined twice", production.name)));
            }
            self.define(dialect, production)?;
        }
        Ok(())
    }

    fn apply(&mut self, dialect: &mut Dialect, directive: &Directive) -> Result<(), Error> {
        let find = |names: &Names, name: &str, what: &str| {
            names.get(name).ok_or_else(|| directive.place.error(format_args!("`{name}` is not a {what}")))
        };
        let set = || find(&self.sets, directive.subject, "set");
        if directive.name == "replace" {
            let set = set()?;
            dialect.members.retain(|member| member.0 != set);
        }
        for item in &directive.items {
            match directive.name {
                "enable" => dialect.features.insert(find(&self.features, item, "feature")?),
                "disable" => dialect.features.remove(&find(&self.features, item, "feature")?),
                "add" | "replace" => dialect.members.insert((set()?, self.symbols.add(item))),
                "remove" => dialect.members.remove(&(set()?, self.symbols.add(item))),
                other => return Err(directive.place.error(format_args!("`@{other}` cannot be used here"))),
            };
        }
        Ok(())
    }

    fn define(&mut self, dialect: &mut Dialect, production: &Production<'s>) -> Result<(), Error> {
        let (place, rule) = (production.place, self.rule(production.name));
        let inherited = self.meaning(dialect, rule);
        let mut pattern = production.pattern.clone();
        if production.adds_alternatives {
            pattern = Pattern::Choice(vec![pattern, Pattern::Super]);
        }
        let mut parts = Vec::new();
        pattern.walk(&mut |part| parts.push(part));
        for part in parts {
            if matches!(part, Pattern::Super)
                && inherited == Meaning::Undefined
                && !self.hooks.contains(&rule)
            {
                return Err(place.error(format_args!("there is no `{}` to add to", production.name)));
            }
            self.add_names(part).map_err(|message| place.error(message))?;
        }
        dialect.definitions.insert(rule, self.definitions.len());
        self.definitions.push(Definition { place, rule, pattern, inherited });
        Ok(())
    }

    fn add_names(&mut self, pattern: &Pattern) -> Result<(), String> {
        if let Pattern::Leaf(_, Some(kind)) | Pattern::Node(kind, _) = pattern {
            self.kinds.add(kind);
        }
        match *pattern {
            Pattern::Leaf(Leaf::Symbol(text), _) | Pattern::Prefix(text) => _ = self.symbols.add(text),
            Pattern::Leaf(Leaf::Call(name), _) => _ = self.rule(name),
            Pattern::Leaf(Leaf::Class(name), _) if lexeme(name).or(self.sets.get(name)).is_none() => {
                return Err(format!("`%{name}` is neither a lexeme nor a set"));
            }
            _ => {}
        }
        if self.symbols.punctuation.all().len() >= FIRST_WORD.into() {
            return Err("the table of punctuation is full".into());
        }
        Ok(())
    }

    fn check_all_used(&self) -> Result<(), Error> {
        let mut used: FxHashSet<u16> = self.natives.union(&self.hooks).copied().collect();
        for definition in &self.definitions {
            definition.pattern.walk(&mut |part| {
                if let Pattern::Leaf(Leaf::Call(name), _) = part {
                    used.insert(self.rules.id(name));
                }
            });
        }
        match self.definitions.iter().find(|definition| !used.contains(&definition.rule)) {
            Some(Definition { place, rule, .. }) => {
                Err(place.error(format_args!("nothing uses `{}`", self.rules.all()[usize::from(*rule)])))
            }
            None => Ok(()),
        }
    }
}

fn find_module<'f, 's>(files: &'f [File<'s>], name: &str) -> Option<&'f File<'s>> {
    let has_name = |file: &File| Path::new(file.path).file_stem().is_some_and(|stem| stem == name);
    files.iter().find(|file| file.dialect == Some(MODULES) && has_name(file))
}

/// The code of the lexeme with this name.
pub(crate) fn lexeme(name: &str) -> Option<u16> {
    LEXEMES.iter().position(|&(lexeme, _)| lexeme == name).map(|index| index as u16)
}
