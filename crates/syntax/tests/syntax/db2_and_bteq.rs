//! Where Db2's command line processor cuts statements, and what Teradata's BTEQ keeps to itself.

use sqllint_syntax::{Dialect, Lexeme};

use crate::texts;

#[test]
fn db2_ends_statements_with_an_at_sign_until_another_terminator_is_chosen() {
    let script = "values '@'@\n--#SET TERMINATOR $$\nbegin values 1; end$$\n--#set terminator ;\nvalues 2@";
    assert_eq!(texts(script, Dialect::DB2, Lexeme::Delimiter), ["@", "$$", "@"]);
}

#[test]
fn db2_keeps_echo_and_shell_commands_to_itself() {
    let script = "echo it's time;\n! mkdir /tmp/a;\nselect\necho from t where a\n!= 1;";
    assert_eq!(texts(script, Dialect::DB2, Lexeme::ClientLine), ["echo it's time;", "! mkdir /tmp/a;"]);
}

#[test]
fn a_bteq_command_starts_with_a_dot_between_statements() {
    let script = ".logon a/b,it's\nsel t\n.a from t;\n.if errorcode <> 0 then .quit 1;";
    let commands = texts(script, Dialect::TERADATA, Lexeme::ClientLine);
    assert_eq!(commands, [".logon a/b,it's", ".if errorcode <> 0 then .quit 1;"]);
}
