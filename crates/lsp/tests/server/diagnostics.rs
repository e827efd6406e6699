use serde_json::json;

use crate::editor::{Editor, FILE, places, range};

#[test]
fn a_finding_has_its_code_and_a_range_in_utf16_units() {
    let found = Editor::start("rules = CP01").open("SELECT 1;\r\nSELECT '🦆é' from t;\r\n");
    assert_eq!(places(&found), ["CP01 1:13"]);
    assert_eq!((&found[0]["range"], &found[0]["source"]), (&range(1, 13, 17), &json!("sqllint")));
}

#[test]
fn severity_tells_errors_findings_and_warnings_apart() {
    let found =
        Editor::start("rules = CP01, LT01\nwarnings = LT01").open("SELECT  a from t;\nSELECT FROM;\n");
    let severities: Vec<_> = found.iter().map(|found| json!([found["code"], found["severity"]])).collect();
    assert_eq!(json!(severities), json!([["LT01", 3], ["CP01", 2], ["PRS", 1]]));
}

#[test]
fn each_change_is_placed_in_the_result_of_the_one_before() {
    let mut editor = Editor::start("rules = CP01");
    assert!(editor.open("SELECT '🦆' FROM t\n").is_empty());
    let changes =
        json!([{ "range": range(0, 11, 12), "text": "\n" }, { "range": range(1, 0, 4), "text": "from" }]);
    editor.change(2, changes);
    assert_eq!(places(&editor.diagnostics()), ["CP01 1:0"]);
    editor.change(3, json!([{ "text": "SELECT 1\n" }]));
    let published = editor.expect("textDocument/publishDiagnostics");
    assert_eq!(published, json!({ "uri": editor.uri(FILE), "version": 3, "diagnostics": [] }));
}

#[test]
fn a_burst_of_edits_ends_in_the_diagnostics_of_the_last() {
    let mut editor = Editor::start("rules = CP01");
    editor.open("SELECT a from t\n");
    (2..=50).for_each(|version| editor.change(version, json!([{ "range": range(0, 0, 0), "text": "\n" }])));
    let mut published = std::iter::repeat_with(|| editor.expect("textDocument/publishDiagnostics"));
    let last = published.find(|published| published["version"] == 50).unwrap();
    assert_eq!(last["diagnostics"][0]["range"], range(49, 9, 13));
}

#[test]
fn a_change_outside_the_text_goes_to_its_end() {
    let mut editor = Editor::start("rules = CP01");
    editor.open("SELECT a");
    editor.change(2, json!([{ "range": range(7, 90, 2), "text": " from t" }]));
    assert_eq!(places(&editor.diagnostics()), ["CP01 0:9"]);
}

#[test]
fn findings_in_a_template_are_placed_in_its_source() {
    let found = Editor::start("rules = CP01").open("{% set column = 'a' %}\nSELECT {{ column }} from t\n");
    assert_eq!(places(&found), ["CP01 1:20"]);
}

#[test]
fn closing_a_document_clears_its_diagnostics() {
    let mut editor = Editor::start("rules = CP01");
    assert_eq!(editor.open("SELECT a from t\n").len(), 1);
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri(FILE) } }));
    assert!(editor.diagnostics().is_empty());
}
