//! SARIF 2.1.0. The results come first, since the rules that they use are known only at the end.

use std::fmt::Write;

use serde_json::json;

use super::tally::title;
use super::{Checked, Tally, push_items, with_slashes};
use crate::escape::push_json;

pub(super) const OPENING: &str = concat!(
    r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","#,
    r#""runs":[{"columnKind":"unicodeCodePoints","results":["#,
);

pub(super) fn results(out: &mut Vec<u8>, file: Checked) {
    let location = if std::path::Path::new(file.name).is_absolute() {
        json!({ "uri": format!("file:///{}", uri_path(file.name).trim_start_matches('/').replacen("%3A/", ":/", 1)) })
    } else {
        json!({ "uri": uri_path(file.name), "uriBaseId": "%SRCROOT%" })
    };
    let results = file.violations.iter().map(|violation| {
        let region = json!({
            "startLine": violation.start.line,
            "startColumn": violation.start.column,
            "endLine": violation.end.line,
            "endColumn": violation.end.column,
        });
        json!({
            "ruleId": violation.code(),
            "level": if violation.is_warning { "note" } else { "error" },
            "message": { "text": plain_message(&format!("{}: {}", violation.code(), violation.message)) },
            "locations": [{ "physicalLocation": { "artifactLocation": location, "region": region } }],
        })
    });
    push_items(out, results);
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
    for byte in with_slashes(name).bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}
