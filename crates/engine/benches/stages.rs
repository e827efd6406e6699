//! Times each stage on one core: `cargo bench -p sqllint-engine`.
//!
//! The SQL is that of `test-fixtures/example`, or of the folder in `BENCH_SQL`, read in the dialect in `BENCH_DIALECT`.
#![cfg(test)]

use std::hint::black_box;
use std::sync::LazyLock;
use std::{env, fs};

use divan::Bencher;
use divan::counter::BytesCount;
use sqllint_engine::{Config, Linter};
use walkdir::WalkDir;

static TEXTS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/../../test-fixtures/example");
    let paths = WalkDir::new(env::var("BENCH_SQL").unwrap_or_else(|_| example.to_owned()));
    let paths = paths.into_iter().map(|entry| entry.unwrap().into_path());
    let sql = paths.filter(|path| path.extension().is_some_and(|extension| extension == "sql"));
    sql.map(|path| fs::read_to_string(path).unwrap().trim_start_matches('\u{feff}').to_owned()).collect()
});

fn main() {
    divan::main();
}

fn time<T>(bencher: Bencher, stage: impl Fn(&Linter, &str) -> T) {
    let dialect = env::var("BENCH_DIALECT").unwrap_or_else(|_| "postgres".to_owned());
    let config = format!("[sqllint]\ndialect = {dialect}\ntemplater = raw\nunsafe_fixes = True\n");
    let linter = Linter::new(Config::parse(&config).unwrap()).unwrap();
    let bytes = BytesCount::new(TEXTS.iter().map(String::len).sum::<usize>());
    bencher
        .counter(bytes)
        .bench_local(|| TEXTS.iter().for_each(|text| drop(black_box(stage(&linter, text)))));
}

#[divan::bench(sample_count = 20)]
fn lex(bencher: Bencher) {
    time(bencher, |linter, text| sqllint_syntax::lex(text, linter.config().core.dialect));
}

/// With lexing.
#[divan::bench(sample_count = 20)]
fn parse(bencher: Bencher) {
    time(bencher, |linter, text| linter.parse(text).errors().len());
}

/// With lexing and parsing.
#[divan::bench(sample_count = 20)]
fn rules(bencher: Bencher) {
    time(bencher, |linter, text| linter.lint(text, None));
}

/// With every parse and every run of the rules that it takes.
#[divan::bench(sample_count = 20)]
fn fix(bencher: Bencher) {
    time(bencher, |linter, text| linter.fix(text, None));
}
