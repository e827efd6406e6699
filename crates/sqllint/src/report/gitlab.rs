//! GitLab's Code Quality report.

use rustc_hash::FxHashMap;
use serde_json::json;
use sqllint_engine::Violation;

use super::{Form, Subject};
use crate::args::AnnotationLevel;
use crate::escape::push_json;
use crate::fingerprint::{Fingerprint, Fingerprinter, stable_hash};

pub(super) struct Issues<'a> {
    path: String,
    level: AnnotationLevel,
    fingerprinter: Fingerprinter<'a>,
    repeats: FxHashMap<Fingerprint, u32>,
}

impl<'a> Issues<'a> {
    pub(super) fn new(subject: Subject<'a>, level: AnnotationLevel) -> Self {
        let fingerprinter = Fingerprinter::new(subject.text);
        Self { path: subject.name_with_slashes(), level, fingerprinter, repeats: FxHashMap::default() }
    }

    /// GitLab compares branches by this, so it must be unique and hold no line number.
    fn fingerprint(&mut self, violation: &Violation) -> String {
        let fingerprint = self.fingerprinter.of(violation);
        let key = format!("{}\0{fingerprint}", self.path);
        let repeat = self.repeats.entry(fingerprint).and_modify(|repeat| *repeat += 1).or_default();
        format!("{:016x}", stable_hash(key.bytes().chain(repeat.to_le_bytes())))
    }
}

impl Form for Issues<'_> {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        let positions = json!({
            "begin": { "line": violation.start.line, "column": violation.start.column },
            "end": { "line": violation.end.line, "column": violation.end.column },
        });
        let issue = json!({
            "check_name": violation.code(),
            "description": format!("{}: {}", violation.code(), violation.message),
            "severity": self.level.name_for(violation, ["info", "major", "critical"]),
            "fingerprint": self.fingerprint(violation),
            "location": { "path": self.path, "positions": positions },
        });
        push_json(out, &issue);
    }
}
