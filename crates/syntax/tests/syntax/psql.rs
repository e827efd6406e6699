//! What psql keeps to itself, or sends as data, is never read as SQL.

use sqllint_syntax::{Dialect, Kind, Lexeme, parse};

use crate::texts;

/// The texts of the statements and of the client's commands in a script that must parse.
fn split(script: &str) -> (Vec<String>, Vec<String>) {
    let tree = parse(script, Dialect::POSTGRES);
    assert!(tree.errors().is_empty(), "{script:?}: {}", tree.errors()[0].message);
    let texts = |kind| {
        tree.segments().filter(|segment| segment.is(kind)).map(|segment| segment.text().to_owned()).collect()
    };
    (texts(Kind::STATEMENT), texts(Kind::CLIENT_COMMAND))
}

#[test]
fn a_command_that_sends_ends_the_statement() {
    let (statements, commands) = split("SELECT 1 AS a \\gset row_\nSELECT $1 \\bind 2 \\g\n");
    assert_eq!(statements, ["SELECT 1 AS a", "SELECT $1"]);
    assert_eq!(commands, ["\\gset row_", "\\bind 2 \\g"]);
}

#[test]
fn any_other_command_leaves_the_statement_open() {
    let script = "DELETE FROM t\n\\echo it's filtered\nWHERE a";
    assert_eq!(split(script), (vec![script.to_owned()], vec![]));
}

#[test]
fn an_escaped_semicolon_separates_statements() {
    assert_eq!(split("SELECT 1 \\; SELECT 2;").0, ["SELECT 1", "SELECT 2"]);
}

#[test]
fn the_rows_after_copy_are_one_token() {
    let (statements, commands) = split("COPY t FROM stdin;\nit's\t\\.5\n\n\\.\nSELECT 1;");
    assert_eq!(statements, ["COPY t FROM stdin", "SELECT 1"]);
    assert_eq!(commands, ["\nit's\t\\.5\n\n\\."]);
}

#[test]
fn copy_without_an_end_marker_takes_no_rows() {
    assert_eq!(split("COPY t FROM stdin;\nSELECT 1;").0, ["COPY t FROM stdin", "SELECT 1"]);
}

#[test]
fn client_copy_takes_its_query_and_its_rows() {
    for command in ["\\copy t FROM STDIN (FORMAT csv)\n1,'\n\\.", "\\copy (\nSELECT ')'\n) TO 'out'"] {
        let (statements, commands) = split(&format!("{command}\nSELECT 1;"));
        assert_eq!(statements, ["SELECT 1"]);
        assert_eq!(commands, [command]);
    }
}

#[test]
fn an_unclosed_client_copy_takes_only_its_line() {
    assert_eq!(split("\\copy (SELECT\n\\echo )\n").1, ["\\copy (SELECT", "\\echo )"]);
}

#[test]
fn what_a_deployment_replaces_is_one_token_with_the_word_around_it() {
    let script = "select * from @extschema@.log_${year}_old";
    assert_eq!(texts(script, Dialect::POSTGRES, Lexeme::Placeholder), ["@extschema@", "log_${year}_old"]);
}
