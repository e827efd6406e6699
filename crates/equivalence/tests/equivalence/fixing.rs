use std::collections::BTreeSet;

use sqllint_engine::{Rule, rules};
use sqllint_equivalence::{Case, Database};

use crate::assert_no_faults;

const GROUPS: [&str; 6] = ["AL", "AM", "CP", "CV", "RF", "ST"];

fn cases() -> impl Iterator<Item = Case> {
    Database::ALL.into_iter().flat_map(|database| (0..300).map(move |seed| Case::generate(database, seed)))
}

/// Fixes every case. Gives the rules that have a fix, but never made one.
fn fix_all(unsafe_fixes: bool) -> Vec<&'static str> {
    let has_fix =
        |rule: &&Rule| GROUPS.contains(&&rule.code[..2]) && rule.explanation().unwrap().fix_safety.is_some();
    let mut idle: BTreeSet<_> = rules().filter(has_fix).map(|rule| rule.code).collect();
    let mut faults = Vec::new();
    for case in cases() {
        let linter = case.linter(unsafe_fixes).unwrap();
        let fixed = linter.fix(&case.sql, None);
        idle.retain(|code| fixed.applied.iter().all(|(rule, _)| rule.code != *code));
        let text = fixed.text.as_ref().unwrap_or(&case.sql);
        let error = linter.parse(text).errors().first().map(|error| format!("{}, in\n{text}", error.message));
        if let Some(fault) = fixed.refusal.map(|refusal| refusal.to_string()).or(error) {
            faults.push((case, fault));
        }
    }
    assert_no_faults(faults);
    idle.into_iter().collect()
}

#[test]
fn safe_fixes_parse_pass_the_guard_and_come_from_every_rule_that_has_one() {
    // AM02 leaves these dialects alone, and in them the fixes of the other two are never safe.
    assert_eq!(fix_all(false), ["AM02", "CV05", "CV10"]);
}

#[test]
fn unsafe_fixes_parse_and_pass_the_guard() {
    assert_eq!(fix_all(true), ["AM02"]);
}

#[test]
fn a_seed_always_gives_the_same_case() {
    assert_eq!(Case::generate(Database::Sqlite, 7), Case::generate(Database::Sqlite, 7));
    assert_ne!(Case::generate(Database::Sqlite, 7).sql, Case::generate(Database::Sqlite, 8).sql);
}
