//! Very deep and very long statements.

use sqllint_syntax::{Dialect, MAX_NESTING, STACK_SIZE, parse};

/// The messages of the errors in a text, parsed on a stack of the documented size.
fn errors(sql: String, dialect: Dialect) -> Vec<String> {
    let messages = move || parse(&sql, dialect).errors().iter().map(|error| error.message.clone()).collect();
    std::thread::Builder::new().stack_size(STACK_SIZE).spawn(messages).unwrap().join().unwrap()
}

fn nest(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("select {}{core}{}", open.repeat(depth), close.repeat(depth))
}

const NESTINGS: [(&str, &str, &str); 6] = [
    ("(", "1", ")"),
    ("f(", "1", ")"),
    ("(select ", "1", ")"),
    ("* from (select ", "1", ") t"),
    ("case when a then ", "1", " end"),
    ("extract(day from ", "a", ")"),
];

#[test]
fn nesting_up_to_the_limit_is_read() {
    for (open, core, close) in NESTINGS {
        assert_eq!(errors(nest(open, core, close, MAX_NESTING), Dialect::ANSI), [""; 0], "{open}");
    }
}

#[test]
fn nesting_past_the_limit_is_refused() {
    let refusal = format!("This statement nests too deeply; the limit is {MAX_NESTING} levels.");
    for (open, core, close) in NESTINGS {
        assert_eq!(
            errors(nest(open, core, close, MAX_NESTING + 1), Dialect::ANSI),
            [refusal.as_str()],
            "{open}"
        );
    }
    assert_eq!(errors("(".repeat(1_000_000), Dialect::ANSI), [refusal.as_str()]);
    assert_eq!(errors(nest("not ", "1", "", 1_000_000), Dialect::ANSI), [refusal.as_str()]);
    assert_eq!(errors(nest("[", "1", "]", 100_000), Dialect::ANSI), [refusal.as_str()]);
}

#[test]
fn text_that_is_read_twice_at_each_level_is_not_exponential() {
    for (open, close) in [("((select ", ") + 1)"), ("trim(", ")"), ("position(", ", 1)")] {
        assert_eq!(errors(nest(open, "a", close, 200), Dialect::ANSI), [""; 0], "{open}");
        assert_eq!(errors(nest(open, "a b c", close, 200), Dialect::ANSI).len(), 1, "{open}");
    }
}

#[test]
fn nested_structs_and_date_calls_are_not_exponential() {
    for (dialect, open, close) in [
        (Dialect::SPARKSQL, "struct(", " as a)"),
        (Dialect::BIGQUERY, "date_trunc(", ", unit)"),
        (Dialect::TRINO, "json_object(", ")"),
    ] {
        assert_eq!(errors(nest(open, "a", close, 100), dialect), [""; 0], "{open}");
    }
}

#[test]
fn blocks_and_types_without_round_brackets_have_a_limit_too() {
    for start in ["begin ".repeat(100_000), format!("select cast(a as {}", "array<".repeat(100_000))] {
        assert_eq!(errors(start, Dialect::BIGQUERY).len(), 1);
    }
}

#[test]
fn chains_use_no_stack() {
    for (start, link) in [("select ", "not a or "), ("select ", "a and "), ("select ", "1 union select ")] {
        assert!(
            parse(&format!("{start}{}1", link.repeat(50_000)), Dialect::ANSI).errors().is_empty(),
            "{link}"
        );
    }
}
