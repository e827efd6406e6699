//! A fix is never refused, keeps every comment, tag and broken statement, and leaves nothing for a second one.
//! Layout fixes keep every token too.
#![no_main]

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use sqllint_engine::{Config, Linter, with_line_feeds};
use sqllint_fuzz::{Case, PROFILES, fuzzer, seeds};
use sqllint_syntax::Tree;

fuzzer!(check: check, seeds: seeds::sql);

fn check(case: &Case) {
    let linter = linter(case);
    let first = linter.fix(&case.text, None);
    assert!(first.refusal.is_none(), "{:?}", first.refusal);
    let Some(fixed) = first.text else { return };

    let second = linter.fix(&fixed, None);
    let rule = second.applied.first().map(|(rule, _)| rule.code);
    assert!(second.refusal.is_none(), "a second fix is refused: {:?}\n{fixed:?}", second.refusal);
    assert!(second.text.is_none(), "a second fix changes the text: {rule:?}\n{fixed:?}\n{:?}", second.text);
    check_kept(&linter, &with_line_feeds(&case.text), &with_line_feeds(&fixed));
}

/// Does not use the guard's own comparison, which it is there to test.
fn check_kept(linter: &Linter, before: &str, after: &str) {
    if before.contains('{') {
        let [old, new] = [before, after].map(|source| tags(linter, source));
        assert!(old.is_empty() || old == new, "a tag changed\n{after:?}");
        return;
    }
    let [old, new] = [before, after].map(|sql| linter.parse(sql));
    assert!(comments(&old) == comments(&new), "a comment changed\n{after:?}");
    assert!(broken_statements(&old).eq(broken_statements(&new)), "a broken statement changed\n{after:?}");
    if linter.rules().iter().all(|rule| rule.is_layout()) {
        assert!(code(&old) == code(&new), "a layout fix changed code\n{after:?}");
    }
}

fn tags(linter: &Linter, source: &str) -> Vec<String> {
    let tags = linter.render(source, None).tags;
    sorted_without_blanks(tags.iter().map(|tag| &source[tag.source.start as usize..tag.source.end as usize]))
}

fn comments(tree: &Tree) -> Vec<String> {
    sorted_without_blanks(tree.comments().iter().map(|comment| tree.slice(comment.span)))
}

fn sorted_without_blanks<'t>(texts: impl Iterator<Item = &'t str>) -> Vec<String> {
    let mut texts: Vec<String> = texts.map(|text| text.split_whitespace().collect()).collect();
    texts.sort();
    texts
}

fn broken_statements<'t>(tree: &Tree<'t>) -> impl Iterator<Item = &'t str> {
    tree.errors().iter().map(|error| tree.slice(error.statement))
}

/// Signs are taken one by one, because `> =` may be closed up.
fn code<'t>(tree: &Tree<'t>) -> Vec<&'t str> {
    let tokens = tree.tokens().iter().map(|token| tree.slice(token.span));
    tokens.flat_map(|text| text.split_inclusive(['<', '>', '!', '^', '~'])).collect()
}

fn linter(case: &Case) -> Rc<Linter> {
    thread_local!(static LINTERS: RefCell<HashMap<String, Rc<Linter>>> = RefCell::default());
    let config = format!("[sqllint]\ndialect = {}\n{}", case.dialect, case.pick(&PROFILES));
    let new = |config: &String| {
        Linter::new(Config::parse(config).expect("the profile is valid"))
            .expect("it has no templater options")
    };
    LINTERS.with_borrow_mut(|linters| {
        Rc::clone(linters.entry(config).or_insert_with_key(|config| Rc::new(new(config))))
    })
}
