//! The findings that a project has agreed to live with.
//!
//! The file has a heading with its version, and then sorted lines of `CODE LINE-HASH COUNT PATH`. Paths start at
//! the file's own folder. No line number is stored, so an entry survives edits elsewhere in its file.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use sqllint_config::absolute;
use sqllint_engine::Violation;

use crate::files::write;
use crate::fingerprint::{Fingerprint, Fingerprinter};
use crate::status::Failure;

const HEADING: &str = "# sqllint baseline, format ";
const VERSION: &str = "1";

/// How many findings of each fingerprint one file has.
pub(crate) type Counts = BTreeMap<Fingerprint, u32>;

pub(crate) struct Baseline {
    path: PathBuf,
    working_dir: PathBuf,
    folder: PathBuf,
    files: BTreeMap<String, Counts>,
    /// Whether this run writes the baseline, in which case every finding is a known one.
    pub(crate) records: bool,
}

/// Holds back the known findings of one file.
pub(crate) struct Sieve<'a> {
    fingerprinter: Fingerprinter<'a>,
    records: bool,
    /// The findings met so far if the baseline records, else the known ones that are not yet met.
    pub(crate) counts: Counts,
    pub(crate) held_back: usize,
}

impl Sieve<'_> {
    pub(crate) fn lets_through(&mut self, violation: &Violation) -> bool {
        let fingerprint = self.fingerprinter.of(violation);
        if self.records {
            *self.counts.entry(fingerprint).or_default() += 1;
        } else if let Some(count) = self.counts.get_mut(&fingerprint).filter(|count| **count > 0) {
            *count -= 1;
        } else {
            return true;
        }
        self.held_back += 1;
        false
    }
}

impl Baseline {
    /// Reads the file. If there is none, or if it is to be updated, the baseline records.
    pub(crate) fn open(path: &Path, working_dir: &Path, is_update: bool) -> Result<Self, Failure> {
        let malformed = |(line, reason)| Failure(format!("{}:{line}: {reason}", path.display()));
        let (files, records) = match std::fs::read_to_string(path) {
            Ok(text) => (parse(&text).map_err(malformed)?, is_update),
            Err(error) if error.kind() == ErrorKind::NotFound => (BTreeMap::new(), true),
            Err(error) => return Err(Failure::io(path, "be read", &error)),
        };
        let folder = absolute(working_dir, path.parent().unwrap_or(Path::new("")));
        Ok(Self { path: path.to_owned(), working_dir: working_dir.to_owned(), folder, files, records })
    }

    pub(crate) fn sieve<'a>(&self, file: &Path, text: &'a str) -> Sieve<'a> {
        let counts =
            self.files.get(&self.name_of(file)).filter(|_| !self.records).cloned().unwrap_or_default();
        Sieve { fingerprinter: Fingerprinter::new(text), records: self.records, counts, held_back: 0 }
    }

    /// Writes the baseline with new entries for some files. The others keep theirs, as long as they exist.
    pub(crate) fn save(mut self, recorded: Vec<(&Path, Counts)>) -> Result<PathBuf, Failure> {
        self.files.retain(|name, _| self.folder.join(name).exists());
        for (file, counts) in recorded {
            self.files.insert(self.name_of(file), counts);
        }
        let mut text = format!("{HEADING}{VERSION}\n");
        for (name, counts) in &self.files {
            let needs_quotes = name.starts_with('"') || name.contains(char::is_control);
            let name =
                if needs_quotes { serde_json::Value::from(name.as_str()).to_string() } else { name.clone() };
            for (fingerprint, count) in counts {
                let _ = writeln!(text, "{fingerprint} {count} {name}");
            }
        }
        write::create_or_replace(&self.path, text.as_bytes()).map(|()| self.path)
    }

    /// The way from the baseline's folder to a file, spelled the same on every system.
    fn name_of(&self, file: &Path) -> String {
        let file = absolute(&self.working_dir, file);
        let shared = self.folder.components().zip(file.components()).take_while(|(a, b)| a == b).count();
        let up = self.folder.components().skip(shared).map(|_| "..".into());
        let down = file.components().skip(shared).map(|part| part.as_os_str().to_string_lossy());
        up.chain(down).collect::<Vec<_>>().join("/")
    }
}

fn parse(text: &str) -> Result<BTreeMap<String, Counts>, (usize, String)> {
    let mut lines = text.trim_start_matches('\u{feff}').lines();
    match lines.next().and_then(|line| line.strip_prefix(HEADING)) {
        Some(VERSION) => {}
        Some(other) => {
            return Err((1, format!("this sqllint reads baselines of format {VERSION}, not {other}")));
        }
        None => return Err((1, "this is not a baseline of sqllint".to_owned())),
    }
    let mut files = BTreeMap::<String, Counts>::new();
    for (line, number) in lines.zip(2..).filter(|(line, _)| !line.is_empty()) {
        let (name, key, count) =
            parse_entry(line).ok_or_else(|| (number, "expected `CODE HASH COUNT PATH`".to_owned()))?;
        files.entry(name).or_default().insert(key, count);
    }
    Ok(files)
}

fn parse_entry(line: &str) -> Option<(String, Fingerprint, u32)> {
    let mut fields = line.splitn(4, ' ');
    let (code, hash, count, name) = (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
    let name = if name.starts_with('"') { serde_json::from_str(name).ok()? } else { name.to_owned() };
    let fingerprint =
        Fingerprint { code: code.to_owned().into(), line_hash: u64::from_str_radix(hash, 16).ok()? };
    Some((name, fingerprint, count.parse().ok()?))
}
