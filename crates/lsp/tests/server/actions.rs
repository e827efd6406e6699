use serde_json::{Value, json};

use crate::editor::{Editor, FILE, apply, range};

/// The actions for a place in a text, each with the text that it leads to.
fn offered(keys: &str, text: &str, range: Value, mut context: Value) -> Vec<(Value, String)> {
    let mut editor = Editor::start(keys);
    editor.open(text);
    context["diagnostics"] = json!([]);
    let actions = editor.ask("textDocument/codeAction", json!({ "range": range, "context": context }));
    let with_result =
        |action: &Value| (action.clone(), apply(text, &action["edit"]["changes"][editor.uri(FILE)]));
    actions.as_array().unwrap().iter().map(with_result).collect()
}

fn results(keys: &str, text: &str, range: Value, only: &str) -> Vec<String> {
    offered(keys, text, range, json!({ "only": [only] })).into_iter().map(|(_, result)| result).collect()
}

fn formatted(keys: &str, text: &str) -> Value {
    let mut editor = Editor::start(keys);
    editor.open(text);
    editor.ask("textDocument/formatting", json!({ "options": { "tabSize": 2, "insertSpaces": true } }))
}

#[test]
fn a_finding_has_a_fix_of_its_own_and_a_noqa() {
    assert_eq!(
        results("rules = CP01", "SELECT '🦆' from t where b\r\n", range(0, 13, 13), "quickfix"),
        ["SELECT '🦆' FROM t where b\r\n", "SELECT '🦆' from t where b  -- noqa: CP01\r\n"]
    );
}

#[test]
fn an_unsafe_fix_says_so_and_is_not_preferred() {
    let text = "SELECT a from t WHERE b = NULL\n";
    let actions = offered("rules = CP01, CV05", text, range(0, 0, 30), json!({ "only": ["quickfix"] }));
    let [(safe, _), (risky, result), ..] = &actions[..] else { panic!("{actions:?}") };
    assert_eq!((&safe["isPreferred"], &risky["isPreferred"]), (&json!(true), &json!(false)));
    assert!(risky["title"].as_str().unwrap().starts_with("Fix CV05 (unsafe)"));
    assert_eq!(risky["diagnostics"][0]["code"], "CV05");
    assert_eq!(result, "SELECT a from t WHERE b IS NULL\n");
}

#[test]
fn one_noqa_serves_a_line_and_joins_the_comment_that_is_there() {
    let results =
        results("rules = CP01", "SELECT a from t where b  -- noqa: LT05\n", range(0, 0, 20), "quickfix");
    assert_eq!(results[2..], ["SELECT a from t where b  -- noqa: CP01, LT05\n"]);
}

#[test]
fn no_noqa_is_offered_where_it_would_not_be_a_comment_or_not_count() {
    let (in_string, plain) = ("SELECT a from t WHERE b = 'x\ny'\n", "SELECT a from t\n");
    assert_eq!(results("rules = CP01", in_string, range(0, 9, 9), "quickfix").len(), 1);
    assert_eq!(results("rules = CP01\ndisable_noqa = True", plain, range(0, 9, 9), "quickfix").len(), 1);
}

#[test]
fn fix_all_makes_unsafe_fixes_only_if_the_config_asks() {
    let fix_all = |keys: &str, only| results(keys, "SELECT a  from t WHERE b = NULL", range(0, 0, 0), only);
    let rules = "rules = CP01, CV05, LT01, LT12";
    assert_eq!(fix_all(rules, "source.fixAll"), ["SELECT a FROM t WHERE b = NULL\n"]);
    assert_eq!(
        fix_all(&format!("{rules}\nunsafe_fixes = True"), "source"),
        ["SELECT a FROM t WHERE b IS NULL\n"]
    );
    assert!(fix_all(rules, "source.fix").is_empty());
}

#[test]
fn a_cursor_move_is_not_offered_fix_all() {
    let count =
        |trigger| offered("", "SELECT a from t\n", range(0, 1, 1), json!({ "triggerKind": trigger })).len();
    assert_eq!((count(1), count(2)), (1, 0));
}

#[test]
fn formatting_edits_only_changed_lines_and_no_structure() {
    let text = "SELECT 1;\r\nselect a  b from t;\r\nSELECT 2;\r\n";
    let edits = formatted("", text);
    assert_eq!(apply(text, &edits), "SELECT 1;\r\nSELECT a b FROM t;\r\nSELECT 2;\r\n");
    let second_line = json!({ "start": { "line": 1, "character": 0 }, "end": { "line": 2, "character": 0 } });
    assert_eq!(edits, json!([{ "range": second_line, "newText": "SELECT a b FROM t;\r\n" }]));
}

#[test]
fn formatting_leaves_a_clean_text_and_one_that_does_not_parse() {
    assert_eq!(formatted("", "SELECT 1\n"), json!([]));
    assert_eq!(formatted("", "select  FROM (\n"), json!([]));
}
