//! What SQL*Plus and EXAplus keep to themselves, or send unread.

use sqllint_syntax::{Dialect, Lexeme, Span, parse};

use crate::texts;

fn commands(script: &str) -> Vec<&str> {
    texts(script, Dialect::ORACLE, Lexeme::ClientLine)
}

#[test]
fn a_command_takes_its_line_and_those_that_continue_it() {
    let script = "rem it's -\n@@seed.sql a\ncol a -\n  format a9\nprompt ---\nselect 1 from dual;";
    assert_eq!(commands(script), ["rem it's -", "@@seed.sql a", "col a -\n  format a9", "prompt ---"]);
}

#[test]
fn statements_that_start_like_commands_are_sql() {
    let script = "set transaction read only;\nexecute immediate 'a';\nupdate t\nset a = 1;\nset echo on";
    assert_eq!(commands(script), ["set echo on"]);
}

#[test]
fn a_block_holds_no_commands_until_its_slash() {
    let script = "begin\nloop null;\nexit;\nend loop;\nshow(1);\nprompt := 2;\nend;\n/\nexit";
    assert_eq!(commands(script), ["exit"]);
}

#[test]
fn a_plain_command_ends_a_block_that_lacks_its_slash() {
    assert_eq!(commands("begin null; end;\nshow errors\nexit"), ["show errors", "exit"]);
}

#[test]
fn only_a_slash_alone_on_its_line_sends() {
    assert_eq!(texts("select 1\n/ 2 from dual\n /\n", Dialect::ORACLE, Lexeme::Delimiter), ["/"]);
}

#[test]
fn a_substitution_is_one_token_with_the_word_around_it() {
    let variables = texts("select a_&&b._c, &1 from &owner..t", Dialect::ORACLE, Lexeme::Variable);
    assert_eq!(variables, ["a_&&b._c", "&1", "&owner."]);
}

#[test]
fn a_hyphen_that_continues_a_statement_is_no_minus() {
    let tree = parse("insert into t values (1-\n, 2 -\n3)", Dialect::ORACLE);
    assert!(tree.errors().is_empty());
    let comments: Vec<_> = tree.comments().iter().map(|comment| comment.span).collect();
    assert_eq!(comments, [Span::new(23, 24)]);
}

#[test]
fn a_program_in_another_language_is_one_token() {
    assert_eq!(commands("create java source named a as\nchar c = '\"';\n/\n"), ["char c = '\"';"]);
    let script = "create lua script a as\nreturn 1\n  /\n2 -- it's\n/\nselect 1";
    assert_eq!(texts(script, Dialect::EXASOL, Lexeme::ClientLine), ["return 1\n  /\n2 -- it's"]);
}

#[test]
fn a_table_named_java_holds_no_program() {
    assert!(commands("create table java as select 1 from dual").is_empty());
}

#[test]
fn a_line_that_edits_the_buffer_is_a_command() {
    let script = "get report.sql\n1 select lane\nc/lane/bay/\nl 1 4\nl := 1;";
    assert_eq!(commands(script), ["get report.sql", "1 select lane", "c/lane/bay/", "l 1 4"]);
}
