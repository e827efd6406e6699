//! What the user is told of a statement that does not parse, and what becomes of the rest of the file.

use sqllint_syntax::{Dialect, Kind, first_error, parse};

/// The text pointed at, the message and the help of the only error.
fn error(sql: &str, dialect: Dialect) -> (&str, String, String) {
    let tree = parse(sql, dialect);
    let [error] = tree.errors() else { panic!("{:?}", tree.errors()) };
    (&sql[error.span.range()], error.message.clone(), error.help.clone().unwrap_or_default())
}

fn unparsable(sql: &str, dialect: Dialect) -> Vec<String> {
    let tree = parse(sql, dialect);
    tree.segments()
        .filter(|segment| segment.is(Kind::UNPARSABLE))
        .map(|segment| segment.text().into())
        .collect()
}

#[test]
fn points_at_the_first_token_that_cannot_fit() {
    let sql = "select a from t where b = order by c";
    let (place, message, _) = error(sql, Dialect::ANSI);
    assert_eq!((place, message.as_str()), ("order", "Expected an expression, but found `order`."));
    assert_eq!(first_error(sql, Dialect::ANSI), Some(26));
    assert_eq!(first_error("select 1", Dialect::ANSI), None);
}

#[test]
fn lists_the_keywords_that_would_fit() {
    let (_, message, _) = error("select a from t order c", Dialect::ANSI);
    assert_eq!(message, "Expected `BY`, but found `c`.");
}

#[test]
fn says_when_the_file_ends_too_soon() {
    let (place, message, _) = error("select a from", Dialect::ANSI);
    assert_eq!((place, message.as_str()), ("from", "Expected a table, but found the end of the file."));
}

#[test]
fn names_the_nearest_keyword() {
    for (sql, help) in [
        ("selct a from t", "Is `selct` meant to be `SELECT`?"),
        ("select a form t", "Is `form` meant to be `FROM`?"),
        ("select a from t wehre a = 1", "Is `wehre` meant to be `WHERE`?"),
        ("drop tabel t", "Is `tabel` meant to be `TABLE`?"),
    ] {
        let found = error(sql, Dialect::ANSI).2;
        assert!(found.starts_with(help), "{sql}: {found}");
    }
}

#[test]
fn says_where_a_semicolon_is_missing() {
    for (sql, word) in [
        ("select a from t\n\ninsert into u values (1)", "insert"),
        ("select a from t -- all\n  select b from u\nselect c from v", "select"),
        ("select 1\nupdate t set a = 1", "update"),
    ] {
        assert_eq!(error(sql, Dialect::POSTGRES).2, format!("Is a `;` missing before `{word}`?"));
    }
    for sql in ["select a\nform t u", "select a from t select b from u", "select (a\nselect b"] {
        assert!(!error(sql, Dialect::POSTGRES).2.contains(';'), "{sql}");
    }
}

#[test]
fn points_at_the_bracket_that_is_not_closed() {
    let tree = parse("select f(g(a), b;", Dialect::ANSI);
    assert_eq!(
        (tree.errors()[0].span.start, tree.errors()[0].message.as_str()),
        (8, "This `(` is never closed.")
    );
    assert!(
        error("select (a + b order by c", Dialect::ANSI)
            .2
            .contains("The `(` after `select` is never closed.")
    );
}

#[test]
fn names_a_dialect_in_which_the_statement_is_valid() {
    assert!(error("select `a` from t", Dialect::POSTGRES).2.contains("bigquery"));
}

#[test]
fn says_what_could_not_be_lexed() {
    for (sql, place, message) in [
        ("select 'a from t;\nselect 1;", "'", "This quote is never closed."),
        ("select 1 /* why\n", "/*", "This comment is never closed."),
        ("select\u{A0}1", "\u{A0}", "This is a no-break space (U+00A0), which cannot stand in SQL code."),
        ("select “a", "“", "This is a curly quote (U+201C), which cannot stand in SQL code."),
    ] {
        let found = error(sql, Dialect::ANSI);
        assert_eq!((found.0, found.1.as_str()), (place, message));
        assert!(parse(sql, Dialect::ANSI).errors()[0].is_lexical);
    }
}

#[test]
fn reads_on_after_a_broken_statement() {
    let sql = "select 1; select from where (; select case when 1; select 2";
    assert_eq!(unparsable(sql, Dialect::ANSI), ["select from where (", "select case when 1"]);
}

#[test]
fn keeps_a_broken_block_in_one_piece() {
    let block = "begin selct 1; select case when a then 1 end; end";
    assert_eq!(unparsable(&format!("{block}; select 2;"), Dialect::BIGQUERY), [block]);
}
