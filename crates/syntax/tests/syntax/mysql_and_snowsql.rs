//! What the `mysql` client and SnowSQL keep to themselves, and where they cut statements.

use sqllint_syntax::{Dialect, Lexeme};

use crate::texts;

#[test]
fn a_chosen_delimiter_ends_statements_until_the_next_choice() {
    let script = "DELIMITER '$$'\nbegin select '$$'; end$$\n\\d //\nselect 1//\ndelimiter ;\nselect 2\\G";
    assert_eq!(texts(script, Dialect::MYSQL, Lexeme::Delimiter), ["$$", "//", "\\G"]);
    assert_eq!(
        texts(script, Dialect::MYSQL, Lexeme::ClientLine),
        ["DELIMITER '$$'", "\\d //", "delimiter ;"]
    );
}

#[test]
fn a_command_starts_only_between_statements() {
    let script = "source a.sql\nselect\nsource from t;\ndelimiter //\nbegin select 1;\nstatus loop\n//";
    assert_eq!(texts(script, Dialect::MYSQL, Lexeme::ClientLine), ["source a.sql", "delimiter //"]);
}

#[test]
fn use_is_a_command_when_it_has_no_terminator() {
    let script = "use a\nuse b;\nuse c\n;\nselect 1";
    assert_eq!(texts(script, Dialect::MYSQL, Lexeme::ClientLine), ["use a"]);
}

#[test]
fn a_snowsql_variable_is_one_token_with_the_word_around_it() {
    let script = "!define env=dev\nselect &{env}_id from shop_&env where a\n!= 1";
    assert_eq!(texts(script, Dialect::SNOWFLAKE, Lexeme::ClientLine), ["!define env=dev"]);
    assert_eq!(texts(script, Dialect::SNOWFLAKE, Lexeme::Variable), ["&{env}_id"]);
    assert!(texts(script, Dialect::SNOWFLAKE, Lexeme::Word).contains(&"shop_&env"));
}
