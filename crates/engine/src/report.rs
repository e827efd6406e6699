//! Turns findings into violations, placed in the text as it was given.

use std::borrow::Cow;
use std::ops::Range;

use sqllint_rules::{Finding, SourceEdit};
use sqllint_text::with_line_feeds;

use crate::line_ends::{Normalised, line_breaks};
use crate::locator::Locator;
use crate::{Edit, Fix, Linter, Origin, Position, Violation};

/// Findings of one origin.
pub(crate) struct Group {
    pub(crate) origin: Origin,
    pub(crate) help: Option<Cow<'static, str>>,
    pub(crate) findings: Vec<Finding>,
}

/// How much of a file lies before a run of its statements, which starts a line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Start {
    bytes: usize,
    lines: u32,
    characters: u32,
}

impl Start {
    pub(crate) fn after(self, text: &str) -> Self {
        let normalised = with_line_feeds(text);
        Self {
            bytes: self.bytes + text.len(),
            lines: self.lines + line_breaks(&normalised) as u32,
            characters: self.characters + normalised.chars().count() as u32,
        }
    }
}

/// The violations in the order of the text; those at one place keep the order of their groups.
pub(crate) fn violations(
    linter: &Linter,
    source: &Normalised,
    start: Start,
    groups: Vec<Group>,
) -> Vec<Violation> {
    let count = groups.iter().map(|group| group.findings.len()).sum();
    let mut violations = Vec::with_capacity(count);
    if count == 0 {
        return violations;
    }
    let placer =
        Placer { source, start, locator: Locator::new(source.text()), line_shifts: source.line_shifts() };
    for Group { origin, help, findings } in groups {
        let is_warning = origin == Origin::UnusedNoqa || linter.warnings.contains(origin);
        violations.extend(findings.into_iter().map(|Finding { span, message, fix, .. }| {
            let (span, start, end) = placer.place(span.start..span.end);
            let fix = fix.map(|fix| Fix {
                safety: fix.safety,
                edits: if linter.mode.reports_edits { placer.edits(fix.edits) } else { Vec::new() },
            });
            Violation { origin, message, help: help.clone(), span, start, end, is_warning, fix }
        }));
    }
    violations.sort_by_cached_key(|violation| violation.start.offset);
    violations
}

struct Placer<'s> {
    source: &'s Normalised<'s>,
    start: Start,
    locator: Locator<'s>,
    line_shifts: Vec<u32>,
}

impl Placer<'_> {
    fn place(&self, bytes: Range<u32>) -> (Range<usize>, Position, Position) {
        let ((first_byte, start), (end_byte, end)) = (self.locate(bytes.start), self.locate(bytes.end));
        (first_byte..end_byte, start, end)
    }

    fn locate(&self, byte: u32) -> (usize, Position) {
        let Position { line, column, offset } = self.locator.position(byte);
        let shift = self.line_shifts.get(line as usize - 1).copied().unwrap_or(0);
        let position =
            Position { line: self.start.lines + line, column, offset: self.start.characters + offset };
        (self.start.bytes + (byte + shift) as usize, position)
    }

    fn edits(&self, edits: Vec<SourceEdit>) -> Vec<Edit> {
        let placed = edits.into_iter().map(|edit| {
            let (span, start, end) = self.place(edit.source);
            Edit { span, start, end, text: self.source.with_usual_ends(edit.text) }
        });
        placed.collect()
    }
}
