//! SARIF 2.1.0. The results come first, since the rules that they use are known only at the end.

use std::fmt::Write;
use std::path::Path;

use serde_json::{Value, json};
use sqllint_engine::Violation;

use super::tally::title;
use super::{Form, Subject, Tally};
use crate::escape::push_json;

pub(super) const OPENING: &str = concat!(
    r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","#,
    r#""runs":[{"columnKind":"unicodeCodePoints","results":["#,
);

pub(super) struct Results {
    artifact: Value,
}

impl Results {
    pub(super) fn new(subject: Subject) -> Self {
        let uri = uri_path(&subject.name_with_slashes());
        let artifact = if Path::new(subject.name).is_absolute() {
            // The colon after a drive letter stays.
            json!({ "uri": format!("file:///{}", uri.trim_start_matches('/').replacen("%3A/", ":/", 1)) })
        } else {
            json!({ "uri": uri, "uriBaseId": "%SRCROOT%" })
        };
        Self { artifact }
    }
}

impl Form for Results {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        let region = json!({
            "startLine": violation.start.line,
            "startColumn": violation.start.column,
            "endLine": violation.end.line,
            "endColumn": violation.end.column,
        });
        let result = json!({
            "ruleId": violation.code(),
            "level": if violation.is_warning { "note" } else { "error" },
            "message": { "text": plain_message(&format!("{}: {}", violation.code(), violation.message)) },
            "locations": [{ "physicalLocation": { "artifactLocation": self.artifact, "region": region } }],
        });
        push_json(out, &result);
    }
}

pub(super) fn closing(tally: &Tally, is_complete: bool) -> Vec<u8> {
    let rules = tally.by_rule.values().map(|(origin, _)| {
        let summary = origin.rule().map_or(title(*origin), |rule| rule.summary);
        json!({ "id": origin.code(), "name": title(*origin), "shortDescription": { "text": plain_message(summary) } })
    });
    let driver = json!({ "name": "sqllint", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Vec<_>>() });
    let mut out = br#"],"tool":"#.to_vec();
    push_json(&mut out, &json!({ "driver": driver }));
    out.extend_from_slice(
        format!(",\"invocations\":[{{\"executionSuccessful\":{is_complete}}}]}}]}}\n").as_bytes(),
    );
    out
}

/// In a message, braces would be placeholders and `[text](target)` a link.
fn plain_message(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}").replace("](", "\\](")
}

fn uri_path(name: &str) -> String {
    let mut uri = String::new();
    for byte in name.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}
