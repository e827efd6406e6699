//! Where T-SQL's statements and batches end, and what sqlcmd keeps to itself.

use sqllint_syntax::{Dialect, Kind, Lexeme, parse};

use crate::texts;

/// The texts of the segments of one kind, in a script that must parse.
fn segments(script: &str, kind: Kind) -> Vec<String> {
    let tree = parse(script, Dialect::TSQL);
    assert!(tree.errors().is_empty(), "{script:?}: {}", tree.errors()[0].message);
    tree.segments().filter(|segment| segment.is(kind)).map(|segment| segment.text().to_owned()).collect()
}

#[test]
fn a_statement_ends_where_the_next_begins() {
    let statements = ["SELECT 1", "again:", "EXEC p", "THROW", "RETURN", "PRINT (1)"];
    assert_eq!(segments(&statements.join("\n"), Kind::STATEMENT), statements);
}

#[test]
fn a_typo_does_not_cut_a_statement_in_two() {
    let tree = parse("DELETE FROM t WHRE a = 1", Dialect::TSQL);
    assert_eq!(tree.errors().len(), 1);
    assert!(!tree.segments().any(|segment| segment.is(Kind::STATEMENT)));
}

#[test]
fn a_procedure_runs_to_the_end_of_its_batch() {
    let script = "CREATE PROC p AS PRINT 1; PRINT 2\nGO 3\nPRINT 4";
    assert_eq!(segments(script, Kind::PROCEDURE_STATEMENT), ["PRINT 1; PRINT 2"]);
    assert_eq!(segments(script, Kind::GO_STATEMENT), ["GO 3"]);
}

#[test]
fn a_method_is_no_function() {
    let script = "SELECT t.doc.value('a', 'int'), @doc.exist('a'), dbo.weigh(1)";
    assert_eq!(segments(script, Kind::DATATYPE_METHOD_NAME_IDENTIFIER), ["value", "exist"]);
    assert_eq!(segments(script, Kind::FUNCTION_NAME_IDENTIFIER), ["weigh"]);
}

#[test]
fn sqlcmd_keeps_its_commands_and_fills_in_its_variables() {
    let script = ":setvar a it's\n:!! dir\nSELECT * FROM $(a).log_$(b)_old";
    assert_eq!(texts(script, Dialect::TSQL, Lexeme::ClientLine), [":setvar a it's", ":!! dir"]);
    assert_eq!(texts(script, Dialect::TSQL, Lexeme::Variable), ["$(a)", "log_$(b)_old"]);
}
