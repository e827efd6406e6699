//! Writes well-typed queries in the habits that the rules object to.

mod conditions;
mod from;
mod query;
mod scope;
mod select;
mod values;

use std::cell::{Cell, RefCell};

use self::scope::{Column, Relation, Scope};
use crate::Database;
use crate::database::{TABLES, Type};
use crate::dice::Dice;

/// Keeps the joins of nested queries small enough to run in a moment.
const MOST_SUBQUERIES: u32 = 4;

pub(crate) struct Writer<'d> {
    database: Database,
    dice: &'d Dice,
    /// The tables, then the common table expressions in sight.
    tables: RefCell<Vec<Relation>>,
    subqueries_left: Cell<u32>,
}

pub(crate) struct Query {
    pub(crate) sql: String,
    pub(crate) is_ordered: bool,
    columns: Vec<Column>,
}

/// What the place of a query asks of its columns.
#[derive(Clone, Copy)]
enum Shape<'a> {
    /// The statement's own: columns may lack a name or share one.
    Result,
    /// Each column has a name of its own.
    Table,
    Typed(&'a [Type]),
}

impl<'d> Writer<'d> {
    pub(crate) fn new(database: Database, dice: &'d Dice) -> Self {
        let tables = RefCell::new(TABLES.iter().map(Relation::from).collect());
        Self { database, dice, tables, subqueries_left: Cell::new(dice.roll(0..=MOST_SUBQUERIES)) }
    }

    pub(crate) fn statement(&self) -> Query {
        let mut query = self.query(Shape::Result, &Scope::default());
        if self.database != Database::Sqlite && self.dice.chance(5) {
            query.sql = format!("({})", query.sql);
        }
        query.sql += self.dice.pick(&["", "\n", ";", ";\n", " ;\n", ";;\n"]);
        query
    }

    /// Whether one more query is to be nested.
    fn nests(&self, percent: u32) -> bool {
        let nests = self.subqueries_left.get() > 0 && self.dice.chance(percent);
        self.subqueries_left.update(|left| left - u32::from(nests));
        nests
    }

    fn any_type(&self) -> Type {
        self.dice.pick(&[Type::Number, Type::Number, Type::Number, Type::Text, Type::Text, Type::Truth])
    }

    /// One of these names that is not taken, or else a numbered one.
    fn free_name(&self, names: &[&str], is_taken: impl Fn(&str) -> bool) -> String {
        let free = self.dice.pick_if_any(names.iter().filter(|name| !is_taken(name)));
        free.map_or_else(|| format!("n{}", self.dice.roll(0..=9999)), |&name| name.to_owned())
    }

    fn alias_clause(&self, alias: &str) -> String {
        format!("{} {alias}", self.dice.pick(&[" AS", " AS", ""]))
    }
}
