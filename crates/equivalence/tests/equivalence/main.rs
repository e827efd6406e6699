//! Fixes the generated queries, and runs those for SQLite.
#![cfg(test)]

mod fixing;
mod sqlite;

use sqllint_equivalence::Case;

/// Fails with the shortest queries of those that have a fault.
fn assert_no_faults(mut faults: Vec<(Case, String)>) {
    faults.sort_by_key(|(case, _)| case.sql.len());
    let describe = |(case, fault): &(Case, String)| {
        format!("seed {}\n{}\n{}\n{fault}\n\n", case.seed, case.config, case.sql)
    };
    let shortest: String = faults.iter().take(5).map(describe).collect();
    assert!(faults.is_empty(), "{} queries have a fault, among them:\n{shortest}", faults.len());
}
