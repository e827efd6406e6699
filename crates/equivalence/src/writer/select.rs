//! One `SELECT`: its list and its grouping.

use super::scope::{Column, Scope, is_same_name};
use super::{Query, Shape, Writer};
use crate::Database;
use crate::database::Type;

/// Some are the names of columns, which they then hide in `ORDER BY`.
const ALIASES: [&str; 10] =
    ["x", "y", "total", "net_sum", "topPick", "\"z\"", "\"Odd\"", "id", "weight", "label"];

/// A select list under way.
#[derive(Default)]
struct List {
    items: Vec<String>,
    columns: Vec<Column>,
    /// What `GROUP BY` lists, if the query groups.
    keys: Option<Vec<String>>,
}

impl List {
    fn has(&self, name: &str) -> bool {
        self.columns.iter().any(|column| is_same_name(&column.name, name))
    }
}

impl Writer<'_> {
    /// Also gives the scope, unless the query's rows are no longer those of its sources.
    pub(super) fn select(&self, shape: Shape, outer: &Scope) -> (Query, Option<Scope>) {
        let from = self.tables_and_filter(outer);
        let mut list = self.list(shape, &from.scope);
        let is_distinct = self.dice.chance(15);
        if is_distinct {
            list.items[0].insert_str(0, "DISTINCT ");
        }
        let comma = if self.database == Database::DuckDb && self.dice.chance(10) { "," } else { "" };
        let mut sql = format!("SELECT {}{comma} {}", list.items.join(", "), from.sql);
        if let Some(keys) = list.keys.as_ref().filter(|keys| !keys.is_empty()) {
            sql += &format!(" GROUP BY {}", keys.join(", "));
            sql +=
                &self.dice.maybe(25, || format!(" HAVING {} > 0", self.aggregate(Type::Number, &from.scope)));
        }
        let scope = (!is_distinct && list.keys.is_none()).then_some(from.scope);
        (Query { sql, is_ordered: false, columns: list.columns }, scope)
    }

    fn list(&self, shape: Shape, scope: &Scope) -> List {
        let mut list = List { keys: self.dice.chance(20).then(Vec::new), ..List::default() };
        let kinds = match shape {
            Shape::Typed(kinds) => kinds.to_vec(),
            _ => (0..self.dice.roll(1..=4)).map(|_| self.any_type()).collect(),
        };
        for kind in kinds {
            let may_be_wildcard = list.keys.is_none() && !matches!(shape, Shape::Typed(_));
            if !(may_be_wildcard && self.dice.chance(15) && self.push_wildcard(&mut list, shape, scope)) {
                self.push_item(&mut list, kind, shape, scope);
            }
        }
        list
    }

    /// Fails where it would repeat a name in a table.
    fn push_wildcard(&self, list: &mut List, shape: Shape, scope: &Scope) -> bool {
        let source = self.dice.pick(&scope.sources);
        let is_result = matches!(shape, Shape::Result);
        if !is_result && source.columns.iter().any(|column| list.has(&column.name)) {
            return false;
        }
        if self.dice.chance(50) && (is_result || scope.sources.len() == 1) {
            list.items.push("*".to_owned());
            list.columns.extend(scope.wildcard());
        } else {
            list.items.push(format!("{}.*", source.name));
            list.columns.extend(source.columns);
        }
        true
    }

    fn push_item(&self, list: &mut List, kind: Type, shape: Shape, scope: &Scope) {
        let (mut sql, own_name) = self.item(list, kind, scope);
        let may_stay = match &own_name {
            Some(name) => !list.has(name) || matches!(shape, Shape::Result),
            None => matches!(shape, Shape::Result),
        };
        let name = if may_stay && self.dice.chance(if own_name.is_some() { 60 } else { 20 }) {
            own_name.unwrap_or_default()
        } else {
            let self_alias = own_name.filter(|name| !list.has(name) && self.dice.chance(30));
            let alias = self_alias.unwrap_or_else(|| self.free_name(&ALIASES, |alias| list.has(alias)));
            sql += &self.alias_clause(&alias);
            alias
        };
        list.items.push(sql);
        list.columns.push(Column { name, kind });
    }

    /// An expression, and the name of its column if it is one.
    fn item(&self, list: &mut List, kind: Type, scope: &Scope) -> (String, Option<String>) {
        let own = scope.without_outer();
        let visible = if list.keys.is_some() { &own } else { scope };
        if let Some(reference) = visible.reference(kind, self.dice).filter(|_| self.dice.chance(50)) {
            if let Some(keys) = &mut list.keys {
                let position = (list.columns.len() + 1).to_string();
                keys.push(if self.dice.chance(30) { position } else { reference.sql.clone() });
            }
            let sql = if self.dice.chance(12) { format!("({})", reference.sql) } else { reference.sql };
            return (sql, Some(reference.column.name));
        }
        let sql = match kind {
            _ if list.keys.is_some() => self.aggregate(kind, scope),
            Type::Number if self.dice.chance(8) => {
                format!("COUNT(1) OVER (PARTITION BY {})", self.column(Type::Text, &own))
            }
            _ => self.value(kind, scope, self.dice.pick(&[1, 1, 2])),
        };
        (sql, None)
    }
}
