//! Annotations for GitHub: as JSON for the Checks API, and as workflow commands.

use std::fmt::Write;

use serde_json::json;

use super::{Checked, push_items, with_slashes};
use crate::args::AnnotationLevel;
use crate::escape;

pub(super) fn annotations(out: &mut Vec<u8>, file: Checked, level: AnnotationLevel) {
    let path = with_slashes(file.name);
    let annotations = file.violations.iter().map(|violation| {
        let mut annotation = json!({
            // The API says `path`; actions that were written for SQLFluff read `file`.
            "path": path,
            "file": path,
            "start_line": violation.start.line,
            "end_line": violation.end.line,
            "title": "sqllint",
            "message": format!("{}: {}", violation.code(), violation.message),
            "annotation_level": level_name(level, violation.is_warning, "failure"),
        });
        // The API refuses columns on an annotation of several lines.
        if violation.start.line == violation.end.line {
            annotation["start_column"] = violation.start.column.into();
            annotation["end_column"] = violation.end.column.into();
        }
        annotation
    });
    push_items(out, annotations);
}

pub(super) fn commands(out: &mut Vec<u8>, file: Checked, level: AnnotationLevel) {
    if file.violations.is_empty() {
        return;
    }
    let name = data(&with_slashes(file.name));
    let property = name.replace(':', "%3A").replace(',', "%2C");
    let mut text = format!("::group::{name}\n");
    for violation in file.violations {
        let (start, end) = (violation.start, violation.end);
        let level = level_name(level, violation.is_warning, "error");
        let _ = write!(text, "::{level} title=sqllint,file={property},line={}", start.line);
        let _ = if start.line == end.line {
            write!(text, ",col={},endLine={},endColumn={}", start.column, end.line, end.column)
        } else {
            write!(text, ",endLine={}", end.line)
        };
        let _ = write!(text, "::{}: {}", violation.code(), data(&violation.message));
        let _ = match violation.name() {
            "" => writeln!(text),
            name => writeln!(text, " [{name}]"),
        };
    }
    out.extend_from_slice((text + "::endgroup::\n").as_bytes());
}

/// The two forms differ only in their word for the highest level.
fn level_name(level: AnnotationLevel, is_warning: bool, highest: &'static str) -> &'static str {
    match level {
        _ if is_warning => "notice",
        AnnotationLevel::Notice => "notice",
        AnnotationLevel::Warning => "warning",
        AnnotationLevel::Error => highest,
    }
}

/// Escapes the text of a workflow command.
fn data(text: &str) -> String {
    escape::line(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}
