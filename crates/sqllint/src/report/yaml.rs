//! Writes YAML in which every string is quoted, on one line.
//!
//! serde_yaml's own writer leaves `ON` bare, which PyYAML reads as a boolean, and lets a line of SQL start a line
//! of the report.

use serde_yaml::Value;

use crate::escape::push_json;

/// Appends a value as one item of a list that is indented by `indent`.
pub(crate) fn push_item(out: &mut Vec<u8>, value: &Value, indent: usize) {
    out.resize(out.len() + indent, b' ');
    out.extend_from_slice(b"- ");
    match value {
        Value::Mapping(entries) if !entries.is_empty() => {
            for (index, (key, value)) in entries.iter().enumerate() {
                push_entry(out, key, value, indent + 2, index > 0);
            }
        }
        _ => push_line(out, value),
    }
}

/// The keys are our own names, which need no quotes.
fn push_entry(out: &mut Vec<u8>, key: &Value, value: &Value, indent: usize, starts_line: bool) {
    out.resize(out.len() + if starts_line { indent } else { 0 }, b' ');
    out.extend_from_slice(key.as_str().unwrap_or_default().as_bytes());
    match value {
        Value::Mapping(entries) if !entries.is_empty() => {
            out.extend_from_slice(b":\n");
            entries.iter().for_each(|(key, value)| push_entry(out, key, value, indent + 2, true));
        }
        Value::Sequence(items) if !items.is_empty() => {
            out.extend_from_slice(b":\n");
            items.iter().for_each(|item| push_item(out, item, indent));
        }
        _ => {
            out.extend_from_slice(b": ");
            push_line(out, value);
        }
    }
}

/// JSON is YAML too.
fn push_line(out: &mut Vec<u8>, value: &Value) {
    push_json(out, value);
    out.push(b'\n');
}
