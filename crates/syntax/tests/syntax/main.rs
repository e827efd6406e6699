//! Tests of the lexer and the parser, through the crate's public API.
#![cfg(test)]

mod db2_and_bteq;
mod dialects;
mod errors;
mod limits;
mod mysql_and_snowsql;
mod notebooks_and_hive;
mod properties;
mod psql;
mod reparsing;
mod snapshots;
mod sqlplus;
mod tsql;

use std::path::{Path, PathBuf};

use sqllint_syntax::{Dialect, Lexeme, lex};

fn fixture(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-fixtures").join(path)
}

/// The text of a fixture, or none if there is no such file.
fn read(path: &str) -> String {
    std::fs::read_to_string(fixture(path)).unwrap_or_default()
}

/// The texts of all tokens of one lexeme.
fn texts(script: &str, dialect: Dialect, lexeme: Lexeme) -> Vec<&str> {
    let tokens = lex(script, dialect).tokens.into_iter().filter(|token| token.lexeme == lexeme);
    tokens.map(|token| &script[token.span.start as usize..token.span.end as usize]).collect()
}
