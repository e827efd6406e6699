//! Counts of findings, and the lines that sum a run up.

use std::collections::BTreeMap;
use std::fmt::Write;

use sqllint_engine::{Origin, Safety, Violation};

use crate::console::Palette;
use crate::status::Status;

/// A number with its noun: `1 file`, `2 files`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts {
    pub(crate) all: usize,
    warnings: usize,
    safely_fixable: usize,
    unsafely_fixable: usize,
}

impl Counts {
    fn note(&mut self, violation: &Violation) {
        self.all += 1;
        self.warnings += usize::from(violation.is_warning);
        self.safely_fixable += usize::from(violation.safety() == Some(Safety::Safe));
        self.unsafely_fixable += usize::from(violation.safety() == Some(Safety::Unsafe));
    }

    fn add(&mut self, other: Self) {
        self.all += other.all;
        self.warnings += other.warnings;
        self.safely_fixable += other.safely_fixable;
        self.unsafely_fixable += other.unsafely_fixable;
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    pub(crate) files: usize,
    pub(crate) findings: Counts,
    /// Findings that the baseline hid.
    pub(crate) known: usize,
    /// Empty unless it was asked for.
    pub(crate) by_rule: BTreeMap<&'static str, (Origin, Counts)>,
    files_with_findings: usize,
    pub(crate) has_syntax_errors: bool,
}

impl Tally {
    #[inline]
    pub(super) fn note(&mut self, violation: &Violation, counts_by_rule: bool) {
        self.findings.note(violation);
        self.has_syntax_errors |= matches!(violation.origin, Origin::Parser);
        if counts_by_rule {
            self.by_rule
                .entry(violation.code())
                .or_insert((violation.origin, Counts::default()))
                .1
                .note(violation);
        }
    }

    pub(super) fn note_file(&mut self, has_findings: bool) {
        self.files += 1;
        self.files_with_findings += usize::from(has_findings);
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.files += other.files;
        self.files_with_findings += other.files_with_findings;
        self.has_syntax_errors |= other.has_syntax_errors;
        self.known += other.known;
        self.findings.add(other.findings);
        for (code, (origin, counts)) in other.by_rule {
            self.by_rule.entry(code).or_insert((origin, Counts::default())).1.add(counts);
        }
    }

    pub(crate) fn status(&self) -> Status {
        if self.findings.all > self.findings.warnings { Status::Findings } else { Status::Clean }
    }

    /// The last line of `lint`.
    pub(crate) fn summary(&self, palette: Palette) -> String {
        let files = counted(self.files, "file");
        let mut line = match self.findings.all {
            0 => palette.paint(Palette::GREEN, format!("No findings in {files}")).to_string(),
            _ if self.files == self.files_with_findings => format!("{} in {files}", self.headline(palette)),
            _ => format!("{} in {} of {files}", self.headline(palette), self.files_with_findings),
        };
        if self.known > 0 {
            let _ = write!(line, ", beside {} in the baseline", self.known);
        }
        if self.findings.all > 0 {
            let _ = match self.findings.safely_fixable {
                0 => write!(line, "; 0 fixable"),
                count => write!(line, "; {count} fixable with `sqllint fix`"),
            };
        }
        line + &self.unsafe_offer() + "."
    }

    /// What follows the count of fixes in the last line of `fix`.
    pub(crate) fn remainder(&self, palette: Palette) -> String {
        match self.findings.all {
            0 => "no findings left.".to_owned(),
            _ => format!("{} left{}.", self.headline(palette), self.unsafe_offer()),
        }
    }

    fn headline(&self, palette: Palette) -> String {
        let Counts { all, warnings, .. } = self.findings;
        let findings = palette.paint(Palette::BOLD, counted(all, "finding"));
        if warnings == 0 {
            findings.to_string()
        } else {
            format!("{findings} ({})", counted(warnings, "warning"))
        }
    }

    fn unsafe_offer(&self) -> String {
        match self.findings.unsafely_fixable {
            0 => String::new(),
            count => format!(", {count} fixable with `--unsafe-fixes`"),
        }
    }

    /// A line for each rule, the most frequent first.
    pub(crate) fn statistics(&self, palette: Palette) -> String {
        let mut rows: Vec<_> = self.by_rule.values().collect();
        rows.sort_by_key(|(_, counts)| std::cmp::Reverse(counts.all));
        let mut table = String::new();
        if !rows.is_empty() {
            let _ = writeln!(table, "{}", palette.paint(Palette::BOLD, "findings  fixable  rule"));
        }
        for (origin, counts) in rows {
            let code = palette.paint(Palette::RED, origin.code());
            let _ = writeln!(
                table,
                "{:>8}  {:>7}  {code:<4} {}",
                counts.all,
                counts.safely_fixable,
                title(*origin)
            );
        }
        table
    }
}

/// A rule's name, or what else a code stands for.
pub(super) fn title(origin: Origin) -> &'static str {
    match origin {
        Origin::Rule(rule) => rule.name,
        Origin::Lexer => "unreadable text",
        Origin::Parser => "syntax error",
        Origin::Templater => "template error",
        Origin::UnusedNoqa => "unused noqa",
    }
}
