//! Lints and fixes the `sql` code blocks of a Markdown text, each as a file of its own.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};
use sqllint_engine::{Fixed, Linter, Position, Size, Violation};

use crate::position;

/// One code block.
struct Block<'a> {
    /// Its lines in the Markdown, without the fences.
    range: Range<usize>,
    sql: String,
    /// What stands before the SQL on each line, in a list or a quote. An empty line may have less.
    prefix: &'a str,
    /// For each line and for the end, where its SQL starts.
    lines: Vec<LineStart>,
}

#[derive(Clone, Copy)]
struct LineStart {
    sql_byte: usize,
    byte: usize,
    position: Position,
}

pub(crate) fn lint_each(
    linter: &Linter,
    markdown: &str,
    path: &Path,
    mut take: impl FnMut(&Violation),
) -> Size {
    let mut size = Size::default();
    for block in blocks(markdown) {
        let place = |violation: &Violation| take(&block.place(violation.clone()));
        size += linter.lint_each(&block.sql, Some(path), place);
    }
    size
}

pub(crate) fn fix(linter: &Linter, markdown: &str, path: &Path) -> Fixed {
    let (mut text, mut copied) = (String::new(), 0);
    let (mut applied, mut refusal) = (BTreeMap::new(), None);
    for block in blocks(markdown) {
        let fixed = linter.fix(&block.sql, Some(path));
        refusal = refusal.or(fixed.refusal);
        let Some(sql) = fixed.text.filter(|sql| fence_lines(sql) == fence_lines(&block.sql)) else {
            continue;
        };
        text.push_str(&markdown[copied..block.range.start]);
        block.push_with_prefix(&sql, &mut text);
        copied = block.range.end;
        for (rule, count) in fixed.applied {
            applied.entry(rule.code).or_insert((rule, 0)).1 += count;
        }
    }
    let text = (copied > 0).then(|| text + &markdown[copied..]);
    let mut violations = Vec::new();
    lint_each(linter, text.as_deref().unwrap_or(markdown), path, |found| violations.push(found.clone()));
    Fixed { text, applied: applied.into_values().collect(), violations, refusal }
}

/// How many lines look like a fence. A fix must make no new one, which would end the block.
fn fence_lines(sql: &str) -> usize {
    sql.lines().filter(|line| ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence))).count()
}

fn blocks(markdown: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut cursor = LineStart { sql_byte: 0, byte: 0, position: position::START };
    let mut open: Option<(usize, String)> = None;
    for (event, range) in Parser::new(markdown).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), _) if is_sql(&info) => {
                open = markdown[range.clone()].find('\n').map(|at| (range.start + at + 1, String::new()));
            }
            (Event::Text(text), Some((_, content))) => content.push_str(&text),
            (Event::End(TagEnd::CodeBlock), Some((start, content))) => {
                cursor = cursor.advanced(&markdown[cursor.byte..*start]);
                blocks.extend(Block::new(markdown, cursor, content));
                open = None;
            }
            _ => {}
        }
    }
    blocks
}

fn is_sql(info: &str) -> bool {
    info.split([' ', '\t', ',', '{']).next().is_some_and(|language| language.eq_ignore_ascii_case("sql"))
}

impl LineStart {
    fn advanced(self, over: &str) -> Self {
        Self { byte: self.byte + over.len(), position: position::after(self.position, over), ..self }
    }
}

impl<'a> Block<'a> {
    /// Pairs the lines of a block's content with those of the Markdown. `None` if the block is empty, or a line is
    /// more than a prefix and the content, as where the indent splits a tab.
    fn new(markdown: &'a str, start: LineStart, content: &str) -> Option<Self> {
        let mut block =
            Self { range: start.byte..start.byte, sql: String::new(), prefix: "", lines: Vec::new() };
        let mut cursor = start;
        for (content, line) in content.lines().zip(markdown[start.byte..].split_inclusive('\n')) {
            let prefix = line.lines().next()?.strip_suffix(content).filter(|_| !content.contains('\r'))?;
            if prefix.len() > block.prefix.len() {
                block.prefix = prefix;
            }
            block.lines.push(LineStart { sql_byte: block.sql.len(), ..cursor.advanced(prefix) });
            block.sql.push_str(&line[prefix.len()..]);
            cursor = cursor.advanced(line);
        }
        block.lines.push(LineStart { sql_byte: block.sql.len(), ..cursor });
        block.range.end = cursor.byte;
        (!block.sql.is_empty()).then_some(block)
    }

    fn push_with_prefix(&self, sql: &str, markdown: &mut String) {
        for line in sql.split_inclusive('\n') {
            markdown.push_str(if matches!(line, "\n" | "\r\n") {
                self.prefix.trim_end()
            } else {
                self.prefix
            });
            markdown.push_str(line);
        }
    }

    /// Moves a finding from the SQL to the Markdown.
    fn place(&self, mut violation: Violation) -> Violation {
        self.place_range(&mut violation.span, &mut violation.start, &mut violation.end);
        for edit in violation.fix.iter_mut().flat_map(|fix| &mut fix.edits) {
            self.place_range(&mut edit.span, &mut edit.start, &mut edit.end);
            edit.text = edit.text.replace('\n', &format!("\n{}", self.prefix));
        }
        violation
    }

    fn place_range(&self, span: &mut Range<usize>, start: &mut Position, end: &mut Position) {
        for (byte, position) in [(&mut span.start, start), (&mut span.end, end)] {
            let line = self.lines[(position.line as usize).min(self.lines.len()) - 1];
            let into_line = position.column - 1;
            *byte = line.byte + byte.saturating_sub(line.sql_byte);
            *position = Position {
                line: line.position.line,
                column: line.position.column + into_line,
                offset: line.position.offset + into_line,
            };
        }
    }
}
