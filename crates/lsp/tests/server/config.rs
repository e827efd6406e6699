use serde_json::json;

use crate::editor::{Editor, FILE, places};

const SQL: &str = "SELECT  a from t\n";

#[test]
fn a_client_that_can_watch_files_is_asked_to_and_a_change_takes_effect() {
    let mut editor = Editor::connect();
    editor.initialize(json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } }));
    let registration = editor.expect("client/registerCapability");
    let watchers = registration["registrations"][0]["registerOptions"]["watchers"].as_array().unwrap();
    assert!(watchers.contains(&json!({ "globPattern": "**/.sqlfluff" })));

    assert_eq!(places(&editor.open(SQL)), ["LT01 0:6", "CP01 0:10"]);
    editor.write(".sqlfluff", "[sqlfluff]\nexclude_rules = LT01\n");
    let changes = json!([{ "uri": editor.uri(".sqlfluff"), "type": 1 }]);
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    assert_eq!(places(&editor.diagnostics()), ["CP01 0:10"]);
}

#[test]
fn a_broken_config_is_a_diagnostic_until_it_is_mended_and_a_document_saved() {
    let mut editor = Editor::start("dialect = postgress");
    let found = editor.open(SQL);
    assert_eq!(places(&found), ["config 0:0"]);
    assert!(found[0]["message"].as_str().unwrap().contains("sqlfmt.cfg:2"));

    editor.write("sqlfmt.cfg", "[sqllint]\nrules = LT01\n");
    editor.notify("textDocument/didSave", json!({ "textDocument": { "uri": editor.uri(FILE) } }));
    assert_eq!(places(&editor.diagnostics()), ["LT01 0:6"]);
}

#[test]
fn each_document_has_the_config_of_its_folder_and_an_unsaved_one_the_project_s() {
    let mut editor = Editor::start("rules = CP01");
    editor.write("old reports/sqlfmt.cfg", "[sqllint]\nrules = LT01\n");
    assert_eq!(places(&editor.open_at(&editor.uri("old reports/a.sql"), SQL)), ["LT01 0:6"]);
    assert_eq!(places(&editor.open_at("untitled:1", SQL)), ["CP01 0:10"]);
}

#[test]
fn a_change_of_workspace_folders_takes_effect() {
    let mut editor = Editor::start("rules = CP01");
    editor.write("inner/sqlfmt.cfg", "[sqllint]\nrules = LT01\n");
    editor.open_at("untitled:1", SQL);
    let folders = |name| json!([{ "uri": editor.uri(name), "name": name }]);
    let event = json!({ "added": folders("inner"), "removed": folders("") });
    editor.notify("workspace/didChangeWorkspaceFolders", json!({ "event": event }));
    assert_eq!(places(&editor.diagnostics()), ["LT01 0:6"]);
}

#[test]
fn inline_settings_count_and_their_faults_stand_on_their_line() {
    let mut editor = Editor::start("rules = CP01");
    let mut with_setting = |setting| editor.open(&format!("{SQL}-- sqllint:{setting}\n"));
    assert_eq!(places(&with_setting("rules:LT01")), ["LT01 0:6"]);
    assert_eq!(places(&with_setting("dialect:nope")), ["config 1:0"]);
    assert_eq!(places(&with_setting("dialekt:ansi")), ["CP01 0:10", "config 1:0"]);
}

#[test]
fn an_unknown_key_of_a_config_file_is_shown() {
    let mut editor = Editor::start("dialekt = ansi");
    editor.open(SQL);
    assert!(editor.expect("window/showMessage")["message"].as_str().unwrap().contains("dialekt"));
}

#[test]
fn ignored_and_oversized_files_are_left_alone() {
    let mut editor = Editor::start("");
    editor.write(".sqlfluffignore", FILE);
    assert!(editor.open(SQL).is_empty());
    let options = json!({ "options": { "tabSize": 4, "insertSpaces": true } });
    assert!(editor.ask("textDocument/formatting", options).is_null());
    assert!(Editor::start("large_file_skip_byte_limit = 5").open(SQL).is_empty());
}
