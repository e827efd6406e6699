//! The trees of `test-fixtures/trees/DIALECT.sql` are those in `DIALECT.tree`. `UPDATE_FIXTURES=1` rewrites them.

use sqllint_syntax::{Dialect, Outline, parse};

use crate::{fixture, read};

#[test]
fn trees_are_as_recorded() {
    let mut compared = 0;
    for dialect in Dialect::all() {
        let text = read(&format!("trees/{dialect}.sql"));
        if text.is_empty() {
            continue;
        }
        let (outline, path) = (Outline(&parse(&text, dialect)).to_string(), format!("trees/{dialect}.tree"));
        if std::env::var_os("UPDATE_FIXTURES").is_some() {
            std::fs::write(fixture(&path), &outline).unwrap();
        }
        let recorded = read(&path);
        outline
            .lines()
            .zip(recorded.lines())
            .for_each(|(got, expected)| assert_eq!(got, expected, "in {path}"));
        assert_eq!(outline.lines().count(), recorded.lines().count(), "in {path}");
        compared += 1;
    }
    assert!(compared > 0);
}
