//! SQLFluff's records, in JSON and YAML.
//!
//! A record can be many times the size of its SQL, so the JSON is written directly, with its keys as literals.

use sqllint_engine::{Edit, Position, Violation};

use super::Checked;
use crate::escape::push_json_string;

/// About what one finding with its fix takes.
const BYTES_FOR_EACH_FINDING: usize = 450;

pub(super) fn json(out: &mut Vec<u8>, file: Checked) {
    out.reserve(file.violations.len() * BYTES_FOR_EACH_FINDING);
    let mut writer = Writer(out);
    writer.text(r#"{"filepath":"#, file.name);
    writer.list(r#","violations":["#, file.violations, Writer::violation);
    writer.number(r#","statistics":{"source_chars":"#, file.text.chars().count());
    writer.raw(r#"},"timings":{}}"#);
}

pub(super) fn yaml(out: &mut Vec<u8>, file: Checked) {
    let mut list = b"[".to_vec();
    json(&mut list, file);
    list.push(b']');
    let records: serde_yaml::Value = serde_json::from_slice(&list).expect("our JSON is valid");
    out.extend_from_slice(yaml_of(&records).as_bytes());
}

pub(crate) fn yaml_of(value: &impl serde::Serialize) -> String {
    serde_yaml::to_string(value).expect("our values have no form that YAML lacks")
}

/// Each method writes a literal lead, which holds the key, and then a value.
struct Writer<'a>(&'a mut Vec<u8>);

impl Writer<'_> {
    fn violation(&mut self, violation: &Violation) {
        self.span(violation.start, violation.end);
        self.text(r#","code":"#, violation.code());
        self.text(r#","description":"#, &violation.message);
        self.text(r#","name":"#, violation.name());
        self.raw(if violation.is_warning { r#","warning":true"# } else { r#","warning":false"# });
        self.list(r#","fixes":["#, violation.fix.as_ref().map_or(&[], |fix| &fix.edits), Self::edit);
        self.raw("}");
    }

    fn edit(&mut self, edit: &Edit) {
        self.span(edit.start, edit.end);
        self.raw(match (edit.span.is_empty(), edit.text.is_empty()) {
            (true, _) => r#","type":"create_before""#,
            (false, true) => r#","type":"delete""#,
            (false, false) => r#","type":"replace""#,
        });
        self.text(r#","edit":"#, &edit.text);
        self.raw("}");
    }

    /// Opens an object with the keys of a place.
    fn span(&mut self, start: Position, end: Position) {
        self.number(r#"{"start_line_no":"#, start.line);
        self.number(r#","start_line_pos":"#, start.column);
        self.number(r#","start_file_pos":"#, start.offset);
        self.number(r#","end_line_no":"#, end.line);
        self.number(r#","end_line_pos":"#, end.column);
        self.number(r#","end_file_pos":"#, end.offset);
    }

    #[inline]
    fn raw(&mut self, text: &str) {
        self.0.extend_from_slice(text.as_bytes());
    }

    #[inline]
    fn number(&mut self, lead: &str, number: impl itoa::Integer) {
        self.raw(lead);
        self.raw(itoa::Buffer::new().format(number));
    }

    #[inline]
    fn text(&mut self, lead: &str, text: &str) {
        self.raw(lead);
        push_json_string(self.0, text);
    }

    fn list<T>(&mut self, lead: &str, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.raw(lead);
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.raw(",");
            }
            write(self, item);
        }
        self.raw("]");
    }
}
