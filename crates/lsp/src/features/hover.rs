//! The explanation of the finding under the cursor, or of a rule that a `noqa` comment names.

use std::ops::Range;

use lsp_types::{Hover, MarkupContent, MarkupKind, Position};
use sqllint_engine::{explain, rules};

use crate::document::{Document, Linted, touches};

pub(crate) fn at(document: &Document, linted: &Linted, position: Position) -> Option<Hover> {
    let offset = document.lines.offset(position);
    let line = document.lines.line(position.line as usize);
    let (span, value) = of_noqa(document.text(), line, offset).or_else(|| of_violation(linted, offset))?;
    let contents = MarkupContent { kind: MarkupKind::Markdown, value }.into();
    Some(Hover { contents, range: Some(document.lines.range(span)) })
}

/// The narrowest finding is meant, since a wide one may cover a whole statement.
fn of_violation(linted: &Linted, offset: usize) -> Option<(Range<usize>, String)> {
    let under_cursor = linted.violations.iter().filter(|violation| touches(violation, &(offset..offset)));
    let violation =
        under_cursor.min_by_key(|violation| (violation.span.end == offset, violation.span.len()))?;
    let page = violation.origin.rule().map(explain).or_else(|| violation.help.map(str::to_owned))?;
    Some((violation.span.clone(), page))
}

fn of_noqa(text: &str, line: Range<usize>, offset: usize) -> Option<(Range<usize>, String)> {
    let is_in_name = |character: char| character.is_ascii_alphanumeric() || matches!(character, '.' | '_');
    let before = text[line.start..offset].trim_end_matches(is_in_name);
    let after = text[offset..line.end].trim_start_matches(is_in_name);
    let word = line.start + before.len()..line.end - after.len();
    let named = rules().find(|rule| [rule.code, rule.name].contains(&&text[word.clone()]));
    named.filter(|_| before.contains("noqa:")).map(|rule| (word, explain(rule)))
}
