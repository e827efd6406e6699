//! Turns findings into violations, placed in the text as it was given.

use std::mem;
use std::ops::Range;

use sqllint_rules::{Finding, SourceEdit};
use sqllint_text::with_line_feeds;

use crate::line_ends::{Normalised, line_breaks};
use crate::locator::Locator;
use crate::{Edit, Fix, Linter, Origin, Position, Violation};

/// Findings of one origin.
pub(crate) struct Group<'a> {
    pub(crate) origin: Origin,
    pub(crate) help: Option<&'static str>,
    pub(crate) findings: Vec<Finding<'a>>,
}

/// Where in a file a run of its statements starts. The run's lead-in may reach back past the start of the file.
#[derive(Clone, Copy, Default)]
pub(crate) struct Start {
    bytes: i64,
    lines: i64,
    characters: i64,
}

impl Start {
    pub(crate) fn after(self, text: &str) -> Self {
        self.moved(text, 1)
    }

    pub(crate) fn before(self, text: &str) -> Self {
        self.moved(text, -1)
    }

    fn moved(self, text: &str, direction: i64) -> Self {
        let normalised = with_line_feeds(text);
        Self {
            bytes: self.bytes + direction * text.len() as i64,
            lines: self.lines + direction * line_breaks(&normalised) as i64,
            characters: self.characters + direction * normalised.chars().count() as i64,
        }
    }
}

/// Shows `take` the violations in the order of the text; those at one place keep the order of their groups.
///
/// One value is filled anew for each, so that none needs memory of its own.
pub(crate) fn for_each_violation(
    linter: &Linter,
    source: &Normalised,
    start: Start,
    groups: &[Group],
    take: &mut dyn FnMut(&Violation),
) {
    let mut shown = Vec::with_capacity(groups.iter().map(|group| group.findings.len()).sum());
    for group in groups {
        let is_warning = group.origin == Origin::UnusedNoqa || linter.warnings.contains(group.origin);
        let findings = group.findings.iter().filter(|finding| !finding.is_hidden);
        shown.extend(findings.map(|finding| (group, is_warning, finding)));
    }
    if shown.is_empty() {
        return;
    }
    // Plain numbers sort fastest: the offset, and below it the index.
    let key =
        |(index, (_, _, finding)): (u64, &(_, _, &Finding))| u64::from(finding.span.start) << 32 | index;
    let mut order: Vec<u64> = (0..).zip(&shown).map(key).collect();
    order.sort_unstable();

    let placer =
        Placer { source, start, locator: Locator::new(source.text()), line_shifts: source.line_shifts() };
    let (mut message, mut edits, mut spare_edits) = (String::with_capacity(128), Vec::new(), Vec::new());
    for key in order {
        let (&Group { origin, help, .. }, is_warning, finding) = shown[key as u32 as usize];
        let (span, start, end) = placer.place(finding.span.start..finding.span.end);
        finding.message.clone_into(&mut message);
        let fix = finding.fix.map(|fix| {
            let wanted = if linter.mode.reports_edits { fix.edits } else { &[] };
            placer.fill(&mut edits, &mut spare_edits, wanted);
            Fix { safety: fix.safety, edits: mem::take(&mut edits) }
        });
        let violation = Violation { origin, message, help, span, start, end, is_warning, fix };
        take(&violation);
        message = violation.message;
        if let Some(fix) = violation.fix {
            edits = fix.edits;
        }
    }
}

struct Placer<'s> {
    source: &'s Normalised<'s>,
    start: Start,
    locator: Locator<'s>,
    line_shifts: Vec<u32>,
}

impl Placer<'_> {
    #[inline(always)]
    fn place(&self, bytes: Range<u32>) -> (Range<usize>, Position, Position) {
        let ((first_byte, start), (end_byte, end)) = (self.locate(bytes.start), self.locate(bytes.end));
        (first_byte..end_byte, start, end)
    }

    #[inline(always)]
    fn locate(&self, byte: u32) -> (usize, Position) {
        let Position { line, column, offset } = self.locator.position(byte);
        let shift = self.line_shifts.get(line as usize - 1).copied().unwrap_or(0);
        let Start { bytes, lines, characters } = self.start;
        let (line, offset) = ((lines + i64::from(line)) as u32, (characters + i64::from(offset)) as u32);
        ((bytes + i64::from(byte + shift)) as usize, Position { line, column, offset })
    }

    fn fill(&self, placed: &mut Vec<Edit>, spare: &mut Vec<Edit>, edits: &[SourceEdit]) {
        if placed.len() != edits.len() {
            spare.append(placed);
            placed.resize_with(edits.len(), || spare.pop().unwrap_or_default());
        }
        for (placed, edit) in placed.iter_mut().zip(edits) {
            (placed.span, placed.start, placed.end) = self.place(edit.source.clone());
            self.source.with_usual_ends(edit.text).as_ref().clone_into(&mut placed.text);
        }
    }
}
