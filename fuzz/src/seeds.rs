//! The cases that a first run starts from: the project's fixtures and the rules' examples.

use std::fs;
use std::path::{Path, PathBuf};

use sqllint_engine::{Example, rules};
use sqllint_syntax::Dialect;

use crate::Case;

/// Writes the seeds into `corpus/FUZZER`, unless an earlier run left a corpus there.
pub fn sow(fuzzer: &str, seeds: fn() -> Vec<Case>) {
    let folder = Path::new("corpus").join(fuzzer);
    if folder.exists() {
        return;
    }
    fs::create_dir_all(&folder).expect("the folder `corpus` can be made");
    for (number, case) in seeds().iter().enumerate() {
        fs::write(folder.join(format!("seed-{number}")), case.encode()).expect("the corpus can be written");
    }
}

/// The statements of every dialect's fixture, and the SQL of every example. They take the settings in turn.
pub fn sql() -> Vec<Case> {
    let statements = Dialect::all().flat_map(|dialect| {
        let script = read(&project().join(format!("test-fixtures/dialects/{dialect}.sql")));
        script.split_inclusive(";\n").map(|text| (dialect, text.to_owned())).collect::<Vec<_>>()
    });
    let examples = examples().flat_map(|example| {
        let dialect = example.dialect.as_deref().and_then(Dialect::from_name).unwrap_or_default();
        [example.pass, example.fail].into_iter().flatten().map(move |text| (dialect, text))
    });
    let settings = (0..=u8::MAX).cycle();
    statements
        .chain(examples)
        .zip(settings)
        .map(|((dialect, text), setting)| Case { dialect, setting, text })
        .collect()
}

pub fn examples() -> impl Iterator<Item = Example> {
    rules().flat_map(|rule| rule.explanation().expect("a rule's examples are well formed").examples)
}

/// The text of a file of the project, or of every file below one of its folders.
pub fn texts(path: &str) -> Vec<String> {
    fn below(path: &Path) -> Vec<String> {
        match fs::read_dir(path) {
            Ok(entries) => entries.flatten().flat_map(|entry| below(&entry.path())).collect(),
            Err(_) => vec![read(path)],
        }
    }
    below(&project().join(path))
}

fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
