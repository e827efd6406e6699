//! `FROM`, its joins, and `WHERE`.

use super::scope::{Relation, Scope, is_same_name};
use super::{Shape, Writer};
use crate::Database;

/// Few, so that nested queries reuse them; and some are the names of tables and columns.
const ALIASES: [&str; 9] = ["a", "b", "c", "p", "T", "\"q\"", "scans", "recent", "label"];

const JOINS: [&str; 8] =
    ["JOIN", "JOIN", "JOIN", "INNER JOIN", "LEFT JOIN", "LEFT OUTER JOIN", "RIGHT JOIN", "FULL JOIN"];

pub(super) struct FromClause {
    pub(super) sql: String,
    pub(super) scope: Scope,
    /// Join conditions that are left to `WHERE`.
    filters: Vec<String>,
    has_comma: bool,
}

impl Writer<'_> {
    pub(super) fn tables_and_filter(&self, outer: &Scope) -> FromClause {
        let mut scope = outer.nested(self.dice);
        let (first, relation) = self.source(&scope, outer);
        scope.sources.push(relation);
        let mut from =
            FromClause { sql: format!("FROM {first}"), scope, filters: Vec::new(), has_comma: false };
        for _ in 0..self.dice.pick(&[0, 0, 0, 1, 1, 2]) {
            self.join(&mut from, outer);
        }
        if self.dice.chance(40) {
            let place = self.dice.roll(0..=from.filters.len() as u32) as usize;
            from.filters.insert(place, self.condition(&from.scope, self.dice.roll(0..=1)));
        }
        if !from.filters.is_empty() {
            from.sql += &format!(" WHERE {}", from.filters.join(" AND "));
        }
        from
    }

    fn source(&self, scope: &Scope, outer: &Scope) -> (String, Relation) {
        let (sql, mut relation) = if self.nests(30) {
            // A subquery sees the queries around its own, but not the sources beside it.
            let query = self.query(Shape::Table, outer);
            (format!("({})", query.sql), Relation { name: String::new(), columns: query.columns })
        } else {
            let table = self.table();
            (table.name.clone(), table)
        };
        if !relation.name.is_empty() && !scope.has_source(&relation.name) && self.dice.chance(35) {
            return (sql, relation);
        }
        relation.name = self.free_name(&ALIASES, |alias| scope.has_source(alias));
        let mut sql = sql + &self.alias_clause(&relation.name);
        if self.database != Database::Sqlite && self.dice.chance(6) {
            sql += &self.renaming(&mut relation.columns);
        }
        (sql, relation)
    }

    /// The latest common table expression is the likeliest.
    fn table(&self) -> Relation {
        let tables = self.tables.borrow();
        let chosen = if self.dice.chance(30) {
            tables.len()
        } else {
            self.dice.roll(1..=tables.len() as u32) as usize
        };
        let shadowing = tables.iter().rfind(|table| is_same_name(&table.name, &tables[chosen - 1].name));
        shadowing.unwrap_or(&tables[chosen - 1]).clone()
    }

    fn join(&self, from: &mut FromClause, outer: &Scope) {
        let (source, relation) = self.source(&from.scope, outer);
        let link = self.link(&self.dice.pick(&from.scope.sources), &relation);
        let (join, shared) = (self.dice.pick(&JOINS), self.shared_column(&from.scope, &relation));
        from.scope.sources.push(relation);
        // After a comma, a join would not see the sources before it.
        let form = if from.has_comma { 0 } else { self.dice.roll(0..=9) };
        from.sql += &match (form, shared) {
            (0, _) => {
                from.has_comma = true;
                from.filters.push(link);
                format!(", {source}")
            }
            (1 | 2, _) => {
                from.filters.push(link);
                format!(" {} {source}", if self.database == Database::Sqlite { join } else { "CROSS JOIN" })
            }
            (3..=5, Some(column)) => {
                from.scope.merged.push(column.clone());
                format!(" {join} {source} USING ({column})")
            }
            _ => self.join_on(join, &source, &link, &from.scope),
        };
    }

    fn join_on(&self, join: &str, source: &str, link: &str, scope: &Scope) -> String {
        // PostgreSQL runs a full join only on an equality.
        let is_refused = self.database == Database::Postgres && join == "FULL JOIN" && !link.contains(" = ");
        let more = self.dice.maybe(25, || format!(" AND {}", self.condition(&scope.without_outer(), 0)));
        format!(" {} {source} ON {link}{more}", if is_refused { "LEFT JOIN" } else { join })
    }

    /// A column that `USING` can name.
    fn shared_column(&self, scope: &Scope, joined: &Relation) -> Option<String> {
        let shared = joined.columns.iter().filter(|column| {
            let earlier = scope.sources.iter().flat_map(|source| &source.columns);
            let namesakes: Vec<_> = earlier.filter(|other| is_same_name(&other.name, &column.name)).collect();
            let merges = scope.merged.iter().filter(|name| is_same_name(name, &column.name)).count();
            namesakes.len() == merges + 1 && namesakes.iter().all(|other| other.kind == column.kind)
        });
        self.dice.pick_if_any(shared).map(|column| column.name.clone())
    }
}
