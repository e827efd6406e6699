use lsp_server::ErrorCode;
use serde_json::{Value, json};
use sqllint_lsp::Exit;

use crate::editor::Editor;

fn assert_rejected(editor: &mut Editor, method: &str, code: ErrorCode) {
    assert_eq!(editor.request(method, json!({})).unwrap_err().code, code as i32);
}

#[test]
fn requests_are_taken_only_between_initialize_and_shutdown() {
    let mut editor = Editor::connect();
    assert_rejected(&mut editor, "textDocument/hover", ErrorCode::ServerNotInitialized);
    assert_eq!(editor.initialize(json!({}))["serverInfo"]["name"], "sqllint");
    assert_rejected(&mut editor, "initialize", ErrorCode::InvalidRequest);
    assert_eq!(editor.request("shutdown", Value::Null).unwrap(), Value::Null);
    assert_rejected(&mut editor, "textDocument/hover", ErrorCode::InvalidRequest);
    assert_eq!(editor.exit(), Exit::AfterShutdown);
}

#[test]
fn the_session_outlives_messages_that_it_cannot_use() {
    let mut editor = Editor::start("rules = CP01");
    assert_rejected(&mut editor, "textDocument/rename", ErrorCode::MethodNotFound);
    assert_rejected(&mut editor, "textDocument/hover", ErrorCode::InvalidParams);
    editor.notify("textDocument/didOpen", json!({}));
    assert!(editor.expect("window/showMessage")["message"].as_str().unwrap().contains("didOpen"));
    assert!(editor.ask("textDocument/hover", json!({ "position": { "line": 0, "character": 0 } })).is_null());
    assert_eq!(editor.open("SELECT a from t\n").len(), 1);
}

#[test]
fn the_server_ends_with_its_client() {
    assert_eq!(Editor::start("").exit(), Exit::Abrupt);
    assert_eq!(Editor::start("").leave(b"").unwrap(), Exit::Abrupt);
    assert!(Editor::start("").leave(b"no header\n").is_err());
}
