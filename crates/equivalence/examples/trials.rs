//! Prints, as JSON, a database's schema and its cases, each with what `fix` makes of it.
//!
//! Usage: `trials DIALECT FIRST_SEED COUNT`

use std::error::Error;
use std::io::{BufWriter, Write, stdout};

use serde_json::json;
use sqllint_equivalence::{Case, Database};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [database, first_seed, count] = &arguments[..] else {
        return Err("usage: trials DIALECT FIRST_SEED COUNT".into());
    };
    let database: Database = database.parse()?;
    let mut trials = Vec::new();
    for seed in (first_seed.parse()?..).take(count.parse()?) {
        let case = Case::generate(database, seed);
        let fixed = case.linter(false)?.fix(&case.sql, None);
        let rules: Vec<_> = fixed.applied.iter().map(|(rule, _)| rule.code).collect();
        trials
            .push(json!({ "case": case, "fixed": fixed.text.as_ref().unwrap_or(&case.sql), "rules": rules }));
    }
    let mut output = BufWriter::new(stdout());
    serde_json::to_writer(&mut output, &json!({ "schema": database.schema(), "trials": trials }))?;
    Ok(output.flush()?)
}
