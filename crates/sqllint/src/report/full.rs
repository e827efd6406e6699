//! Each finding with its source line and what to do, drawn by miette.

use std::fmt::{self, Display};

use miette::{
    Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents,
    Severity, SourceCode, SourceSpan, SpanContents,
};
use sqllint_engine::{Safety, Violation};

use super::tally::title;
use super::{Form, Subject};
use crate::console::Palette;
use crate::escape;

/// How many bytes of a long line are shown before a finding, and from its start on.
const BYTES_BEFORE: usize = 80;
const BYTES_FROM: usize = 100;

pub(super) struct Drawings<'a> {
    subject: Subject<'a>,
    handler: GraphicalReportHandler,
}

impl<'a> Drawings<'a> {
    pub(super) fn new(subject: Subject<'a>, palette: Palette, width: Option<usize>) -> Self {
        let theme =
            if palette.has_colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme).with_context_lines(0).with_break_words(false);
        Self {
            subject,
            handler: handler.with_wrap_lines(width.is_some()).with_width(width.unwrap_or(usize::MAX)),
        }
    }
}

impl Form for Drawings<'_> {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        let name = escape::file_name(self.subject.name);
        let mut drawing = String::new();
        // Writing to a string cannot fail.
        let _ = self.handler.render_report(&mut drawing, &Finding::new(&name, self.subject.text, violation));
        out.extend_from_slice(escape::without_commands(&drawing).as_bytes());
        out.push(b'\n');
    }
}

/// A finding and the part of its line that is shown. Handing miette the file would cost a scan for each finding.
#[derive(Debug)]
struct Finding<'a> {
    name: &'a str,
    violation: &'a Violation,
    excerpt: String,
    marked: SourceSpan,
}

impl<'a> Finding<'a> {
    fn new(name: &'a str, text: &str, violation: &'a Violation) -> Self {
        let start = text.floor_char_boundary(violation.span.start);
        let window = text.floor_char_boundary(start.saturating_sub(BYTES_BEFORE))
            ..text.floor_char_boundary(start + BYTES_FROM);
        let (before, is_cut_before) = match text[window.start..start].rsplit_once(['\n', '\r']) {
            Some((_, before)) => (before, false),
            None => (&text[window.start..start], window.start > 0),
        };
        let (rest, is_cut_after) = match text[start..window.end].split_once(['\n', '\r']) {
            Some((rest, _)) => (rest, false),
            None => (&text[start..window.end], window.end < text.len()),
        };
        let (inside, after) = rest.split_at(rest.floor_char_boundary(violation.span.len()));
        let ellipsis = |is_cut| if is_cut { "…" } else { "" };
        let (before, inside) =
            (ellipsis(is_cut_before).to_owned() + &escape::lines(before), escape::lines(inside));
        Self {
            name,
            violation,
            marked: (before.len(), inside.len()).into(),
            // The last space gives a finding at the end of the line something to point at.
            excerpt: format!("{before}{inside}{}{} ", escape::lines(after), ellipsis(is_cut_after)),
        }
    }
}

impl Display for Finding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", self.violation.code(), escape::line(&self.violation.message))
    }
}

impl std::error::Error for Finding<'_> {}

impl Diagnostic for Finding<'_> {
    fn severity(&self) -> Option<Severity> {
        Some(if self.violation.is_warning { Severity::Warning } else { Severity::Error })
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        self.violation.help.map(|help| Box::new(escape::line(help)) as _)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let fix = match self.violation.safety() {
            Some(Safety::Safe) => ", fixable",
            Some(Safety::Unsafe) => ", fixable with --unsafe-fixes",
            None => "",
        };
        let label = format!("{}{fix}", title(self.violation.origin));
        Some(Box::new(std::iter::once(LabeledSpan::new_primary_with_span(Some(label), self.marked))))
    }
}

impl SourceCode for Finding<'_> {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (line, column) =
            (self.violation.start.line as usize - 1, self.violation.start.column as usize - 1);
        let (bytes, span) = (self.excerpt.as_bytes(), (0, self.excerpt.len()).into());
        Ok(Box::new(MietteSpanContents::new_named(self.name.to_owned(), bytes, span, line, column, 1)))
    }
}
