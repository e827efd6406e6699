//! Proof by running: seeded queries that set off the fixing rules, to be run before and after `fix`.
//!
//! This crate's tests run them on SQLite. `scripts/equivalence.py` runs them on DuckDB and PostgreSQL, and gets
//! them from the example `trials`.

mod database;
mod dice;
mod options;
mod sloppiness;
mod writer;

use std::error::Error;

use serde::Serialize;
use sqllint_engine::{Config, Linter};

pub use crate::database::Database;
use crate::dice::Dice;
use crate::writer::Writer;

/// A query and a config. The query's result does not depend on how the database goes about it.
///
/// A few are not valid after all, as where an alias makes a name ambiguous: names clash on purpose.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Case {
    pub seed: u64,
    /// The text of a `sqlfmt.cfg`.
    pub config: String,
    pub sql: String,
    /// Whether the query fixes the order of its rows.
    pub is_ordered: bool,
}

impl Case {
    pub fn generate(database: Database, seed: u64) -> Self {
        let dice = Dice::new(seed);
        let query = Writer::new(database, &dice).statement();
        let sql = sloppiness::apply(&query.sql, &dice);
        Self { seed, config: options::config(database, &dice), sql, is_ordered: query.is_ordered }
    }

    pub fn linter(&self, unsafe_fixes: bool) -> Result<Linter, Box<dyn Error>> {
        let flag = format!("[sqllint]\nunsafe_fixes = {unsafe_fixes}");
        Ok(Linter::new(Config::parse(&self.config)?.with_text(&flag)?)?)
    }
}
