//! Expressions of a given type.

use super::scope::Scope;
use super::{Shape, Writer};
use crate::Database;
use crate::database::Type;

impl Writer<'_> {
    /// An expression that can be an operand of a comparison, nested up to `depth` levels.
    pub(super) fn value(&self, kind: Type, scope: &Scope, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.atom(kind, scope) };
        let inner = || self.value(kind, scope, depth);
        match (self.dice.roll(0..=11), kind) {
            (0 | 1, _) => self.case(kind, scope, depth),
            (2, _) => self.null_replacing_case(kind, scope, depth),
            (3, _) => format!("{}({}, {})", self.coalesce(), inner(), inner()),
            (4, _) => format!("({})", inner()),
            (5 | 6, Type::Truth) => {
                let (then, otherwise) = self.dice.pick(&[("TRUE", "FALSE"), ("FALSE", "TRUE")]);
                format!("CASE WHEN {} THEN {then} ELSE {otherwise} END", self.condition(scope, depth))
            }
            (_, Type::Truth) => format!("({})", self.condition(scope, depth)),
            (5, _) => self.cast(kind, scope, depth),
            (6, Type::Number) if self.nests(70) => format!("({})", self.scalar_query(scope)),
            (7, Type::Number) => format!("{} {} {}", inner(), self.dice.pick(&["+", "-", "*"]), inner()),
            (8, Type::Number) => format!("- {}", inner()),
            (9, Type::Number) => format!("LENGTH({})", self.value(Type::Text, scope, depth)),
            (6 | 7, Type::Text) => format!("{} || {}", inner(), inner()),
            (8, Type::Text) => format!("{}({})", self.dice.pick(&["LOWER", "TRIM"]), inner()),
            _ => self.atom(kind, scope),
        }
    }

    pub(super) fn column(&self, kind: Type, scope: &Scope) -> String {
        scope.reference(kind, self.dice).map_or_else(|| self.literal(kind), |reference| reference.sql)
    }

    pub(super) fn aggregate(&self, kind: Type, scope: &Scope) -> String {
        let scope = &scope.without_outer();
        let row_count = || format!("COUNT({})", self.dice.pick(&["*", "1", "0"]));
        match (kind, self.dice.roll(0..=4)) {
            (Type::Truth, _) => format!("({} > 1)", row_count()),
            (Type::Number, 0 | 1) => row_count(),
            (Type::Number, 2) => {
                format!("COUNT(DISTINCT({}){})", self.value(kind, scope, 1), self.dice.pick(&["", " * 0"]))
            }
            _ => format!("{}({})", self.dice.pick(&["MIN", "MAX"]), self.value(kind, scope, 1)),
        }
    }

    /// A query of one number.
    fn scalar_query(&self, scope: &Scope) -> String {
        if self.dice.chance(30) {
            let query = self.query(Shape::Typed(&[Type::Number]), &Scope::default());
            return format!("SELECT COUNT(*) FROM ({}){}", query.sql, self.alias_clause("counted"));
        }
        let from = self.tables_and_filter(scope);
        format!("SELECT {} {}", self.aggregate(Type::Number, &from.scope), from.sql)
    }

    fn atom(&self, kind: Type, scope: &Scope) -> String {
        if self.dice.chance(75) { self.column(kind, scope) } else { self.literal(kind) }
    }

    fn literal(&self, kind: Type) -> String {
        let choices: &[&str] = match kind {
            Type::Number => &["0", "1", "2", "3"],
            // SQLite takes a quoted name that is no column for a string.
            Type::Text if self.database == Database::Sqlite => &["'a'", "'b'", "'id'", "\"d\""],
            Type::Text => &["'a'", "'b'", "'id'", "''"],
            Type::Truth => &["TRUE", "FALSE"],
        };
        self.dice.pick(choices).to_owned()
    }

    fn coalesce(&self) -> &'static str {
        if self.database != Database::Postgres && self.dice.chance(60) { "IFNULL" } else { "COALESCE" }
    }

    fn case(&self, kind: Type, scope: &Scope, depth: u32) -> String {
        let operand = self.dice.maybe(35, || format!(" {}", self.column(Type::Number, scope)));
        self.case_of(&operand, kind, scope, depth)
    }

    fn case_of(&self, operand: &str, kind: Type, scope: &Scope, depth: u32) -> String {
        let arm = |_| {
            let test =
                if operand.is_empty() { self.condition(scope, depth) } else { self.literal(Type::Number) };
            format!(" WHEN {test} THEN {}", self.value(kind, scope, depth))
        };
        let arms: String = (0..self.dice.roll(1..=2)).map(arm).collect();
        let otherwise = match self.dice.roll(0..=6) {
            0 => String::new(),
            1 | 2 => " ELSE NULL".to_owned(),
            3 => format!(" ELSE {}", self.case_of(operand, kind, scope, 0)),
            4 => format!(" ELSE {}", self.case(kind, scope, 0)),
            _ => format!(" ELSE {}", self.value(kind, scope, depth)),
        };
        format!("CASE{operand}{arms}{otherwise} END")
    }

    /// One that `COALESCE` can replace, or that only looks so.
    fn null_replacing_case(&self, kind: Type, scope: &Scope, depth: u32) -> String {
        let tested = self.column(kind, scope);
        let kept = if self.dice.chance(80) { tested.clone() } else { self.column(kind, scope) };
        let fallback = if self.dice.chance(25) { "NULL".to_owned() } else { self.value(kind, scope, depth) };
        match self.dice.roll(0..=5) {
            0 | 1 => format!("CASE WHEN {tested} IS NULL THEN {fallback} ELSE {kept} END"),
            2 | 3 => format!("CASE WHEN {tested} IS NOT NULL THEN {kept} ELSE {fallback} END"),
            4 => format!("CASE WHEN {tested} IS NOT NULL THEN {kept} END"),
            _ => format!("CASE WHEN {tested} IS NULL THEN {kept} ELSE {fallback} END"),
        }
    }

    fn cast(&self, kind: Type, scope: &Scope, depth: u32) -> String {
        let (target, from) = match kind {
            Type::Text => ("TEXT", self.dice.pick(&[Type::Number, Type::Text])),
            _ => (self.dice.pick(&["INTEGER", "BIGINT"]), Type::Number),
        };
        match self.dice.roll(0..=3) {
            0 if self.database != Database::Sqlite => format!("{}::{target}", self.atom(from, scope)),
            1 if self.database != Database::Sqlite => {
                format!("({})::{target}", self.value(from, scope, depth))
            }
            _ => format!("CAST({} AS {target})", self.value(from, scope, depth)),
        }
    }
}
