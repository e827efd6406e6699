//! Bad input gets a clear message, holds up no other file, and loses nothing.

use crate::project::{CLEAN, FAULTY, Project};

#[track_caller]
fn assert_reported_and_kept(bytes: &[u8], report: &str) {
    let project = Project::with(&[("z.sql", FAULTY)]);
    project.write("a.sql", bytes);
    project.run("fix").exits(1).prints(report);
    assert_eq!(project.bytes("a.sql"), bytes);
    assert_eq!(project.read("z.sql"), CLEAN);
}

#[test]
fn a_syntax_error() {
    assert_reported_and_kept(b"select a,\n  b   FROM t where +\n", "PRS Expected");
}

#[test]
fn an_unclosed_quote_or_comment() {
    assert_reported_and_kept(b"select a,\n  'b   FROM t\n", "a.sql:2:3: ");
    assert_reported_and_kept(b"select a\n/* b   FROM t\n", "a.sql:2:1: ");
}

#[test]
fn a_binary_file() {
    assert_reported_and_kept(b"PK\x03\x04\0\0\0\0", "a.sql:1:1: LXR this is not a text file");
}

#[test]
fn a_file_that_belies_its_byte_order_mark() {
    assert_reported_and_kept(
        b"\xef\xbb\xbfselect\n '\xe9'",
        "a.sql:2:3: LXR line 2, column 3 is not valid UTF-8",
    );
}

#[test]
fn nesting_past_the_limit() {
    let sql = format!("select {}1{}\n", "(".repeat(100_000), ")".repeat(100_000));
    assert_reported_and_kept(sql.as_bytes(), "PRS");
}

#[test]
fn a_missing_path() {
    let project = Project::of(FAULTY);
    project.run("fix gone.sql a.sql").exits(2).says("error: gone.sql: cannot be read: ");
    assert_eq!(project.read("a.sql"), CLEAN);
}

#[test]
fn a_wrong_inline_setting() {
    let project = Project::with(&[("a.sql", "-- sqlfluff:dialect:sequel\n"), ("z.sql", FAULTY)]);
    project.run("fix").exits(2).says("a.sql:1: `dialect` cannot be `sequel`");
    assert_eq!(project.read("z.sql"), CLEAN);
}

#[test]
fn a_wrong_config_stops_the_run_before_any_file_is_written() {
    let project = Project::with(&[
        ("a.sql", FAULTY),
        ("z/a.sql", FAULTY),
        ("z/.sqlfluff", "[sqlfluff]\nunsafe_fixes = some"),
    ]);
    project.run("fix").exits(2).says(".sqlfluff:2: `unsafe_fixes` cannot be `some`: expected True or False");
    assert_eq!(project.read("a.sql"), FAULTY);
}
