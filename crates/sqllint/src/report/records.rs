//! SQLFluff's records, in JSON and YAML.
//!
//! A record can be many times the size of its SQL, so the JSON is written directly, with its keys as literals.

use sqllint_engine::{Edit, Size, Violation};

use super::places::PlaceKeys;
use super::{Form, Subject, yaml};
use crate::escape::push_json_string;

pub(super) struct Json<'a> {
    subject: Subject<'a>,
    places: PlaceKeys,
}

impl<'a> Json<'a> {
    pub(super) fn new(subject: Subject<'a>) -> Self {
        Self { subject, places: PlaceKeys::new() }
    }
}

impl Form for Json<'_> {
    fn open(&mut self, out: &mut Vec<u8>) {
        Writer(out).text(r#"{"filepath":"#, self.subject.name);
        Writer(out).raw(r#","violations":["#);
    }

    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        Writer(out).violation(violation, &mut self.places);
    }

    fn close(&mut self, out: &mut Vec<u8>, size: Size) {
        Writer(out).statistics(r#"],"statistics":"#, self.subject, size);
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
        Writer(&mut json).violation(violation, &mut PlaceKeys::new());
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
    #[inline(always)]
    fn violation(&mut self, violation: &Violation, places: &mut PlaceKeys) {
        self.0.extend_from_slice(places.of(violation.start, violation.end));
        self.word(r#","code":""#, violation.code());
        self.text(r#"","description":"#, &violation.message);
        self.word(r#","name":""#, violation.name());
        if violation.is_warning {
            self.raw(r#"","warning":true,"fixes":["#);
        } else {
            self.raw(r#"","warning":false,"fixes":["#);
        }
        for (index, edit) in violation.fix.as_ref().map_or(&[][..], |fix| &fix.edits).iter().enumerate() {
            if index > 0 {
                self.raw(",");
            }
            self.edit(edit, places);
        }
        self.raw("]}");
    }

    #[inline(always)]
    fn edit(&mut self, edit: &Edit, places: &mut PlaceKeys) {
        self.0.extend_from_slice(places.of(edit.start, edit.end));
        match (edit.span.is_empty(), edit.text.is_empty()) {
            (true, _) => self.text(r#","type":"create_before","edit":"#, &edit.text),
            (false, true) => self.raw(r#","type":"delete","edit":"""#),
            (false, false) => self.text(r#","type":"replace","edit":"#, &edit.text),
        }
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

    #[inline(always)]
    fn raw(&mut self, text: &str) {
        self.0.extend_from_slice(text.as_bytes());
    }

    #[inline(always)]
    fn number(&mut self, lead: &str, number: impl itoa::Integer) {
        self.raw(lead);
        self.raw(itoa::Buffer::new().format(number));
    }

    /// A code or a name, which holds nothing to escape. The lead opens the quotes, and the next closes them.
    #[inline(always)]
    fn word(&mut self, lead: &str, word: &str) {
        self.raw(lead);
        self.raw(word);
    }

    #[inline(always)]
    fn text(&mut self, lead: &str, text: &str) {
        self.raw(lead);
        push_json_string(self.0, text);
    }
}
