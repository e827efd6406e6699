//! Writes the `noqa` comments that silence violations.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;

use sqllint_syntax::{Lexeme, lex};
use sqllint_text::{line_around, with_line_feeds};

use crate::{Linter, Violation};

/// Tags that swallow the line end before them, and would pull their line into the comment.
const TRIMMING_TAGS: [&str; 3] = ["{%-", "{{-", "{#-"];

impl Linter {
    /// The text with a `noqa` comment on the line of each of these violations, which are in the order of the
    /// text.
    ///
    /// A line that ends inside a string, a comment or a tag gets none. `None` if no line gets one, or the
    /// config has such comments ignored.
    pub fn with_noqa(&self, text: &str, path: Option<&Path>, violations: &[Violation]) -> Option<String> {
        let core = &self.config.core;
        if core.disable_noqa || !core.disable_noqa_except.is_empty() {
            return None;
        }
        let commented = with_comments(self, text, path, violations);
        let keeps_code = || rendered_code(self, &commented, path) == rendered_code(self, text, path);
        (commented != text && keeps_code()).then_some(commented)
    }
}

/// The tokens of each rendering, which a comment must leave as they are.
fn rendered_code(linter: &Linter, text: &str, path: Option<&Path>) -> Vec<String> {
    let source = with_line_feeds(text);
    let rendered = linter.render(&source, path);
    let tokens = |sql: &str| {
        let lexed = lex(sql, linter.config.core.dialect);
        lexed.tokens.iter().flat_map(|token| [&sql[token.span.range()], "\0"]).collect()
    };
    rendered.variants.iter().map(|variant| tokens(&variant.sql)).collect()
}

fn with_comments(linter: &Linter, text: &str, path: Option<&Path>, violations: &[Violation]) -> String {
    let closed = closed_ranges(linter, text, path);
    let (mut result, mut copied) = (String::new(), 0);
    for same_line in violations.chunk_by(|a, b| a.start.line == b.start.line) {
        let line = line_around(text, same_line[0].span.start);
        let is_closed = closed
            .get(closed.partition_point(|range| range.end <= line.end))
            .is_some_and(|range| range.start < line.end);
        let is_trimmed = TRIMMING_TAGS.iter().any(|tag| text[line.end..].trim_start().starts_with(tag));
        let codes: BTreeSet<&str> =
            same_line.iter().filter_map(|found| Some(found.origin.rule()?.code)).collect();
        if let Some(commented) = with_codes(&text[line.clone()], codes).filter(|_| !is_closed && !is_trimmed)
        {
            result.push_str(&text[copied..line.start]);
            result.push_str(&commented);
            copied = line.end;
        }
    }
    result + &text[copied..]
}

/// The parts of a text inside which no comment can start, in order and apart from each other.
fn closed_ranges(linter: &Linter, text: &str, path: Option<&Path>) -> Vec<Range<usize>> {
    let mut ranges = tag_ranges(linter, text, path);
    // A quote in a tag opens no string, so the tags are blanked out for the lexer.
    let mut blanked = text.as_bytes().to_vec();
    ranges.iter().for_each(|tag| blanked[tag.clone()].fill(b'_'));
    let lexed = lex(&String::from_utf8_lossy(&blanked), linter.config.core.dialect);
    ranges
        .extend(lexed.comments.iter().filter(|comment| comment.is_block).map(|comment| comment.span.range()));
    ranges.extend(lexed.tokens.iter().map(|token| {
        let span = token.span.range();
        if token.lexeme == Lexeme::ClientLine {
            span.start..line_around(text, span.end).end + 1
        } else {
            span
        }
    }));
    ranges.sort_unstable_by_key(|range| range.start);
    ranges.dedup_by(|next, kept| {
        let overlaps = next.start < kept.end;
        kept.end = if overlaps { kept.end.max(next.end) } else { kept.end };
        overlaps
    });
    ranges
}

fn tag_ranges(linter: &Linter, text: &str, path: Option<&Path>) -> Vec<Range<usize>> {
    // The templater sees LF for each CRLF, so its offsets lack one byte for each of those before them.
    let shortened: Vec<usize> =
        text.match_indices("\r\n").zip(0..).map(|((at, _), earlier)| at - earlier).collect();
    let restored = |offset: u32| offset as usize + shortened.partition_point(|at| *at < offset as usize);
    let source = with_line_feeds(text);
    let tags = linter.render(&source, path).tags;
    tags.iter().map(|tag| restored(tag.source.start)..restored(tag.source.end)).collect()
}

/// The line with the codes in its `noqa` comment. `None` if that comment opens or closes a range of lines.
fn with_codes<'a>(line: &'a str, mut codes: BTreeSet<&'a str>) -> Option<String> {
    let mut kept = line.trim_end();
    if let Some((before, comment)) = kept.rsplit_once("--")
        && let Some(listed) = comment.trim_start().strip_prefix("noqa:")
        && !listed.contains(['\'', '"'])
    {
        if listed.contains('=') {
            return None;
        }
        codes.extend(listed.split(',').map(str::trim).filter(|code| !code.is_empty()));
        kept = before.trim_end();
    }
    let gap = if kept.is_empty() { "" } else { "  " };
    (!codes.is_empty()).then(|| format!("{kept}{gap}-- noqa: {}", Vec::from_iter(codes).join(", ")))
}
