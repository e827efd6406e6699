//! Fixes one file, and adds up what was done to all.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use sqllint_engine::Fixed;

use crate::args::Format;
use crate::console::{Console, Output};
use crate::files::{Content, Document, Input, write};
use crate::report::{Entry, Renderer, Report, Subject, Tally, counted};
use crate::status::Failure;
use crate::workspace::Workspace;

pub(super) struct Fixer<'a> {
    console: &'a Console,
    renderer: Renderer,
}

/// What is to be said of one file.
pub(super) struct Outcome {
    left: Entry,
    /// `None` if the file is not changed.
    fixes: Option<usize>,
}

/// A file with its fixed text.
pub(super) struct Repair<'a> {
    pub(super) document: Document<'a>,
    pub(super) text: String,
}

pub(super) struct Totals {
    report: Report,
    fixes: usize,
    pub(super) changed_files: usize,
}

impl<'a> Fixer<'a> {
    /// The findings that are left go to `output`, in `format`.
    pub(super) fn new(workspace: &Workspace<'a>, format: Format, output: Output) -> (Self, Totals) {
        let mut renderer = Renderer::new(format, &output, &workspace.root.core);
        renderer.lists_clean_files = workspace.console.verbosity() > 0;
        let totals = Totals { report: Report::begin(renderer, output), fixes: 0, changed_files: 0 };
        (Self { console: workspace.console, renderer }, totals)
    }

    pub(super) fn fix<'i>(&self, input: &Input, content: Content<'i>) -> (Outcome, Option<Repair<'i>>) {
        let name = &input.name();
        let document = match content {
            Ok(document) => document,
            Err(violations) => {
                let left = self.renderer.entry(Subject { name, text: "" }, &violations);
                return (Outcome { left, fixes: None }, None);
            }
        };
        let Fixed { text, applied, violations, refusal } = document.fix();
        if let Some(refusal) = refusal {
            self.console.warn(format_args!("{name}: not fixed: {refusal}"));
        }
        let final_text = text.as_ref().unwrap_or(&document.text);
        let left = self.renderer.entry(Subject { name, text: final_text }, &violations);
        let fixes = text.is_some().then(|| applied.iter().map(|(_, count)| count).sum());
        (Outcome { left, fixes }, text.map(|text| Repair { document, text }))
    }
}

impl Repair<'_> {
    /// Writes the fixed text over the file, or with a suffix beside it.
    pub(super) fn write(self, suffix: Option<&str>) -> Result<(), Failure> {
        match suffix {
            None => self.document.save(self.text),
            Some(suffix) => write::create_or_replace(
                &with_suffix(self.document.path, suffix),
                &self.document.encode(self.text)?,
            ),
        }
    }
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(suffix);
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}

impl Totals {
    pub(super) fn add(&mut self, outcome: Outcome) -> ControlFlow<()> {
        self.report.add(outcome.left);
        self.fixes += outcome.fixes.unwrap_or(0);
        self.changed_files += usize::from(outcome.fixes.is_some());
        ControlFlow::Continue(())
    }

    /// Asks a question. A bare Enter is a yes, but the end of the input is a no.
    pub(super) fn confirm(&mut self, question: &str) -> bool {
        self.report.output.write(format!("{question} [Y/n] "));
        self.report.output.flush();
        let mut answer = String::new();
        let has_answer = std::io::stdin().read_line(&mut answer).is_ok_and(|length| length > 0);
        has_answer && matches!(answer.trim().to_lowercase().as_str(), "" | "y" | "yes")
    }

    /// Ends the report, with a summary that starts with `verb` if there is one.
    pub(super) fn finish(self, verb: Option<&str>) -> Result<Tally, Failure> {
        let Report { mut output, tally, .. } = self.report;
        let (files, left) = (counted(tally.files, "file"), tally.remainder(output.palette));
        let fixes = format!("{} {}", self.fixes, if self.fixes == 1 { "fix" } else { "fixes" });
        match (verb, self.changed_files) {
            (None, _) => {}
            (Some(_), 0) => output.line(format!("Nothing was changed in {files}; {left}")),
            (Some(verb), changed) if changed == tally.files => {
                output.line(format!("{verb} {fixes} in {files}; {left}"))
            }
            (Some(verb), changed) => output.line(format!("{verb} {fixes} in {changed} of {files}; {left}")),
        }
        output.finish().map(|()| tally)
    }
}
