//! What surrounds a `SELECT`: `WITH`, set operations, `ORDER BY` and `LIMIT`.

use super::scope::{Column, Relation, Scope, is_same_name};
use super::{Query, Shape, Writer};

/// `recent` and `a` are also aliases, and `depots` hides a table.
const CTE_NAMES: [&str; 5] = ["recent", "totals", "Picked", "a", "depots"];

impl Writer<'_> {
    pub(super) fn query(&self, shape: Shape, outer: &Scope) -> Query {
        let tables_before = self.tables.borrow().len();
        let mut ctes = Vec::new();
        while self.nests(if matches!(shape, Shape::Result) { 35 } else { 10 }) {
            ctes.push(self.cte(tables_before));
        }
        let (mut query, mut scope) = self.select(shape, outer);
        while self.nests(12) {
            let kinds: Vec<_> = query.columns.iter().map(|column| column.kind).collect();
            let operator = self.dice.pick(&["UNION", "UNION", "UNION ALL", "EXCEPT"]);
            query.sql += &format!(" {operator} {}", self.select(Shape::Typed(&kinds), outer).0.sql);
            scope = None;
        }
        if self.dice.chance(if matches!(shape, Shape::Result) { 45 } else { 15 }) {
            self.order(&mut query, scope.as_ref());
        }
        self.tables.borrow_mut().truncate(tables_before);
        if !ctes.is_empty() {
            query.sql.insert_str(0, &format!("WITH {} ", ctes.join(", ")));
        }
        query
    }

    /// A list that gives columns new names by their position.
    pub(super) fn renaming(&self, columns: &mut [Column]) -> String {
        columns.iter_mut().zip(1..).for_each(|(column, number)| column.name = format!("c{number}"));
        format!(" ({})", columns.iter().map(|column| column.name.as_str()).collect::<Vec<_>>().join(", "))
    }

    /// The tables from `first_sibling` on are of the same `WITH`.
    fn cte(&self, first_sibling: usize) -> String {
        let Query { sql, mut columns, .. } = self.query(Shape::Table, &Scope::default());
        let is_sibling =
            |name: &str| self.tables.borrow()[first_sibling..].iter().any(|cte| cte.name == name);
        // To SQLite, a name that the body mentions would make it recursive.
        let name = self.free_name(&CTE_NAMES, |name| {
            is_sibling(name) || sql.contains(&format!(" {name} ")) || sql.ends_with(name)
        });
        let renaming = self.dice.maybe(15, || self.renaming(&mut columns));
        self.tables.borrow_mut().push(Relation { name: name.clone(), columns });
        format!("{name}{renaming} AS ({sql})")
    }

    /// Every column is a key, so rows that tie are the same, and a limit cuts in one place.
    fn order(&self, query: &mut Query, scope: Option<&Scope>) {
        let position_percent = self.dice.pick(&[0, 0, 30, 100]);
        let key = |(column, position): (&Column, usize)| {
            let namesakes = query.columns.iter().filter(|other| is_same_name(&other.name, &column.name));
            let is_nameable = !column.name.is_empty() && namesakes.count() == 1;
            if is_nameable && !self.dice.chance(position_percent) {
                column.name.clone()
            } else {
                position.to_string()
            }
        };
        let source_column =
            scope.and_then(|scope| scope.without_outer().reference(self.any_type(), self.dice));
        let first = source_column.filter(|_| self.dice.chance(50)).map(|reference| reference.sql);
        let keys = first.into_iter().chain(query.columns.iter().zip(1..).map(key));
        let directions = ["", "", " ASC", " DESC", " NULLS FIRST", " DESC NULLS LAST"];
        let keys: Vec<_> = keys.map(|key| key + self.dice.pick(&directions)).collect();
        query.sql += &format!(" ORDER BY {}{}", keys.join(", "), self.dice.pick(&["", " LIMIT 3"]));
        query.is_ordered = true;
    }
}
