//! A config in any of its three forms gives an error with its line, or values that the fix loop can work under.
#![no_main]

use std::{env, fs, process};

use sqllint_config::{Config, Error, Resolver, Search};
use sqllint_engine::{Linter, Refusal};
use sqllint_fuzz::{Case, PROFILES, TEMPLATERS, fuzzer, seeds};

fuzzer!(check: check, seeds: configs);

type Read = fn(&str) -> Result<Config, Error>;

const FORMS: [Read; 3] = [Config::parse, read_toml, read_inline];

const SQL: &str = "with b as (select 1 x) select a.x,-b.x  y, count(1) -- why\nfrom a join b on a.x<>b.x;";

fn check(case: &Case) {
    // A glob in a path would send the fuzzer on walks over the whole disk.
    if case.text.contains(['*', '?']) && ["path", "dir"].iter().any(|key| case.text.contains(key)) {
        return;
    }
    match case.pick(&FORMS)(&case.text) {
        Ok(config) => check_fix(config),
        Err(error) => {
            let lines = 1..=case.text.matches(['\n', '\r']).count() + 1;
            let is_placed = error.origin.line.is_none_or(|line| lines.contains(&(line as usize)));
            assert!(is_placed && !error.message.is_empty(), "an error is misplaced or says nothing\n{error}");
        }
    }
}

fn check_fix(config: Config) {
    let Ok(linter) = Linter::new(config) else { return };
    let refusal = linter.fix(SQL, None).refusal;
    // A low `runaway_limit` is a reason to refuse; damage never is.
    assert!(!matches!(refusal, Some(Refusal::Damage { .. })), "{refusal:?}");
}

fn read_toml(text: &str) -> Result<Config, Error> {
    let path = env::temp_dir().join(format!("sqllint-fuzz-{}.toml", process::id()));
    fs::write(&path, text).expect("the temporary folder can be written");
    let resolver = Resolver::new(Search {
        extra_file: Some(path.clone()),
        ignore_local_config: true,
        ..Search::default()
    });
    fs::remove_file(&path).expect("the file was just written");
    Ok(Config::clone(&*resolver?.for_file(&path)?))
}

fn read_inline(sql: &str) -> Result<Config, Error> {
    let defaults = Config::default();
    Ok(defaults.with_inline(sql, None)?.unwrap_or(defaults))
}

/// Whole configs, and each default by itself in each form.
fn configs() -> Vec<Case> {
    let case = |setting, text| Case { dialect: Default::default(), setting, text };
    let whole = PROFILES.iter().chain(&TEMPLATERS).map(|keys| format!("[sqllint]\n{keys}"));
    let mut cases: Vec<_> =
        whole.chain(seeds::examples().map(|example| example.config)).map(|text| case(0, text)).collect();
    for setting in Config::default().settings() {
        let (section, key, value) = (setting.section, setting.key, setting.text);
        let table = section.replace(':', ".");
        cases.push(case(0, format!("{}\n{key} = {value}\n", setting.heading())));
        cases.push(case(1, format!("[tool.sqllint.{table}]\n{key} = {value:?}\n")));
        cases.push(case(2, format!("-- sqllint:{section}:{key}:{value}\n")));
    }
    cases
}
