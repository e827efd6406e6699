//! Findings and fixes through a template.

use crate::{fixed, found, linter};

#[test]
fn positions_are_those_of_the_source() {
    let sql = "{% set columns = 'a, b, c' %}\nSELECT {{ columns }} from t\n";
    assert_eq!(found(&linter("rules = CP01"), sql), ["CP01 2:22"]);
}

#[test]
fn what_a_template_printed_is_reported_on_request_and_never_fixed() {
    let sql = "SELECT a {{ 'from' }} t\n";
    assert_eq!(found(&linter("rules = CP01"), sql), [""; 0]);
    let linter = linter("rules = CP01\nignore_templated_areas = False");
    assert_eq!(found(&linter, sql), ["CP01 1:10"]);
    assert_eq!(fixed(&linter, sql), sql);
}

#[test]
fn a_loop_is_reported_and_fixed_once() {
    let sql = "SELECT 0 {% for n in [1, 2, 3] %}, {{ n }} as c{{ n }}{% endfor %}\n";
    assert_eq!(found(&linter("rules = CP01"), sql), ["CP01 1:44"]);
    assert_eq!(fixed(&linter("rules = CP01"), sql), sql.replace(" as ", " AS "));
}

#[test]
fn a_branch_that_is_not_taken_is_linted_and_fixed() {
    let sql = "SELECT a {% if true %}from t{% else %}from u{% endif %}\n";
    assert_eq!(found(&linter("rules = CP01"), sql), ["CP01 1:23", "CP01 1:39"]);
    assert_eq!(fixed(&linter("rules = CP01"), sql), sql.replace("from", "FROM"));
}

#[test]
fn a_fix_that_one_branch_does_not_want_is_not_made() {
    let sql = "SELECT a, {% if false %}b{% endif %} FROM t\n";
    assert_eq!(found(&linter("rules = CV03"), sql), ["CV03 1:9"]);
    assert_eq!(fixed(&linter("rules = CV03\nunsafe_fixes = True"), sql), sql);
}

#[test]
fn a_fix_that_rests_on_a_statement_with_a_skipped_branch_is_unsafe() {
    let sql = "SELECT 1 {% if false %}, 2 {% endif %}FROM a JOIN b WHERE a.x = b.x\n";
    assert_eq!(fixed(&linter("rules = CV12"), sql), sql);
    assert_eq!(fixed(&linter("rules = CV12\nunsafe_fixes = True"), sql), sql.replace("WHERE", "ON"));
}

#[test]
fn a_hidden_finding_is_fixed_only_beside_a_reported_one() {
    let linter = linter("rules = CP01, CV04\nunsafe_fixes = True");
    let hidden = "SELECT COUNT({# all #}1) FROM t\n";
    assert_eq!(fixed(&linter, hidden), hidden);
    assert_eq!(fixed(&linter, &hidden.replace("FROM", "from")), "SELECT COUNT({# all #}*) FROM t\n");
}

#[test]
fn nothing_rests_on_opaque_text() {
    let linter = linter("rules = CP01, CV12\ntemplater = dbt\nignore_templated_areas = False");
    let sql = "SELECT {{ not_installed.columns() }} from a JOIN b WHERE a.x = b.x\n";
    assert_eq!(found(&linter, sql), ["CP01 1:38"]);
}

#[test]
fn the_sql_around_opaque_text_is_fixed() {
    let sql = "\n\nSELECT  {{not_installed.column()}} from t\n";
    assert_eq!(
        fixed(&linter("templater = dbt\nrules = layout, CP01, JJ01"), sql),
        "SELECT {{ not_installed.column() }} FROM t\n"
    );
}

#[test]
fn a_block_is_indented_as_the_variant_that_renders_it_wants() {
    let linter = linter("rules = LT02");
    let tidy = "SELECT a\nFROM t\nWHERE\n    b = 1\n    {% if false %}\n        AND c = 2\n    {% endif %}\n";
    assert_eq!(fixed(&linter, &tidy.replace("    {% if", "{% if")), tidy);
    assert!(linter.lint(tidy, None).is_empty());
}
