//! Code actions: a quick fix and a `noqa` comment for each finding, and fix-all.

use std::borrow::Cow;
use std::slice;

use lsp_types::{
    CodeAction, CodeActionContext, CodeActionKind, CodeActionTriggerKind, Range, TextEdit, WorkspaceEdit,
};
use sqllint_engine::{Linter, Safety, Violation};

use super::{diagnostics, rewriting};
use crate::document::{Document, Linted, touches};

pub(crate) const FIX_ALL: CodeActionKind = CodeActionKind::Custom(Cow::Borrowed("source.fixAll.sqllint"));

/// A selection may hold thousands of findings. No menu shows that many, and each costs a pass over the text.
const MOST_FINDINGS: usize = 20;

pub(crate) fn at(
    document: &Document,
    linted: &Linted,
    range: Range,
    context: &CodeActionContext,
) -> Result<Vec<CodeAction>, String> {
    let mut actions = Vec::new();
    if is_wanted(&CodeActionKind::QuickFix, context) {
        actions = for_findings(document, linted, range)?;
    }
    // Editors ask whenever the cursor moves, which is too often to fix the whole document.
    let is_cursor_move =
        context.only.is_none() && context.trigger_kind == Some(CodeActionTriggerKind::Automatic);
    if is_wanted(&FIX_ALL, context) && !is_cursor_move {
        match rewriting::fix(document, &linted.linter) {
            Ok(edits) if edits.is_empty() => {}
            Ok(edits) => actions.push(action(document, "sqllint: Fix all".into(), FIX_ALL, edits)),
            Err(refusal) if actions.is_empty() => return Err(refusal),
            // The quick fixes are still of use.
            Err(_) => {}
        }
    }
    Ok(actions)
}

/// Kinds form a hierarchy: who asks for `source` gets `source.fixAll.sqllint`.
fn is_wanted(kind: &CodeActionKind, context: &CodeActionContext) -> bool {
    let includes = |asked: &CodeActionKind| {
        kind.as_str()
            .strip_prefix(asked.as_str())
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    context.only.as_ref().is_none_or(|only| only.iter().any(includes))
}

fn for_findings(document: &Document, linted: &Linted, range: Range) -> Result<Vec<CodeAction>, String> {
    let span = document.lines.span(range);
    if !linted.violations.iter().any(|violation| touches(violation, &span)) {
        return Ok(Vec::new());
    }
    // The lint of each keystroke leaves the edits out.
    let linter = rewriting::copy_of(&linted.linter)?.with_edits();
    let mut violations = linter.lint(document.text(), document.path());
    violations.retain(|violation| touches(violation, &span));
    violations.truncate(MOST_FINDINGS);
    let mut actions: Vec<_> =
        violations.iter().filter_map(|violation| quick_fix(document, violation)).collect();
    for comment in violations.iter().filter_map(|violation| noqa(document, &linter, violation)) {
        if actions.iter().all(|action| action.edit != comment.edit) {
            actions.push(comment);
        }
    }
    Ok(actions)
}

fn quick_fix(document: &Document, violation: &Violation) -> Option<CodeAction> {
    let fix = violation.fix.as_ref().filter(|fix| !fix.edits.is_empty())?;
    let is_safe = fix.safety == Safety::Safe;
    let caution = if is_safe { "" } else { " (unsafe)" };
    let title = format!("Fix {}{caution}: {}", violation.code(), violation.message);
    let edits = fix
        .edits
        .iter()
        .map(|edit| TextEdit { range: document.lines.range(edit.span.clone()), new_text: edit.text.clone() });
    Some(CodeAction { is_preferred: Some(is_safe), ..remedy(document, violation, title, edits.collect()) })
}

fn noqa(document: &Document, linter: &Linter, violation: &Violation) -> Option<CodeAction> {
    let commented = linter.with_noqa(document.text(), document.path(), slice::from_ref(violation))?;
    let title = format!("Silence {} on line {} with noqa", violation.code(), violation.start.line);
    Some(remedy(document, violation, title, rewriting::edits_between(&document.lines, commented)))
}

fn remedy(document: &Document, violation: &Violation, title: String, edits: Vec<TextEdit>) -> CodeAction {
    let diagnostics = Some(vec![diagnostics::of_violation(document, violation)]);
    CodeAction { diagnostics, ..action(document, title, CodeActionKind::QuickFix, edits) }
}

fn action(document: &Document, title: String, kind: CodeActionKind, edits: Vec<TextEdit>) -> CodeAction {
    let edit = WorkspaceEdit { changes: Some([(document.uri.clone(), edits)].into()), ..Default::default() };
    CodeAction { title, kind: Some(kind), edit: Some(edit), ..Default::default() }
}
