//! The fix loop.

use sqllint_engine::{Refusal, Safety};

use crate::{fixed, linter};

#[test]
fn a_clean_text_is_not_returned() {
    let outcome = linter("").fix("SELECT a FROM t\n", None);
    assert_eq!((outcome.text, outcome.applied.len(), outcome.violations.len()), (None, 0, 0));
}

#[test]
fn each_rule_sees_what_the_others_wrote() {
    assert_eq!(
        fixed(&linter(""), "select  min(a)+ifnull(b,0) as c from t"),
        "select min(a) + coalesce(b, 0) as c from t\n"
    );
}

#[test]
fn no_fix_writes_an_alias_that_another_removes() {
    let sql = "SELECT parcels.id FROM parcels JOIN depots AS d USING (city)\n";
    assert_eq!(
        fixed(&linter("rules = AL05, ST07"), sql),
        "SELECT parcels.id FROM parcels JOIN depots ON parcels.city = depots.city\n"
    );
}

#[test]
fn fixes_are_counted_and_what_is_left_is_placed_in_the_fixed_text() {
    let outcome =
        linter("rules = CP01, CV02, CV05").fix("SELECT NVL(a, 0) as b from t WHERE c = NULL\n", None);
    let applied: Vec<_> = outcome.applied.iter().map(|(rule, count)| (rule.code, *count)).collect();
    assert_eq!(applied, [("CP01", 2), ("CV02", 1)]);
    let [left] = &outcome.violations[..] else { panic!("{:?}", outcome.violations) };
    assert_eq!((&outcome.text.unwrap()[left.span.clone()], left.safety()), ("=", Some(Safety::Unsafe)));
}

#[test]
fn a_broken_statement_keeps_its_bytes() {
    let sql = "SELECT a  from from;\nSELECT b  from t;\n";
    assert_eq!(fixed(&linter(""), sql), "SELECT a  from from;\nSELECT b FROM t;\n");
    assert_eq!(fixed(&linter("fix_even_unparsable = False"), sql), sql);
}

#[test]
fn line_ends_are_kept() {
    let linter = linter("");
    assert_eq!(fixed(&linter, "SELECT a, b \r\nFROM t"), "SELECT\r\n    a,\r\n    b\r\nFROM t\r\n");
    assert_eq!(fixed(&linter, "SELECT a, b \rFROM t"), "SELECT\r    a,\r    b\rFROM t\r");
    assert_eq!(fixed(&linter, "SELECT  'x\r\ny' AS a \nfrom t\r\n\n"), "SELECT 'x\r\ny' AS a\nFROM t\r\n");
}

#[test]
fn the_passes_do_not_grow_with_the_arms_on_one_line() {
    let arms: Vec<_> = (0..1000).map(|lane| format!("WHEN lane = {lane} THEN {lane}")).collect();
    assert_eq!(
        fixed(&linter("runaway_limit = 10"), &format!("SELECT CASE {} END AS c FROM t\n", arms.join(" "))),
        format!("SELECT\n    CASE\n        {}\n    END AS c\nFROM t\n", arms.join("\n        "))
    );
}

#[test]
fn past_the_limit_on_passes_the_text_stays_as_it_was() {
    let sql = "((((SELECT 1))))\n";
    assert_eq!(fixed(&linter("rules = CV07\nrunaway_limit = 4"), sql), "SELECT 1\n");
    let outcome = linter("rules = CV07\nrunaway_limit = 3").fix(sql, None);
    assert!(matches!(outcome.refusal, Some(Refusal::Runaway { rule, passes: 3 }) if rule.code == "CV07"));
    assert_eq!((outcome.text, outcome.violations.len()), (None, 1));
}
