//! Findings, and faults of the config, as diagnostics.

use lsp_types::{Diagnostic, DiagnosticSeverity as Severity, PublishDiagnosticsParams, Range};
use sqllint_engine::{Origin, Violation};

use crate::document::{Document, Outcome};

const CONFIG_CODE: &str = "config";

pub(crate) fn of(document: &Document) -> PublishDiagnosticsParams {
    let mut diagnostics: Vec<_> = match &document.outcome {
        Some(Outcome::Linted(linted)) => {
            linted.violations.iter().map(|violation| of_violation(document, violation)).collect()
        }
        Some(Outcome::Misconfigured(error)) => vec![of_config_error(document, error)],
        Some(Outcome::Skipped) | None => Vec::new(),
    };
    diagnostics.extend(document.inline_notices().map(|(line, notice)| {
        diagnostic(document.lines.range(line), Severity::Warning, CONFIG_CODE, notice.message.clone())
    }));
    PublishDiagnosticsParams { uri: document.uri.clone(), version: Some(document.version), diagnostics }
}

pub(super) fn of_violation(document: &Document, violation: &Violation) -> Diagnostic {
    let severity = match violation.origin {
        _ if violation.is_warning => Severity::Information,
        Origin::Rule(_) | Origin::UnusedNoqa => Severity::Warning,
        Origin::Lexer | Origin::Parser | Origin::Templater => Severity::Error,
    };
    let range = document.lines.range(violation.span.clone());
    diagnostic(range, severity, violation.code(), violation.message.clone())
}

/// An error in a config file stands on the document's first line, and names its own place.
fn of_config_error(document: &Document, error: &sqllint_config::Error) -> Diagnostic {
    let (line, message) = match document.line_of(&error.origin) {
        Some(line) => (line, error.message.clone()),
        None => (document.lines.line(0), error.to_string()),
    };
    diagnostic(document.lines.range(line), Severity::Error, CONFIG_CODE, message)
}

fn diagnostic(range: Range, severity: Severity, code: &str, message: String) -> Diagnostic {
    Diagnostic {
        range,
        severity: Some(severity),
        code: Some(code.to_owned().into()),
        code_description: None,
        source: Some("sqllint".into()),
        message: message.into(),
        tags: None,
        related_information: None,
        data: None,
    }
}
