//! What holds for any SQL, tried on generated scripts. `SEEDS=10000` tries more of them.

use std::env;
use std::ops::Range;

use sqllint_engine::{Linter, Origin, Safety};

use crate::generator::{script, template};
use crate::{fixed, linter};

const LEADING_COMMAS: &str = "max_line_length = 40\n[sqllint:layout:type:comma]\nline_position = leading";

pub(crate) fn seeds() -> Range<u64> {
    0..env::var("SEEDS").map_or(100, |count| count.parse().unwrap())
}

pub(crate) fn tokens(linter: &Linter, sql: &str) -> Vec<String> {
    linter.parse(sql).root().leaves().map(|leaf| leaf.text().to_owned()).collect()
}

fn assert_parses_with_its_comments(linter: &Linter, before: &str, after: &str, comments: usize) {
    let tree = linter.parse(after);
    assert_eq!(tree.errors(), [], "{before}\nbecame\n{after}");
    let mut kept: Vec<_> = tree
        .comments()
        .iter()
        .map(|comment| tree.slice(comment.span).trim_matches(['-', '/', '*', ' ']))
        .collect();
    kept.sort_by_key(|text| (text.len(), *text));
    assert_eq!(
        kept,
        (0..comments).map(|number| format!("c{number}c")).collect::<Vec<_>>(),
        "{before}\nbecame\n{after}"
    );
}

#[test]
fn layout_fixes_keep_every_token_and_comment_and_settle() {
    for keys in ["", LEADING_COMMAS] {
        let linter = linter(&format!("rules = layout\n{keys}"));
        for (sql, comments) in seeds().map(script) {
            let after = fixed(&linter, &sql);
            assert_eq!(tokens(&linter, &after), tokens(&linter, &sql), "{sql}\nbecame\n{after}");
            assert_parses_with_its_comments(&linter, &sql, &after, comments);
        }
    }
}

#[test]
fn all_fixes_give_sql_that_parses_keeps_its_comments_and_settles() {
    for keys in ["", "unsafe_fixes = True"] {
        let linter = linter(keys);
        for (sql, comments) in seeds().map(script) {
            assert_parses_with_its_comments(&linter, &sql, &fixed(&linter, &sql), comments);
        }
    }
}

#[test]
fn fixes_of_a_template_keep_its_tags_and_comments_and_settle() {
    let linter = linter("unsafe_fixes = True");
    for (source, _) in seeds().map(template) {
        let after = fixed(&linter, &source);
        for mark in ["{%", "{{", "{#", "-- c", "/* c"] {
            assert_eq!(
                after.matches(mark).count(),
                source.matches(mark).count(),
                "{source}\nbecame\n{after}"
            );
        }
    }
}

#[test]
fn what_fix_leaves_is_what_lint_then_finds() {
    let linter = linter("");
    for (sql, _) in seeds().map(script) {
        let outcome = linter.fix(&sql, None);
        assert_eq!(outcome.violations, linter.lint(outcome.text.as_deref().unwrap_or(&sql), None), "{sql}");
        let is_code = |origin: Origin| origin.rule().is_some_and(|rule| !rule.is_layout());
        assert!(
            !outcome
                .violations
                .iter()
                .any(|left| is_code(left.origin) && left.safety() == Some(Safety::Safe)),
            "{sql}"
        );
    }
}

#[test]
fn line_ends_change_nothing_but_line_ends() {
    let linter = linter("");
    for (sql, _) in seeds().map(script).filter(|(sql, _)| sql.contains('\n')) {
        assert_eq!(fixed(&linter, &sql.replace('\n', "\r\n")), fixed(&linter, &sql).replace('\n', "\r\n"));
    }
}

#[test]
fn each_reported_fix_can_be_made_alone() {
    let linter = linter("").with_edits();
    for (sql, comments) in seeds().take(30).map(script) {
        for fix in linter.lint(&sql, None).into_iter().filter_map(|violation| violation.fix) {
            let mut after = sql.clone();
            fix.edits.into_iter().rev().for_each(|edit| after.replace_range(edit.span, &edit.text));
            assert_parses_with_its_comments(&linter, &sql, &after, comments);
        }
    }
}
