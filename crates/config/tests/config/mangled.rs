//! A damaged config gives values or an error with its line, never a panic.

use sqllint_config::{Config, Error};

use crate::Disk;

const ROUNDS: u64 = 100;

const INI: &str = "[sqllint]\nrules = LT01,\n  CP02\n[sqllint:layout:type:comma]\nspacing_before = align:comma:file\n\
                   line_position = leading:strict\n[sqllint:templater:jinja:context]\na.b = 1\na = 2\n\
                   [sqllint:rules:references.quoting]\nignore_words_regex = ^(a|b)+$\n";
const TOML: &str = "[tool.sqllint.core]\nrules = ['LT01', 2]\n[tool.sqllint.rules.a.b]\nc = 0x1f\n\
                    [tool.sqlfluff.templater.jinja]\nload_macros_from_path = 'm/*'\ncontext = { a = [{ b = 1.5 }] }\n";
const INLINE: &str =
    "-- sqllint:rules:LT01\n--sqlfluff:layout:type:comma:line_position:leading\n-- sqllint:a:b:C:\\d\n";

const DEBRIS: [&str; 16] = [
    "[",
    "]",
    ":",
    "=",
    ".",
    ",",
    "\n",
    "\r",
    " ",
    "#",
    "'",
    "é",
    "\u{a0}",
    "{",
    "-",
    "99999999999999999999",
];

fn mangled(text: &str, random: &mut fastrand::Rng) -> String {
    let mut text = text.to_owned();
    for _ in 0..random.usize(1..5) {
        let start = text.floor_char_boundary(random.usize(..=text.len()));
        let end = text.floor_char_boundary(start + random.usize(..6));
        text.replace_range(start..end, &DEBRIS[random.usize(..DEBRIS.len())].repeat(random.usize(..3)));
    }
    text
}

fn assert_errors_are_placed(sample: &str, read: impl Fn(&str) -> Option<Error>) {
    assert_eq!(read(sample), None);
    for seed in 0..ROUNDS {
        let text = mangled(sample, &mut fastrand::Rng::with_seed(seed));
        let lines = 1..=text.matches(['\n', '\r']).count() + 1;
        if let Some(error) = read(&text) {
            assert!(
                error.origin.line.is_some_and(|line| lines.contains(&(line as usize))),
                "{error}: {text:?}"
            );
        }
    }
}

#[test]
fn ini() {
    assert_errors_are_placed(INI, |text| Config::parse(text).err());
}

#[test]
fn toml() {
    assert_errors_are_placed(TOML, |text| Disk::with(&[("pyproject.toml", text)]).config("q.sql").err());
}

#[test]
fn inline() {
    let defaults = Config::default();
    assert_errors_are_placed(INLINE, |text| defaults.with_inline(text, None).err());
}
