//! The names that an expression may use.

use crate::database::{Table, Type};
use crate::dice::Dice;

#[derive(Clone)]
pub(super) struct Column {
    /// As it is written, with any quotes. Empty for an expression without an alias.
    pub(super) name: String,
    pub(super) kind: Type,
}

#[derive(Clone)]
pub(super) struct Relation {
    pub(super) name: String,
    pub(super) columns: Vec<Column>,
}

#[derive(Clone, Default)]
pub(super) struct Scope {
    pub(super) sources: Vec<Relation>,
    /// The sources of the queries around it.
    outer: Vec<Relation>,
    /// Columns that `USING` has made one.
    pub(super) merged: Vec<String>,
    /// How often a column goes without its table, where it can.
    bare_percent: u32,
}

/// A column as an expression.
#[derive(Clone)]
pub(super) struct Reference {
    pub(super) sql: String,
    pub(super) column: Column,
}

pub(super) fn is_same_name(one: &str, other: &str) -> bool {
    one.trim_matches('"').eq_ignore_ascii_case(other.trim_matches('"'))
}

impl From<&Table> for Relation {
    fn from(table: &Table) -> Self {
        let columns = table.columns.iter().map(|&(name, kind)| Column { name: name.into(), kind });
        Self { name: table.name.into(), columns: columns.collect() }
    }
}

impl Relation {
    pub(super) fn has(&self, name: &str) -> bool {
        self.columns.iter().any(|column| is_same_name(&column.name, name))
    }
}

impl Scope {
    /// That of a subquery, before it has sources.
    pub(super) fn nested(&self, dice: &Dice) -> Self {
        let visible = self.outer.iter().filter(|outer| !self.has_source(&outer.name));
        let outer = visible.chain(&self.sources).cloned().collect();
        Self { outer, bare_percent: dice.pick(&[0, 50, 100]), ..Self::default() }
    }

    /// An aggregate or a grouping key must not be of an outer query.
    pub(super) fn without_outer(&self) -> Self {
        Self { outer: Vec::new(), ..self.clone() }
    }

    pub(super) fn has_source(&self, name: &str) -> bool {
        self.sources.iter().any(|source| is_same_name(&source.name, name))
    }

    /// The columns of `*`, each merged one once. Databases differ on where that one stands.
    pub(super) fn wildcard(&self) -> Vec<Column> {
        let mut columns: Vec<_> = self.sources.iter().flat_map(|source| source.columns.clone()).collect();
        for merged in &self.merged {
            if let Some(copy) = columns.iter().rposition(|column| is_same_name(&column.name, merged)) {
                columns.remove(copy);
            }
        }
        columns
    }

    pub(super) fn reference(&self, kind: Type, dice: &Dice) -> Option<Reference> {
        let outer = self.outer.iter().filter(|outer| !self.has_source(&outer.name) && dice.chance(40));
        let columns = self.sources.iter().chain(outer).flat_map(|source| {
            source.columns.iter().filter(|column| column.kind == kind).map(move |column| (source, column))
        });
        let (source, column) = dice.pick_if_any(columns)?;
        let needs_no_quotes = !column.name.starts_with('"') && column.name == column.name.to_lowercase();
        let quote = if needs_no_quotes && dice.chance(5) { "\"" } else { "" };
        let is_bare = self.is_unambiguous(source, &column.name) && dice.chance(self.bare_percent);
        let qualifier = if is_bare { String::new() } else { format!("{}.", source.name) };
        Some(Reference { sql: format!("{qualifier}{quote}{}{quote}", column.name), column: column.clone() })
    }

    fn is_unambiguous(&self, source: &Relation, name: &str) -> bool {
        let count = |sources: &[Relation]| sources.iter().filter(|source| source.has(name)).count();
        let merges = self.merged.iter().filter(|merged| is_same_name(merged, name)).count();
        if self.has_source(&source.name) {
            count(&self.sources) == merges + 1
        } else {
            count(&self.sources) == 0 && count(&self.outer) == 1
        }
    }
}
