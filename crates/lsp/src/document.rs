//! A file that is open in the editor.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lsp_types::{TextDocumentContentChangeEvent as Change, TextDocumentItem, Uri};
use sqllint_config::{Config, Notice, Origin, Source};
use sqllint_engine::{Linter, Violation};

use crate::lines::Lines;
use crate::uri;
use crate::workspace::Workspace;

pub(crate) struct Document {
    pub(crate) uri: Uri,
    pub(crate) version: i32,
    pub(crate) lines: Lines,
    path: Option<PathBuf>,
    /// `None` while the client's diagnostics are out of date.
    pub(crate) outcome: Option<Outcome>,
}

/// What came of linting a document.
pub(crate) enum Outcome {
    Linted(Linted),
    /// An ignore file or the config leaves it out.
    Skipped,
    Misconfigured(sqllint_config::Error),
}

pub(crate) struct Linted {
    /// That of the folder, with the text's inline settings over it.
    pub(crate) linter: Arc<Linter>,
    pub(crate) violations: Vec<Violation>,
}

impl Document {
    pub(crate) fn open(item: TextDocumentItem) -> Self {
        let TextDocumentItem { uri, version, text, .. } = item;
        Self { path: uri::to_path(&uri), uri, version, lines: Lines::new(text), outcome: None }
    }

    pub(crate) fn change(&mut self, version: i32, changes: Vec<Change>) {
        (self.version, self.outcome) = (version, None);
        for change in changes {
            match change {
                Change::TextDocumentContentChangePartial(part) => self.lines.replace(part.range, &part.text),
                Change::TextDocumentContentChangeWholeDocument(whole) => self.lines = Lines::new(whole.text),
            }
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.lines.text()
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(crate) fn linted(&self) -> Option<&Linted> {
        match &self.outcome {
            Some(Outcome::Linted(linted)) => Some(linted),
            _ => None,
        }
    }

    pub(crate) fn lint(&self, workspace: &mut Workspace) -> Outcome {
        match workspace.linter_for(self.path(), self.text()) {
            Ok(Some(linter)) if !self.is_too_large(linter.config()) => {
                Outcome::Linted(Linted { violations: linter.lint(self.text(), self.path()), linter })
            }
            Ok(_) => Outcome::Skipped,
            Err(error) => Outcome::Misconfigured(error),
        }
    }

    fn is_too_large(&self, config: &Config) -> bool {
        let (text, core) = (self.text(), &config.core);
        let characters = core.large_file_skip_char_limit;
        core.large_file_skip_byte_limit.is_exceeded_by(text.len())
            || (characters.is_exceeded_by(text.len()) && characters.is_exceeded_by(text.chars().count()))
    }

    /// The line of an inline setting of this document. `None` if the setting stands elsewhere.
    pub(crate) fn line_of(&self, origin: &Origin) -> Option<Range<usize>> {
        let is_inline = match &origin.source {
            Source::File(path) => self.path() == Some(path),
            source => *source == Source::Text,
        };
        origin.line.filter(|_| is_inline).map(|line| self.lines.line(line.saturating_sub(1) as usize))
    }

    /// What there is to say about the inline settings, each with its line.
    pub(crate) fn inline_notices(&self) -> impl Iterator<Item = (Range<usize>, &Notice)> {
        let notices = self.linted().into_iter().flat_map(|linted| linted.linter.config().notices());
        notices.filter_map(|notice| Some((self.line_of(&notice.origin)?, notice)))
    }
}

/// Whether a cursor or a selection is on a violation, or at its edge.
pub(crate) fn touches(violation: &Violation, span: &Range<usize>) -> bool {
    violation.span.start <= span.end && span.start <= violation.span.end
}
