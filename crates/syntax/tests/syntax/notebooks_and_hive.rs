//! Notebook cells, Beeline commands, `${variables}` and hints are cut where their clients cut them.

use sqllint_syntax::{Dialect, Kind, parse};

/// The texts of the segments of one kind in a script that must parse.
fn texts(script: &str, dialect: Dialect, kind: Kind) -> Vec<String> {
    let tree = parse(script, dialect);
    assert!(tree.errors().is_empty(), "{script:?}: {}", tree.errors()[0].message);
    tree.segments().filter(|segment| segment.is(kind)).map(|segment| segment.text().to_owned()).collect()
}

const SEPARATOR: &str = "-- COMMAND ----------";

#[test]
fn a_cell_ends_its_statement() {
    let notebook = format!("SELECT 1\n\n{SEPARATOR}\n\n%sql\nSELECT a\n%r\n");
    assert_eq!(texts(&notebook, Dialect::DATABRICKS, Kind::STATEMENT), ["SELECT 1", "SELECT a\n%r"]);
}

#[test]
fn a_cell_in_another_language_is_one_token() {
    let cell = format!("%python\nprint('{SEPARATOR}')\n\nx = \"it's\"");
    let notebook = format!("{cell}\n\n{SEPARATOR}\nSELECT 1");
    assert_eq!(texts(&notebook, Dialect::DATABRICKS, Kind::CLIENT_COMMAND), [cell.as_str(), SEPARATOR]);
}

#[test]
fn a_magic_line_keeps_its_trailing_spaces() {
    let commands = texts("-- MAGIC %md\n-- MAGIC break  \n", Dialect::DATABRICKS, Kind::CLIENT_COMMAND);
    assert_eq!(commands, ["-- MAGIC %md", "-- MAGIC break  "]);
}

#[test]
fn only_a_bang_between_statements_starts_a_beeline_command() {
    let commands = texts("!set silent true\nSELECT\n!done FROM t;", Dialect::HIVE, Kind::CLIENT_COMMAND);
    assert_eq!(commands, ["!set silent true"]);
}

#[test]
fn a_name_with_variables_is_one_token() {
    let variables = texts("SELECT 1 FROM ${env:db}.sales_${year}_q${n} s", Dialect::SPARKSQL, Kind::VARIABLE);
    assert_eq!(variables, ["${env:db}", "sales_${year}_q${n}"]);
}

#[test]
fn the_value_of_a_setting_is_not_an_expression() {
    let script = "SET a-b.c = -Xmx2g;";
    assert_eq!(texts(script, Dialect::HIVE, Kind::PATH_SEGMENT), ["a-b.c", "-Xmx2g"]);
    assert_eq!(texts(script, Dialect::HIVE, Kind::IDENTIFIER), [""; 0]);
}

#[test]
fn a_hint_is_code_only_after_select() {
    let script = "INSERT /*+ any text */ INTO t SELECT /*+ REBALANCE */ 1";
    assert_eq!(texts(script, Dialect::SPARKSQL, Kind::SELECT_HINT), ["/*+ REBALANCE */"]);
}
