//! Annotations for GitHub: as JSON for the Checks API, and as workflow commands.
//!
//! GitHub takes columns only for an annotation within one line.

use serde_json::json;
use sqllint_engine::{Size, Violation};

use super::{Form, Subject};
use crate::args::AnnotationLevel;
use crate::escape;

pub(super) struct Annotations {
    path: String,
    level: AnnotationLevel,
}

impl Annotations {
    pub(super) fn new(subject: Subject, level: AnnotationLevel) -> Self {
        Self { path: subject.name_with_slashes(), level }
    }
}

impl Form for Annotations {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        let mut annotation = json!({
            // The API says `path`; actions that were written for SQLFluff read `file`.
            "path": self.path,
            "file": self.path,
            "start_line": violation.start.line,
            "end_line": violation.end.line,
            "title": "sqllint",
            "message": format!("{}: {}", violation.code(), violation.message),
            "annotation_level": self.level.name_for(violation, ["notice", "warning", "failure"]),
        });
        if violation.start.line == violation.end.line {
            annotation["start_column"] = violation.start.column.into();
            annotation["end_column"] = violation.end.column.into();
        }
        escape::push_json(out, &annotation);
    }
}

pub(super) struct Commands {
    path: String,
    level: AnnotationLevel,
    is_in_group: bool,
}

impl Commands {
    pub(super) fn new(subject: Subject, level: AnnotationLevel) -> Self {
        Self { path: data(&subject.name_with_slashes()), level, is_in_group: false }
    }
}

impl Form for Commands {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        if !std::mem::replace(&mut self.is_in_group, true) {
            out.extend_from_slice(format!("::group::{}\n", self.path).as_bytes());
        }
        let level = self.level.name_for(violation, ["notice", "warning", "error"]);
        let file = self.path.replace(':', "%3A").replace(',', "%2C");
        let (start, end) = (violation.start, violation.end);
        let place = if start.line == end.line {
            format!("line={},col={},endLine={},endColumn={}", start.line, start.column, end.line, end.column)
        } else {
            format!("line={},endLine={}", start.line, end.line)
        };
        let (code, message) = (violation.code(), data(&violation.message));
        let rule = violation.origin.rule().map(|rule| format!(" [{}]", rule.name)).unwrap_or_default();
        out.extend_from_slice(
            format!("::{level} title=sqllint,file={file},{place}::{code}: {message}{rule}\n").as_bytes(),
        );
    }

    fn close(&mut self, out: &mut Vec<u8>, _: Size) {
        if self.is_in_group {
            out.extend_from_slice(b"::endgroup::\n");
        }
    }
}

/// Escapes the text of a workflow command.
fn data(text: &str) -> String {
    escape::line(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}
