//! Splits Jinja source into text, trimmed white space and tags.

use crate::map_builder::bytes;
use crate::{Bytes, Delimiters, TagKind, TemplateError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Text,
    /// White space that a `-` in the neighbouring tag removes.
    Trimmed,
    Tag(TagKind),
}

#[derive(Clone, Debug)]
pub(crate) struct Token<'s> {
    pub kind: TokenKind,
    pub span: Bytes,
    /// The text, or what stands between a tag's delimiters and signs, without the white space around it.
    pub content: &'s str,
}

/// A tag that has been found.
struct FoundTag<'s> {
    kind: TagKind,
    start: usize,
    end: usize,
    content: &'s str,
    trims_before: bool,
    trims_after: bool,
}

/// Finds the tags that are written with one set of delimiters.
#[derive(Clone, Debug)]
pub(crate) struct Scanner {
    /// The longest opening comes first, since one may begin with another.
    pairs: [(TagKind, String, String); 3],
}

impl Default for Scanner {
    fn default() -> Self {
        Self::new(Delimiters::default())
    }
}

impl Scanner {
    pub(crate) fn new(delimiters: Delimiters) -> Self {
        let mut pairs = [
            (TagKind::Expression, delimiters.variable_start_string, delimiters.variable_end_string),
            (TagKind::Statement, delimiters.block_start_string, delimiters.block_end_string),
            (TagKind::Comment, delimiters.comment_start_string, delimiters.comment_end_string),
        ];
        pairs.sort_by_key(|(_, open, _)| std::cmp::Reverse(open.len()));
        Self { pairs }
    }

    /// Whether no delimiter is empty, and the three kinds of tag open differently.
    pub(crate) fn is_unambiguous(&self) -> bool {
        let [(_, first, _), (_, second, _), (_, third, _)] = &self.pairs;
        self.pairs.iter().all(|(_, open, close)| !open.is_empty() && !close.is_empty())
            && first != second
            && second != third
            && first != third
    }

    pub(crate) fn has_tag(&self, source: &str) -> bool {
        self.next_opening(source, 0).is_some()
    }

    /// The tokens of the source, which cover it without a hole.
    pub(crate) fn scan<'s>(&self, source: &'s str) -> Result<Vec<Token<'s>>, TemplateError> {
        let mut tokens = Vec::new();
        let (mut position, mut trims_after) = (0, false);
        let mut next = self.next_tag(source, 0)?;
        while let Some(tag) = next {
            push_text(&mut tokens, source, position..tag.start, trims_after, tag.trims_before);
            let span = bytes(tag.start..tag.end);
            tokens.push(Token { kind: TokenKind::Tag(tag.kind), span, content: tag.content });
            (position, trims_after) = (tag.end, tag.trims_after);
            next = match (tag.kind, tag.content) {
                (TagKind::Statement, "raw") => self.end_of_raw(source, position),
                _ => self.next_tag(source, position)?,
            };
        }
        push_text(&mut tokens, source, position..source.len(), trims_after, false);
        Ok(tokens)
    }

    /// The offset of the next opening delimiter, and its index among the pairs.
    fn next_opening(&self, source: &str, from: usize) -> Option<(usize, usize)> {
        let rest = &source.as_bytes()[from..];
        let [a, b, c] = self.pairs.each_ref().map(|(_, open, _)| open.bytes().next().unwrap_or(b'{'));
        memchr::memchr3_iter(a, b, c, rest).find_map(|at| {
            let pair = self.pairs.iter().position(|(_, open, _)| rest[at..].starts_with(open.as_bytes()))?;
            Some((from + at, pair))
        })
    }

    fn next_tag<'s>(&self, source: &'s str, from: usize) -> Result<Option<FoundTag<'s>>, TemplateError> {
        let Some((start, pair)) = self.next_opening(source, from) else { return Ok(None) };
        let (kind, open, close) = &self.pairs[pair];
        let inside = &source[start + open.len()..];
        let length = if *kind == TagKind::Comment { inside.find(close) } else { code_length(inside, close) };
        let length = length.ok_or_else(|| TemplateError {
            source_range: bytes(start..start + open.len()),
            message: format!("`{open}` has no `{close}`, or a quote or bracket inside it is not closed."),
        })?;
        Ok(Some(self.found_tag(pair, start, &inside[..length])))
    }

    /// The next `endraw` tag. Nothing before it is a tag.
    fn end_of_raw<'s>(&self, source: &'s str, from: usize) -> Option<FoundTag<'s>> {
        let pair = self.pairs.iter().position(|(kind, ..)| *kind == TagKind::Statement)?;
        let (_, open, close) = &self.pairs[pair];
        let is_padding = |c: char| c.is_whitespace() || c == '-' || c == '+';
        source[from..].match_indices(open.as_str()).find_map(|(at, _)| {
            let inside = &source[from + at + open.len()..];
            let rest = inside.trim_start_matches(is_padding).strip_prefix("endraw")?;
            let rest = rest.trim_start_matches(is_padding);
            rest.starts_with(close)
                .then(|| self.found_tag(pair, from + at, &inside[..inside.len() - rest.len()]))
        })
    }

    fn found_tag<'s>(&self, pair: usize, start: usize, inside: &'s str) -> FoundTag<'s> {
        let (kind, open, close) = &self.pairs[pair];
        let unsigned = inside.strip_prefix(['-', '+']).unwrap_or(inside);
        FoundTag {
            kind: *kind,
            start,
            end: start + open.len() + inside.len() + close.len(),
            content: unsigned.strip_suffix(['-', '+']).unwrap_or(unsigned).trim(),
            trims_before: inside.starts_with('-'),
            trims_after: unsigned.ends_with('-'),
        }
    }
}

/// The length of a tag's code: up to the closing delimiter that is in no string and no dictionary.
fn code_length(code: &str, close: &str) -> Option<usize> {
    let (code, close) = (code.as_bytes(), close.as_bytes());
    let (mut at, mut depth) = (0, 0_usize);
    while let Some(&byte) = code.get(at) {
        if depth == 0 && close.first() == Some(&byte) && code[at..].starts_with(close) {
            return Some(at);
        }
        match byte {
            b'\'' | b'"' => at = closing_quote(code, at)?,
            b'{' | b'[' | b'(' => depth += 1,
            b'}' | b']' | b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        at += 1;
    }
    None
}

fn closing_quote(code: &[u8], opening: usize) -> Option<usize> {
    let mut at = opening + 1;
    loop {
        at += memchr::memchr2(code[opening], b'\\', code.get(at..)?)?;
        if code[at] != b'\\' {
            return Some(at);
        }
        at += 2;
    }
}

fn push_text<'s>(
    tokens: &mut Vec<Token<'s>>,
    source: &'s str,
    range: std::ops::Range<usize>,
    trim_start: bool,
    trim_end: bool,
) {
    let start = if trim_start { range.end - source[range.clone()].trim_start().len() } else { range.start };
    let end = if trim_end { start + source[start..range.end].trim_end().len() } else { range.end };
    let parts = [
        (TokenKind::Trimmed, range.start..start),
        (TokenKind::Text, start..end),
        (TokenKind::Trimmed, end..range.end),
    ];
    for (kind, part) in parts.into_iter().filter(|(_, part)| !part.is_empty()) {
        tokens.push(Token { kind, span: bytes(part.clone()), content: &source[part] });
    }
}
