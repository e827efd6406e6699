//! Findings in each output format.
//!
//! A worker renders its own file's [`Entry`]. The [`Report`] only joins the entries, so no format holds more than
//! a few files in memory.

mod concise;
pub(crate) mod diff;
mod full;
mod github;
mod gitlab;
mod records;
mod sarif;
mod tally;

use sqllint_config::Core;
use sqllint_engine::Violation;

pub(crate) use self::records::yaml_of;
pub(crate) use self::tally::{Tally, counted};
use crate::args::{AnnotationLevel, Format};
use crate::console::{Output, Palette};

/// One file and its findings.
#[derive(Clone, Copy)]
pub(crate) struct Checked<'a> {
    pub(crate) name: &'a str,
    pub(crate) text: &'a str,
    pub(crate) violations: &'a [Violation],
}

/// One file's part of a report.
pub(crate) struct Entry {
    bytes: Vec<u8>,
    pub(crate) tally: Tally,
}

/// How entries are rendered.
#[derive(Clone, Copy)]
pub(crate) struct Renderer {
    pub(crate) format: Format,
    pub(crate) level: AnnotationLevel,
    pub(crate) lists_clean_files: bool,
    pub(crate) counts_by_rule: bool,
    palette: Palette,
    width: Option<usize>,
}

impl Renderer {
    pub(crate) fn new(format: Format, output: &Output, core: &Core) -> Self {
        Self {
            format: if format == Format::Human && output.is_terminal { Format::Full } else { format },
            level: AnnotationLevel::default(),
            lists_clean_files: false,
            counts_by_rule: format == Format::Sarif,
            palette: output.palette,
            width: core.output_line_length.get().map(|width| width as usize),
        }
    }

    /// Whether people read this format, so that a summary may follow it.
    pub(crate) fn is_prose(self) -> bool {
        matches!(self.format, Format::Human | Format::Concise | Format::Full)
    }

    pub(crate) fn entry(self, file: Checked) -> Entry {
        let mut bytes = Vec::new();
        let out = &mut bytes;
        match self.format {
            _ if self.is_prose() && file.violations.is_empty() && self.lists_clean_files => {
                concise::clean(out, file)
            }
            Format::Human | Format::Concise => concise::write(out, file, self.palette),
            Format::Full => full::write(out, file, self.palette, self.width),
            Format::Json => records::json(out, file),
            Format::Yaml => records::yaml(out, file),
            Format::Sarif => sarif::results(out, file),
            Format::GithubAnnotation => github::annotations(out, file, self.level),
            Format::GithubAnnotationNative => github::commands(out, file, self.level),
            Format::Gitlab => gitlab::issues(out, file, self.level),
            Format::None => {}
        }
        Entry { bytes, tally: Tally::of(file.violations, self.counts_by_rule) }
    }
}

/// Appends the items of a JSON array, without its brackets.
fn push_items<T: serde::Serialize>(out: &mut Vec<u8>, items: impl Iterator<Item = T>) {
    for (index, item) in items.enumerate() {
        if index > 0 {
            out.extend_from_slice(ITEM_SEPARATOR.as_bytes());
        }
        crate::escape::push_json(out, &item);
    }
}

const ITEM_SEPARATOR: &str = ",\n";

/// A file's name as a service on the web knows it.
fn with_slashes(name: &str) -> String {
    name.replace(std::path::MAIN_SEPARATOR, "/")
}

/// Joins entries into one document.
pub(crate) struct Report {
    pub(crate) output: Output,
    pub(crate) tally: Tally,
    format: Format,
    is_empty: bool,
}

impl Report {
    pub(crate) fn begin(renderer: Renderer, output: Output) -> Self {
        let mut report = Self { output, tally: Tally::default(), format: renderer.format, is_empty: true };
        if report.is_json() {
            report.output.write(if report.format == Format::Sarif { sarif::OPENING } else { "[" });
        }
        report
    }

    fn is_json(&self) -> bool {
        matches!(self.format, Format::Json | Format::Sarif | Format::GithubAnnotation | Format::Gitlab)
    }

    pub(crate) fn add(&mut self, entry: Entry) {
        self.tally.add(entry.tally);
        if entry.bytes.is_empty() {
            return;
        }
        if !std::mem::take(&mut self.is_empty) && self.is_json() {
            self.output.write(ITEM_SEPARATOR);
        }
        self.output.write(entry.bytes);
    }

    /// Closes the document. `is_complete` says whether every file could be worked on.
    pub(crate) fn end(&mut self, is_complete: bool) {
        match self.format {
            Format::Sarif => self.output.write(sarif::closing(&self.tally, is_complete)),
            Format::Yaml if self.is_empty => self.output.line("[]"),
            _ if self.is_json() => self.output.line("]"),
            _ => {}
        }
    }
}
