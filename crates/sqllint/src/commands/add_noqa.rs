//! `sqllint lint --add-noqa`.

use std::collections::BTreeSet;
use std::ops::{ControlFlow, Range};

use sqllint_engine::Violation;
use sqllint_syntax::{Lexeme, lex};

use super::batch::Batch;
use crate::args::{Format, LintArgs};
use crate::console::Console;
use crate::files::{Content, Document, Input, keep_one_name_for_each_file};
use crate::position::line_around;
use crate::report::{Entry, Renderer, Report, Subject, counted};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

/// A comment can make its line too long, which is a new finding for the next round.
const ROUNDS: usize = 3;

/// Tags that swallow the line end before them, and would pull their line into the comment.
const TRIMMING_TAGS: [&str; 3] = ["{%-", "{{-", "{#-"];

pub(super) fn run(args: &LintArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.run.config, args.run.overrides(), console)?;
    let mut inputs = workspace.inputs_of_run(&args.run)?;
    if inputs.iter().any(|input| input.is_stdin) {
        return Err(Failure("--add-noqa works on files, not on standard input".into()));
    }
    keep_one_name_for_each_file(&mut inputs);
    let stdout = console.stdout();
    let renderer = Renderer::new(Format::Human, &stdout, &workspace.root.core);
    let (mut report, mut silenced) = (Report::begin(renderer, stdout), 0);
    let status = Batch::of_run(&workspace, &args.run).run(
        &inputs,
        |input, content| silence(input, content, renderer),
        |_, (count, left)| {
            silenced += count;
            report.add(left);
            ControlFlow::Continue(())
        },
    )?;
    let Report { mut output, tally, .. } = report;
    if !args.run.quiet {
        output.line(format!(
            "Silenced {}; {}",
            counted(silenced, "finding"),
            tally.remainder(output.palette)
        ));
    }
    output.finish()?;
    Ok(if args.nofail { status } else { status.max(tally.status()) })
}

/// Writes the comments into a file. Gives the number of findings that are gone, and those that are left.
fn silence(input: &Input, content: Content, renderer: Renderer) -> Result<(usize, Entry), Failure> {
    let name = &input.name();
    let document = match content {
        Ok(document) => document,
        Err(violations) => {
            return Ok((0, renderer.entry(Subject { name, text: "" }, &violations)));
        }
    };
    let (mut text, mut violations) = (document.text.clone(), document.lint());
    let (found, code) = (violations.len(), rendered_code(&document, &text));
    let core = &document.linter.config().core;
    let heeds_comments =
        !(core.disable_noqa || document.is_markdown()) && core.disable_noqa_except.is_empty();
    for _ in 0..if heeds_comments { ROUNDS } else { 0 } {
        let commented = with_comments(&document, &text, &violations);
        if commented == text || rendered_code(&document, &commented) != code {
            break;
        }
        violations = document.linter.lint(&commented, Some(document.path));
        text = commented;
    }
    let left = renderer.entry(Subject { name, text: &text }, &violations);
    if text != document.text {
        document.save(text)?;
    }
    Ok((found.saturating_sub(violations.len()), left))
}

/// The tokens of each rendering, which a comment must leave as they are.
fn rendered_code(document: &Document, text: &str) -> Vec<String> {
    let source = sqllint_text::with_line_feeds(text);
    let rendered = document.linter.render(&source, Some(document.path));
    let tokens = |sql: &str| {
        let lexed = lex(sql, document.linter.config().core.dialect);
        lexed.tokens.iter().flat_map(|token| [&sql[token.span.range()], "\0"]).collect()
    };
    rendered.variants.iter().map(|variant| tokens(&variant.sql)).collect()
}

fn with_comments(document: &Document, text: &str, violations: &[Violation]) -> String {
    let closed = closed_ranges(document, text);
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
fn closed_ranges(document: &Document, text: &str) -> Vec<Range<usize>> {
    let mut ranges = tag_ranges(document, text);
    // A quote in a tag opens no string, so the tags are blanked out for the lexer.
    let mut blanked = text.as_bytes().to_vec();
    ranges.iter().for_each(|tag| blanked[tag.clone()].fill(b'_'));
    let lexed = lex(&String::from_utf8_lossy(&blanked), document.linter.config().core.dialect);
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

fn tag_ranges(document: &Document, text: &str) -> Vec<Range<usize>> {
    // The templater sees LF for each CRLF, so its offsets lack one byte for each of those before them.
    let shortened: Vec<usize> =
        text.match_indices("\r\n").zip(0..).map(|((at, _), earlier)| at - earlier).collect();
    let restored = |offset: u32| offset as usize + shortened.partition_point(|at| *at < offset as usize);
    let source = sqllint_text::with_line_feeds(text);
    let tags = document.linter.render(&source, Some(document.path)).tags;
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
