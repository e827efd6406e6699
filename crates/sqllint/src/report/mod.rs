//! Findings in each output format.
//!
//! A worker renders its own file's [`Entry`]. The [`Report`] only joins the entries, so no format holds more than
//! a few files in memory, or more than a part of a huge one.

mod concise;
pub(crate) mod diff;
mod full;
mod github;
mod gitlab;
mod pages;
mod places;
mod records;
mod sarif;
mod tally;
mod timing;
pub(crate) mod yaml;

use sqllint_config::Core;
use sqllint_engine::{Size, Violation};

use self::pages::Pages;
pub(crate) use self::tally::{Tally, counted};
pub(crate) use self::timing::Timings;
use crate::args::{AnnotationLevel, Format};
use crate::console::{Output, Palette};

const JSON_SEPARATOR: &str = ",\n";

/// How many bytes of a huge file's entry are gathered before they are written.
const PIECE_SIZE: usize = 1 << 20;

/// The file that findings are in.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub(crate) name: &'a str,
    pub(crate) text: &'a str,
}

impl Subject<'_> {
    /// The name as a service on the web knows it.
    fn name_with_slashes(self) -> String {
        self.name.replace(std::path::MAIN_SEPARATOR, "/")
    }
}

/// How one format writes one file. In JSON, the commas between findings are not its concern.
trait Form {
    fn open(&mut self, _out: &mut Vec<u8>) {}

    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation);

    fn close(&mut self, _out: &mut Vec<u8>, _size: Size) {}
}

impl AnnotationLevel {
    /// Picks from a format's names for the three levels. A finding that is only a warning has the lowest.
    fn name_for(self, violation: &Violation, [notice, warning, error]: [&'static str; 3]) -> &'static str {
        match self {
            Self::Warning if !violation.is_warning => warning,
            Self::Error if !violation.is_warning => error,
            _ => notice,
        }
    }
}

struct Silent;

impl Form for Silent {
    fn finding(&mut self, _: &mut Vec<u8>, _: &Violation) {}
}

/// One file's part of a report, or a piece of that.
#[derive(Default)]
pub(crate) struct Entry {
    bytes: Pages,
    /// Whether the bytes go on from an earlier piece.
    is_sequel: bool,
    pub(crate) tally: Tally,
}

/// How entries are rendered.
#[derive(Clone, Copy)]
pub(crate) struct Renderer {
    format: Format,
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

    fn is_json(self) -> bool {
        matches!(self.format, Format::Json | Format::Sarif | Format::GithubAnnotation | Format::Gitlab)
    }

    /// The entry of a file whose findings are all at hand.
    pub(crate) fn entry(self, subject: Subject, violations: &[Violation]) -> Entry {
        let mut writer = self.open(subject);
        violations.iter().for_each(|violation| writer.add(violation));
        writer.close(Size::default())
    }

    pub(crate) fn open(self, subject: Subject<'_>) -> EntryWriter<'_> {
        let mut form: Box<dyn Form> = match self.format {
            Format::Human | Format::Concise => Box::new(concise::Lines::new(subject, self.palette)),
            Format::Full => Box::new(full::Drawings::new(subject, self.palette, self.width)),
            Format::Json => Box::new(records::Json::new(subject)),
            Format::Yaml => Box::new(records::Yaml::new(subject)),
            Format::Sarif => Box::new(sarif::Results::new(subject)),
            Format::GithubAnnotation => Box::new(github::Annotations::new(subject, self.level)),
            Format::GithubAnnotationNative => Box::new(github::Commands::new(subject, self.level)),
            Format::Gitlab => Box::new(gitlab::Issues::new(subject, self.level)),
            Format::None => Box::new(Silent),
        };
        let mut entry = Entry::default();
        form.open(entry.bytes.end());
        EntryWriter { renderer: self, name: subject.name, form, entry, has_findings: false }
    }
}

/// Renders one file's findings as they come.
pub(crate) struct EntryWriter<'a> {
    renderer: Renderer,
    name: &'a str,
    form: Box<dyn Form + 'a>,
    entry: Entry,
    has_findings: bool,
}

impl EntryWriter<'_> {
    pub(crate) fn add(&mut self, violation: &Violation) {
        let (bytes, tally) = (self.entry.bytes.end(), &mut self.entry.tally);
        if std::mem::replace(&mut self.has_findings, true) && self.renderer.is_json() {
            bytes.push(b',');
        }
        self.form.finding(bytes, violation);
        tally.note(violation, self.renderer.counts_by_rule);
    }

    pub(crate) fn has_full_piece(&self) -> bool {
        self.entry.bytes.len() >= PIECE_SIZE
    }

    /// Takes out what is rendered so far, so that it need not stay in memory.
    pub(crate) fn piece(&mut self) -> Entry {
        let is_sequel = self.entry.is_sequel || !self.entry.bytes.is_empty();
        std::mem::replace(&mut self.entry, Entry { is_sequel, ..Entry::default() })
    }

    pub(crate) fn close(mut self, size: Size) -> Entry {
        let bytes = self.entry.bytes.end();
        self.form.close(bytes, size);
        if self.renderer.lists_clean_files && self.renderer.is_prose() && !self.has_findings {
            bytes.extend_from_slice(format!("{}: clean\n", crate::escape::file_name(self.name)).as_bytes());
        }
        self.entry.tally.note_file(self.has_findings);
        self.entry
    }
}

/// Joins entries into one document.
pub(crate) struct Report {
    pub(crate) output: Output,
    pub(crate) tally: Tally,
    renderer: Renderer,
    is_empty: bool,
}

impl Report {
    pub(crate) fn begin(renderer: Renderer, mut output: Output) -> Self {
        if renderer.is_json() {
            output.write(if renderer.format == Format::Sarif { sarif::OPENING } else { "[" });
        }
        Self { output, tally: Tally::default(), renderer, is_empty: true }
    }

    pub(crate) fn add(&mut self, entry: Entry) {
        self.tally.add(entry.tally);
        let opens_entry = !entry.bytes.is_empty() && !entry.is_sequel;
        if opens_entry && !std::mem::take(&mut self.is_empty) && self.renderer.is_json() {
            self.output.write(JSON_SEPARATOR);
        }
        entry.bytes.drain(|page| self.output.write(page));
    }

    /// Closes the document. `is_complete` says whether every file could be worked on.
    pub(crate) fn end(&mut self, is_complete: bool) {
        match self.renderer.format {
            Format::Sarif => self.output.write(sarif::closing(&self.tally, is_complete)),
            Format::Yaml if self.is_empty => self.output.line("[]"),
            _ if self.renderer.is_json() => self.output.line("]"),
            _ => {}
        }
    }
}
