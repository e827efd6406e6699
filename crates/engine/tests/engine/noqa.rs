//! `noqa` in all its forms.

use crate::{fixed, found, linter};

const RULES: &str = "rules = CP01, CV02\n";

/// What is left on a line that breaks CV02 and CP01.
fn left_with(comment: &str, keys: &str) -> Vec<String> {
    let found = found(&linter(&format!("{RULES}{keys}")), &format!("SELECT NVL(a, 0) from t {comment}\n"));
    found.iter().map(|found| found.split(' ').next().unwrap().to_owned()).collect()
}

#[test]
fn a_comment_silences_its_line() {
    for comment in ["-- noqa", "--noqa:", "/* noqa */", "# noqa", "-- noqa: all", "-- why -- noqa: CP01,CV02"]
    {
        assert_eq!(left_with(comment, ""), [""; 0], "{comment}");
    }
}

#[test]
fn rules_are_named_as_in_the_config() {
    for reference in ["CP01", "capitalisation.keywords", "capitalisation", "L010", "CP*"] {
        assert_eq!(left_with(&format!("-- noqa: {reference}"), ""), ["CV02"], "{reference}");
    }
}

#[test]
fn a_mention_of_noqa_is_no_directive() {
    assert_eq!(left_with("-- no noqa here", ""), ["CV02", "CP01"]);
}

#[test]
fn a_malformed_directive_is_an_error() {
    for comment in ["-- noqa CP01", "-- noqa: disable", "-- noqa: off=CP01"] {
        assert_eq!(left_with(comment, ""), ["CV02", "CP01", "PRS"], "{comment}");
    }
}

#[test]
fn a_range_runs_from_the_line_of_disable_to_the_line_before_enable() {
    let sql = "SELECT 1 as a; -- noqa: disable=all\nSELECT NVL(a, 0) as a;\n/*\nnoqa: enable=CV02\n*/\n\
               SELECT NVL(a, 0) as a;\nSELECT 1 as a; -- noqa: enable=CP01\n";
    assert_eq!(found(&linter(RULES), sql), ["CV02 6:8", "CP01 7:10"]);
}

#[test]
fn errors_can_be_silenced() {
    assert_eq!(found(&linter(RULES), "SELECT FROM FROM; -- noqa: PRS\n"), [""; 0]);
    assert_eq!(found(&linter(RULES), "SELECT {% if %} -- noqa: TMP\n"), [""; 0]);
}

#[test]
fn what_is_silenced_is_not_fixed() {
    let sql = "SELECT a from t; -- noqa: CP01\nSELECT a from t;\n";
    assert_eq!(fixed(&linter(RULES), sql), "SELECT a from t; -- noqa: CP01\nSELECT a FROM t;\n");
}

#[test]
fn noqa_can_be_switched_off_for_all_rules_or_all_but_some() {
    assert_eq!(left_with("-- noqa", "disable_noqa = True"), ["CV02", "CP01"]);
    assert_eq!(left_with("-- noqa", "disable_noqa_except = CP01"), ["CV02"]);
    assert_eq!(left_with("-- noqa: CP01, CV02", "disable_noqa_except = convention"), ["CP01"]);
}

#[test]
fn an_unused_directive_is_a_warning_on_request() {
    let sql = "SELECT 1 as a; -- noqa: CP01\nSELECT 2; -- noqa: CP01\n-- noqa: disable=CP01\nSELECT 1 as a;\n\
               -- noqa: enable=CP01\n-- noqa: disable=CV02\n";
    assert_eq!(found(&linter(RULES), sql), [""; 0]);
    let linter = linter(&format!("{RULES}warn_unused_ignores = True"));
    assert_eq!(found(&linter, sql), ["NOQA 2:11", "NOQA 6:1"]);
    assert!(linter.lint(sql, None).iter().all(|found| found.is_warning));
}
