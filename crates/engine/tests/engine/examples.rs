//! Runs the examples of every rule's `.yml`, and keeps the rule reference current.

use std::{env, fs};

use sqllint_engine::{Config, Example, Linter, Rule, reference, rules};

use crate::{found, try_fixed};

fn linter_for(rule: &Rule, example: &Example, unsafe_fixes: bool) -> Result<Linter, String> {
    let dialect = example.dialect.as_deref().unwrap_or("ansi");
    let options: String = example.options.iter().map(|(key, value)| format!("{key} = {value}\n")).collect();
    let own_section =
        if options.is_empty() { options } else { format!("[sqllint:rules:{}]\n{options}", rule.name) };
    let text = format!(
        "[sqllint]\ndialect = {dialect}\nrules = {}\nunsafe_fixes = {unsafe_fixes}\n{own_section}",
        rule.code
    );
    let config = Config::parse(&text).and_then(|config| config.with_text(&example.config));
    let config = config.map_err(|error| error.to_string())?;
    match config.notices() {
        [] => Linter::new(config).map_err(|error| error.to_string()),
        notices => Err(format!("the config gives {notices:?}")),
    }
}

fn run(rule: &Rule, example: &Example) -> Result<(), String> {
    let linter = linter_for(rule, example, false)?;
    if let Some(found) =
        example.pass.as_ref().map(|sql| found(&linter, sql)).filter(|found| !found.is_empty())
    {
        return Err(format!("`pass` gives {found:?}"));
    }
    let Some(sql) = &example.fail else {
        return example.pass.as_ref().map(drop).ok_or_else(|| "has neither `pass` nor `fail`".to_owned());
    };
    let found = found(&linter, sql);
    if found.is_empty() || !found.iter().all(|found| found.starts_with(rule.code)) {
        return Err(format!("`fail` gives {found:?}"));
    }
    let safely_fixed = example.fix.as_ref().unwrap_or(sql);
    let fully_fixed = example.unsafe_fix.as_ref().unwrap_or(safely_fixed);
    for (key, linter, expected) in
        [("fix", linter, safely_fixed), ("unsafe_fix", linter_for(rule, example, true)?, fully_fixed)]
    {
        let fixed = try_fixed(&linter, sql)?;
        if fixed != *expected {
            return Err(format!("`{key}` is\n{fixed}"));
        }
    }
    Ok(())
}

#[test]
fn every_example_holds() {
    let mut failures = Vec::new();
    for rule in rules() {
        let explanation = rule.explanation().unwrap_or_else(|error| panic!("{}: {error}", rule.code));
        let examples = &explanation.examples;
        if !examples.iter().any(|example| example.fail.is_some()) {
            failures.push(format!("{} has no `fail` example", rule.code));
        }
        let shows_fix = examples.iter().any(|example| example.fix.is_some() || example.unsafe_fix.is_some());
        if shows_fix != rule.has_fix || explanation.fix_safety.is_some() != rule.has_fix {
            failures.push(format!("{}: `has_fix`, `fix_safety` and the examples must agree", rule.code));
        }
        let failed = examples.iter().filter_map(|example| Some((&example.name, run(rule, example).err()?)));
        failures.extend(failed.map(|(name, failure)| format!("{} \"{name}\": {failure}", rule.code)));
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n\n"));
}

#[test]
fn every_option_is_explained() {
    let config = Config::default();
    for setting in config.settings() {
        if let Some(rule) = rules().find(|rule| setting.section.strip_prefix("rules:") == Some(rule.name)) {
            assert!(
                rule.explanation().unwrap().options.contains_key(setting.key),
                "{} {}",
                rule.code,
                setting.key
            );
        }
    }
}

#[test]
fn the_rule_reference_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/rules.md");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, reference()).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == reference(), "run this test with UPDATE_DOCS=1");
}
