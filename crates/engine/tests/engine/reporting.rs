//! What is reported, and where.

use sqllint_engine::{Position, Safety};

use crate::{found, linter};

#[test]
fn violations_come_in_the_order_of_the_text() {
    let sql = "SELECT IFNULL(a, 0) AS b from t\nWHERE c = NULL\n";
    assert_eq!(found(&linter("rules = CP01, convention"), sql), ["CV02 1:8", "CP01 1:26", "CV05 2:9"]);
}

#[test]
fn spans_are_bytes_of_the_given_text_and_positions_are_characters() {
    let sql = "-- größe\r\nSELECT 'é' from t\r\n";
    let violations = linter("rules = CP01").lint(sql, None);
    assert_eq!(&sql[violations[0].span.clone()], "from");
    assert_eq!(violations[0].start, Position { line: 2, column: 12, offset: 20 });
    assert_eq!(violations[0].end, Position { line: 2, column: 16, offset: 24 });
}

#[test]
fn edits_come_on_request_and_with_the_texts_line_ends() {
    let keys = "rules = CV06\n[sqllint:rules:convention.terminator]\nmultiline_newline = True";
    let sql = "SELECT a\r\nFROM t;\r\n";
    let fix = linter(keys).lint(sql, None).remove(0).fix.unwrap();
    assert_eq!((fix.safety, fix.edits.len()), (Safety::Safe, 0));

    let edit = linter(keys).with_edits().lint(sql, None).remove(0).fix.unwrap().edits.remove(0);
    let mut edited = sql.to_owned();
    edited.replace_range(edit.span, &edit.text);
    assert_eq!(edited, "SELECT a\r\nFROM t\r\n;\r\n");
}

#[test]
fn rules_are_chosen_and_excluded() {
    let codes = |keys| linter(keys).rules().iter().map(|rule| rule.code).collect::<Vec<_>>();
    assert_eq!(codes("rules = capitalisation, L060\nexclude_rules = CP0[2-4]"), ["CP01", "CP05", "CV02"]);
    assert_eq!(codes("rules = tsql, postgres"), [""; 0]);
    assert_eq!(codes("rules = tsql\ndialect = tsql"), ["TQ01", "TQ02", "TQ03"]);
}

#[test]
fn format_has_its_own_rules_but_heeds_exclusions() {
    let formatter = linter("rules = CV04\nexclude_rules = CV02").for_format();
    assert_eq!(found(&formatter, "SELECT NVL(COUNT(1), 0) from t\n"), ["CP01 1:25"]);
}

#[test]
fn a_reference_to_no_rule_is_noticed() {
    let notices = linter("rules = CP01, CP99\nwarnings = PRS").notices();
    assert!(matches!(&notices[..], [notice] if notice.contains("`CP99`")), "{notices:?}");
}

#[test]
fn a_broken_statement_is_reported_and_the_others_are_still_linted() {
    let codes = |keys, sql| linter(keys).lint(sql, None).iter().map(|found| found.code()).collect::<Vec<_>>();
    assert_eq!(codes("rules = CP01", "SELECT a from from;\nSELECT b from t;\n"), ["PRS", "CP01"]);
    assert_eq!(codes("rules = CP01", "SELECT 'open\n"), ["LXR"]);
    assert_eq!(codes("rules = CP01", "SELECT {% if %}\n"), ["TMP"]);
}

#[test]
fn ignore_drops_a_whole_category() {
    let sql = "SELECT a from from;\nSELECT b from t;\n";
    assert_eq!(found(&linter("rules = CP01\nignore = parsing"), sql), ["CP01 2:10"]);
    assert_eq!(found(&linter("rules = CP01\nignore = parsing, linting"), sql), [""; 0]);
}

#[test]
fn warnings_are_marked_and_still_fixed() {
    let linter = linter("rules = CP01, CV02\nwarnings = capitalisation.keywords");
    let sql = "SELECT NVL(a, 0) AS b from t\n";
    assert_eq!(
        linter.lint(sql, None).iter().map(|found| found.is_warning).collect::<Vec<_>>(),
        [false, true]
    );
    assert_eq!(linter.fix(sql, None).text.unwrap(), "SELECT COALESCE(a, 0) AS b FROM t\n");
}
