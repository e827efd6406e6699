//! Whole-document fixes, as edits that leave unchanged lines, and so the cursor, alone.

use std::sync::Arc;
use std::time::{Duration, Instant};

use lsp_types::TextEdit;
use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};
use sqllint_engine::Linter;

use crate::document::{Document, Linted};
use crate::lines::Lines;

/// After this the diff settles for fewer and larger edits.
const DIFF_PATIENCE: Duration = Duration::from_millis(50);

/// What `sqllint format` would change.
pub(crate) fn format(document: &Document, linted: &Linted) -> Result<Vec<TextEdit>, String> {
    fix(document, &copy_of(&linted.linter)?.for_format())
}

/// What `sqllint fix` would change. Fails if the guard refuses the result.
pub(super) fn fix(document: &Document, linter: &Linter) -> Result<Vec<TextEdit>, String> {
    let fixed = linter.fix(document.text(), document.path());
    match fixed.refusal {
        Some(refusal) => Err(format!("nothing was fixed: {refusal}")),
        None => Ok(fixed.text.map(|text| edits_between(&document.lines, text)).unwrap_or_default()),
    }
}

/// A linter that can be put in another mode. It shares what the templater has read.
pub(super) fn copy_of(linter: &Linter) -> Result<Linter, String> {
    linter.reconfigured(Arc::clone(linter.config())).map_err(|error| error.to_string())
}

pub(super) fn edits_between(old: &Lines, new: String) -> Vec<TextEdit> {
    let new = Lines::new(new);
    let (old_lines, new_lines) = (old.all(), new.all());
    let deadline = Instant::now() + DIFF_PATIENCE;
    let steps = capture_diff_slices_deadline(Algorithm::Myers, &old_lines, &new_lines, Some(deadline));
    let changes = steps.iter().filter(|step| step.tag() != DiffTag::Equal);
    let edits = changes.map(|change| TextEdit {
        range: old.range(old.start(change.old_range().start)..old.start(change.old_range().end)),
        new_text: new_lines[change.new_range()].concat(),
    });
    edits.collect()
}
