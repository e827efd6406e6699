use serde_json::{Value, json};

use crate::editor::{Editor, range};

fn hover(text: &str, character: u32) -> Value {
    let mut editor = Editor::start("rules = CP01, AM04");
    editor.open(text);
    editor.ask("textDocument/hover", json!({ "position": { "line": 0, "character": character } }))
}

fn heading(hover: &Value) -> &str {
    hover["contents"]["value"].as_str().unwrap().lines().next().unwrap()
}

#[test]
fn the_narrowest_finding_is_explained() {
    let shown = hover("SELECT * from t\n", 10);
    assert_eq!((heading(&shown), &shown["range"]), ("## CP01 capitalisation.keywords", &range(0, 9, 13)));
}

#[test]
fn a_rule_in_a_noqa_comment_is_explained() {
    let shown = hover("SELECT 1 -- noqa: LT01,LT05\n", 24);
    assert_eq!((heading(&shown), &shown["range"]), ("## LT05 layout.long_lines", &range(0, 23, 27)));
}

#[test]
fn clean_code_has_no_hover() {
    assert_eq!(hover("SELECT LT05 FROM t\n", 8), Value::Null);
}
