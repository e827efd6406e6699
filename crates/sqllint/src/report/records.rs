//! SQLFluff's records, in JSON and YAML.
//!
//! A record can be many times the size of its SQL, so the JSON is written directly, with its keys as literals.

use sqllint_engine::{Edit, Position, Size, Violation};

use super::{Form, Subject, yaml};
use crate::escape::push_json_string;

/// About what one finding with its fix takes in JSON.
pub(super) const BYTES_FOR_EACH_FINDING: usize = 450;

pub(super) struct Json<'a>(pub(super) Subject<'a>);

impl Form for Json<'_> {
    fn open(&mut self, out: &mut Vec<u8>) {
        Writer(out).text(r#"{"filepath":"#, self.0.name);
        Writer(out).raw(r#","violations":["#);
    }

    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        Writer(out).violation(violation);
    }

    fn close(&mut self, out: &mut Vec<u8>, size: Size) {
        Writer(out).statistics(r#"],"statistics":"#, self.0, size);
        Writer(out).raw(r#","timings":{}}"#);
    }
}

pub(super) struct Yaml<'a> {
    subject: Subject<'a>,
    has_findings: bool,
}

impl<'a> Yaml<'a> {
    pub(super) fn new(subject: Subject<'a>) -> Self {
        Self { subject, has_findings: false }
    }
}

impl Form for Yaml<'_> {
    fn open(&mut self, out: &mut Vec<u8>) {
        Writer(out).text("- filepath: ", self.subject.name);
        Writer(out).raw("\n  violations:");
    }

    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        if !std::mem::replace(&mut self.has_findings, true) {
            out.push(b'\n');
        }
        let mut json = Vec::new();
        Writer(&mut json).violation(violation);
        yaml::push_item(out, &serde_json::from_slice(&json).expect("our JSON is valid"), 2);
    }

    fn close(&mut self, out: &mut Vec<u8>, size: Size) {
        Writer(out).raw(if self.has_findings { "" } else { " []\n" });
        Writer(out).statistics("  statistics: ", self.subject, size);
        Writer(out).raw("\n  timings: {}\n");
    }
}

/// Each method writes a literal lead, which holds the key, and then a value. Inlined, a lead is a few stores.
struct Writer<'a>(&'a mut Vec<u8>);

impl Writer<'_> {
    fn violation(&mut self, violation: &Violation) {
        self.span(violation.start, violation.end);
        self.word(r#","code":""#, violation.code());
        self.text(r#","description":"#, &violation.message);
        self.word(r#","name":""#, violation.name());
        self.raw(if violation.is_warning { r#","warning":true"# } else { r#","warning":false"# });
        self.raw(r#","fixes":["#);
        for (index, edit) in violation.fix.iter().flat_map(|fix| &fix.edits).enumerate() {
            self.raw(if index == 0 { "" } else { "," });
            self.edit(edit);
        }
        self.raw("]}");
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

    fn statistics(&mut self, lead: &str, subject: Subject, size: Size) {
        self.raw(lead);
        self.number(r#"{"source_chars":"#, subject.text.chars().count());
        self.number(r#","templated_chars":"#, size.rendered_chars);
        self.number(r#","segments":"#, size.segments);
        self.number(r#","raw_segments":"#, size.tokens);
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

    #[inline(always)]
    fn raw(&mut self, text: &str) {
        self.0.extend_from_slice(text.as_bytes());
    }

    #[inline(always)]
    fn number(&mut self, lead: &str, number: impl itoa::Integer) {
        self.raw(lead);
        self.raw(itoa::Buffer::new().format(number));
    }

    /// A code or a name, which holds nothing to escape. The lead opens the quotes.
    #[inline(always)]
    fn word(&mut self, lead: &str, word: &str) {
        self.raw(lead);
        self.raw(word);
        self.0.push(b'"');
    }

    #[inline(always)]
    fn text(&mut self, lead: &str, text: &str) {
        self.raw(lead);
        push_json_string(self.0, text);
    }
}
