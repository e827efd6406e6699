//! What the guard compares of a text: its errors, and hashes of its tokens and comments.

use std::hash::{BuildHasher, Hasher};

use rustc_hash::{FxBuildHasher, FxHasher};
use sqllint_rules::Document;
use sqllint_syntax::{Comment, Kind, Lexeme, Span, Symbol, Token, hash_in_any_case};
use sqllint_template::{Slice, SliceKind};

use crate::analysis::Analysis;

pub(super) struct Summary {
    pub(super) template_errors: usize,
    pub(super) comments: u64,
    pub(super) variants: Vec<Variant>,
}

pub(super) struct Variant {
    /// The branches that it passes over, by the number of tags before each, which no fix changes.
    pub(super) skipped: Vec<usize>,
    pub(super) syntax_errors: usize,
    pub(super) tokens: Vec<Code>,
    /// How many of them a client acts on. Off its own line, a `GO` is the same word but no delimiter.
    pub(super) delimiters: usize,
}

/// One token.
#[derive(Clone, Copy)]
pub(super) struct Code {
    pub(super) hash: u32,
    pub(super) sql: Span,
}

impl Summary {
    pub(super) fn of(analysis: &Analysis) -> Self {
        let variant = |&document: &Document| Variant {
            skipped: skipped_branches(document),
            syntax_errors: document.tree.errors().len(),
            tokens: hash_tokens(document),
            delimiters: document
                .tree
                .tokens()
                .iter()
                .filter(|token| token.lexeme == Lexeme::Delimiter)
                .count(),
        };
        Self {
            template_errors: analysis.template_errors.len(),
            comments: hash_comments(analysis.documents),
            variants: analysis.documents.iter().map(variant).collect(),
        }
    }
}

fn skipped_branches(variant: Document) -> Vec<usize> {
    let skipped = variant.map.slices().iter().filter(|slice| slice.kind == SliceKind::Skipped);
    skipped.map(|slice| variant.tags.partition_point(|tag| tag.source.start < slice.source.start)).collect()
}

/// The halves of an operator such as `> =` count as the one token that LT01 makes of them. What a template printed
/// is only counted, since it may be the time of day; a stand-in for opaque text not even that, since each rendering
/// may choose another.
fn hash_tokens(document: Document) -> Vec<Code> {
    let (tree, is_plain) = (document.tree, document.map.is_identity());
    let mut codes: Vec<Code> = Vec::with_capacity(tree.tokens().len());
    for (index, &Token { span: sql, lexeme, symbol }) in tree.tokens().iter().enumerate() {
        let text = || &tree.text().as_bytes()[sql.range()];
        let is_second_half = || {
            matches!(text(), b"=" | b">" | b"|")
                && tree.tokens()[..index].last().is_some_and(|before| before.lexeme == Lexeme::Punctuation)
                && tree.leaf(index).parent().is_some_and(|operator| {
                    operator.is_any(&Kind::SPLIT_OPERATORS) && operator.token_range().start < index
                })
        };
        let hash = match lexeme {
            Lexeme::Punctuation if is_second_half() => {
                codes.pop().map_or(0, |first_half| add_signs(first_half.hash, text()))
            }
            _ if !is_plain && !document.is_literal(sql) && is_stand_in(sql, document) => continue,
            _ if !is_plain && !document.is_literal(sql) => 0,
            Lexeme::Punctuation => add_signs(u32::MAX, text()),
            _ if symbol != Symbol::OTHER => symbol.index() as u32,
            // Only a bare word may change its case.
            Lexeme::Word => hash_in_any_case(text()) as u32,
            _ => FxBuildHasher.hash_one(text()) as u32,
        };
        codes.push(Code { hash, sql });
    }
    codes
}

fn is_stand_in(sql: Span, document: Document) -> bool {
    let is_opaque = |slice: &Slice| slice.kind == SliceKind::Opaque && !slice.sql.is_empty();
    document.map.slices_in(sql.start..sql.end).iter().any(is_opaque)
}

fn add_signs(hash: u32, signs: &[u8]) -> u32 {
    signs.iter().fold(hash, |hash, &sign| hash.rotate_left(8) ^ u32::from(sign))
}

/// Each comment of the source counts once, because it may move out of a branch or a loop. They are summed,
/// because they may change places, and their lines are trimmed, because those are indented.
fn hash_comments(variants: &[Document]) -> u64 {
    let mut comments: Vec<_> = variants.iter().flat_map(|&variant| written_comments(variant)).collect();
    comments.sort_unstable();
    comments.dedup_by_key(|(offset, _)| *offset);
    let hashes = comments.iter().map(|(_, text)| {
        let mut hasher = FxHasher::default();
        let lines = text.split('\n').map(str::trim).filter(|line| !line.is_empty());
        lines.for_each(|line| hasher.write(line.as_bytes()));
        hasher.finish()
    });
    hashes.fold(0, u64::wrapping_add)
}

/// The source offset of each comment that no template printed, and its text up to the first tag.
fn written_comments(variant: Document<'_>) -> impl Iterator<Item = (u32, &str)> {
    variant.tree.comments().iter().filter_map(move |&Comment { span, .. }| {
        let end = match variant.map.slice_at(span.start) {
            Some(slice) if slice.kind != SliceKind::Literal => return None,
            slice => slice.map_or(span.end, |slice| slice.sql.end.min(span.end)),
        };
        Some((variant.map.source_offset(span.start), variant.tree.slice(Span { end, ..span })))
    })
}
