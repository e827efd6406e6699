//! Tests of the lexer and the parser, through the crate's public API.

mod dialects;
mod errors;
mod limits;
mod mysql_and_snowsql;
mod properties;
mod psql;
mod snapshots;

use std::path::{Path, PathBuf};

fn fixture(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-fixtures").join(path)
}

/// The text of a fixture, or none if there is no such file.
fn read(path: &str) -> String {
    std::fs::read_to_string(fixture(path)).unwrap_or_default()
}
