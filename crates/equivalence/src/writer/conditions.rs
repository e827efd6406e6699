//! Conditions, for `WHERE`, `ON` and `WHEN`.

use super::scope::{Relation, Scope};
use super::{Shape, Writer};
use crate::Database;
use crate::database::Type;

impl Writer<'_> {
    pub(super) fn condition(&self, scope: &Scope, depth: u32) -> String {
        let inner = || self.condition(scope, depth.saturating_sub(1));
        let kind = self.any_type();
        let value = |kind| self.value(kind, scope, depth);
        let not = self.dice.pick(&["", "", "NOT "]);
        match self.dice.roll(0..=13) {
            0 | 1 if depth > 0 => format!("{} {} {}", inner(), self.dice.pick(&["AND", "OR"]), inner()),
            2 if depth > 0 => format!("{not}({})", inner()),
            3 => format!("{} IS {not}NULL", value(kind)),
            4 => format!(
                "{} {not}BETWEEN {} AND {}",
                value(Type::Number),
                value(Type::Number),
                value(Type::Number)
            ),
            5 => format!("{} {not}IN (1, {})", value(Type::Number), self.dice.pick(&["2", "NULL"])),
            6 if self.dice.chance(40) => {
                format!("{} {} NULL", value(kind), self.dice.pick(&["=", "<>", "!="]))
            }
            7 if self.nests(70) => format!("{not}EXISTS ({})", self.query(Shape::Table, scope).sql),
            8 if self.nests(70) => {
                format!("{} {not}IN ({})", value(kind), self.query(Shape::Typed(&[kind]), scope).sql)
            }
            9 => format!("{not}{}", value(Type::Truth)),
            // These two take any number for a condition.
            10 if self.database != Database::Postgres => value(Type::Number),
            _ => format!("{} {} {}", value(kind), self.comparison(), value(kind)),
        }
    }

    /// Compares a column of each, in either order.
    pub(super) fn link(&self, earlier: &Relation, later: &Relation) -> String {
        let pairs = earlier.columns.iter().flat_map(|left| {
            later.columns.iter().filter(|right| right.kind == left.kind).map(move |right| (left, right))
        });
        let Some((left, right)) = self.dice.pick_if_any(pairs) else { return "1 = 1".to_owned() };
        let mut sides = [format!("{}.{}", earlier.name, left.name), format!("{}.{}", later.name, right.name)];
        if self.dice.chance(50) {
            sides.reverse();
        }
        if left.kind == Type::Number && self.dice.chance(15) {
            sides[self.dice.pick(&[0, 1])] += " + 1";
        }
        sides.join(&format!(" {} ", self.comparison()))
    }

    fn comparison(&self) -> &'static str {
        self.dice.pick(&["=", "=", "=", "<>", "!=", "<", "<=", ">", ">="])
    }
}
