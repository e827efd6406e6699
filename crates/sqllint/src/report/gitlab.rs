//! GitLab's Code Quality report.

use rustc_hash::FxHashMap;
use serde_json::json;

use super::{Checked, push_items, with_slashes};
use crate::args::AnnotationLevel;
use crate::fingerprint::{line_hashes, stable_hash};

pub(super) fn issues(out: &mut Vec<u8>, file: Checked, level: AnnotationLevel) {
    let path = with_slashes(file.name);
    let mut seen = FxHashMap::<_, u32>::default();
    let issues =
        file.violations.iter().zip(line_hashes(file.text, file.violations)).map(|(violation, line)| {
            let code = violation.code();
            // GitLab compares branches by fingerprint, so it must be unique and hold no line number.
            let repeat = seen.entry((code, line)).and_modify(|repeat| *repeat += 1).or_default();
            let fingerprint = stable_hash(format!("{path}\0{code}\0{line}\0{repeat}").bytes());
            let severity = match level {
                _ if violation.is_warning => "info",
                AnnotationLevel::Notice => "info",
                AnnotationLevel::Warning => "major",
                AnnotationLevel::Error => "critical",
            };
            let positions = json!({
                "begin": { "line": violation.start.line, "column": violation.start.column },
                "end": { "line": violation.end.line, "column": violation.end.column },
            });
            json!({
                "check_name": code,
                "description": format!("{code}: {}", violation.message),
                "severity": severity,
                "fingerprint": format!("{fingerprint:016x}"),
                "location": { "path": path, "positions": positions },
            })
        });
    push_items(out, issues);
}
