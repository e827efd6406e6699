//! The guard: the last check that a step of fixes did nothing but what it meant to.

use std::hash::Hasher;

use rustc_hash::FxHasher;
use sqllint_rules::{Document, Rule};
use sqllint_syntax::{Comment, Kind, Lexeme, Span, Symbol, Token};
use sqllint_template::{Bytes, Slice, SliceKind};

use super::Refusal;
use crate::analysis::Analysis;

/// What a fix would have done to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Breach {
    #[error("would break the template")]
    Template,
    #[error("would give SQL that does not parse")]
    Syntax,
    #[error("would change code that it did not mean to")]
    Code,
    #[error("would lose or change a comment")]
    Comments,
}

/// What a text was like before a step.
pub(super) struct Guard {
    /// The last rule that made a fix in the step.
    rule: &'static Rule,
    template_errors: usize,
    comments: u64,
    variants: Vec<Summary>,
}

/// What one variant must keep.
struct Summary {
    skipped: Vec<usize>,
    syntax_errors: usize,
    /// A hash of each token that no edit rewrites.
    kept_tokens: Vec<u32>,
    may_gain_tokens: bool,
}

impl Guard {
    /// `rewritten` lists, in order, the source that the step's edits of code replace.
    pub(super) fn new(analysis: &Analysis, rewritten: &[Bytes], rule: &'static Rule) -> Self {
        Self {
            rule,
            template_errors: analysis.template_errors.len(),
            comments: hash_comments(analysis.documents),
            variants: analysis.documents.iter().map(|&document| Summary::new(document, rewritten)).collect(),
        }
    }

    pub(super) fn check(&self, after: &Analysis) -> Result<(), Refusal> {
        self.breach(after).map_or(Ok(()), |breach| Err(Refusal::Damage { rule: self.rule, breach }))
    }

    fn breach(&self, after: &Analysis) -> Option<Breach> {
        if after.template_errors.len() > self.template_errors || after.documents.is_empty() {
            return Some(Breach::Template);
        }
        let variants = after.documents.iter().enumerate();
        let pairs: Vec<_> = variants
            .filter_map(|(index, &variant)| Some((self.summary_of(index, variant)?, variant)))
            .collect();
        let shows_the_same_source =
            pairs.len() == self.variants.len() && pairs.len() == after.documents.len();
        if shows_the_same_source && hash_comments(after.documents) != self.comments {
            return Some(Breach::Comments);
        }
        pairs.into_iter().find_map(|(before, variant)| before.breach(variant))
    }

    /// The templater ranks the further variants by their length, which a fix may change.
    fn summary_of(&self, index: usize, variant: Document) -> Option<&Summary> {
        let (first, further) = self.variants.split_first()?;
        if index == 0 {
            return Some(first);
        }
        let skipped = skipped_branches(variant);
        further.iter().find(|summary| summary.skipped == skipped)
    }
}

impl Summary {
    fn new(document: Document, rewritten: &[Bytes]) -> Self {
        let is_kept = |token: &Token| {
            rewritten.is_empty() || !overlaps_any(document.source_span(token.span), rewritten)
        };
        Self {
            skipped: skipped_branches(document),
            syntax_errors: document.tree.errors().len(),
            kept_tokens: hash_tokens(document, is_kept),
            may_gain_tokens: !rewritten.is_empty(),
        }
    }

    fn breach(&self, after: Document) -> Option<Breach> {
        let mut tokens = hash_tokens(after, |_| true).into_iter();
        let has_its_code = if self.may_gain_tokens {
            self.kept_tokens.iter().all(|&kept| tokens.any(|token| token == kept))
        } else {
            tokens.eq(self.kept_tokens.iter().copied())
        };
        if !has_its_code {
            return Some(Breach::Code);
        }
        (after.tree.errors().len() > self.syntax_errors).then_some(Breach::Syntax)
    }
}

/// The branches that a variant passes over, by the number of tags before each, which no fix changes.
fn skipped_branches(variant: Document) -> Vec<usize> {
    let skipped = variant.map.slices().iter().filter(|slice| slice.kind == SliceKind::Skipped);
    skipped.map(|slice| variant.tags.partition_point(|tag| tag.source.start < slice.source.start)).collect()
}

fn overlaps_any(span: Span, ranges: &[Bytes]) -> bool {
    let next = ranges.get(ranges.partition_point(|range| range.end <= span.start));
    next.is_some_and(|range| range.start < span.end)
}

/// The halves of an operator such as `> =` count as the one token that LT01 makes of them.
fn hash_tokens(document: Document, is_kept: impl Fn(&Token) -> bool) -> Vec<u32> {
    let tokens = document.tree.tokens();
    let mut hashes = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate().filter(|(_, token)| is_kept(token)) {
        let is_second_half = token.lexeme == Lexeme::Punctuation
            && tokens[..index].last().is_some_and(|before| before.lexeme == Lexeme::Punctuation)
            && document.tree.leaf(index).kind() == Kind::RAW_COMPARISON_OPERATOR
            && document.tree.leaf(index).previous_sibling().is_some();
        match hashes.last_mut().filter(|_| is_second_half) {
            Some(first_half) => *first_half = add_signs(*first_half, document.tree.slice(token.span)),
            None => hashes.extend(hash_token(token, document)),
        }
    }
    hashes
}

fn add_signs(hash: u32, signs: &str) -> u32 {
    signs.bytes().fold(hash, |hash, sign| hash.rotate_left(8) ^ u32::from(sign))
}

/// Only a bare word may change its case. What a template printed is only counted, since it may be the time of
/// day; a stand-in for opaque text not even that, since each rendering may choose another.
fn hash_token(token: &Token, document: Document) -> Option<u32> {
    if !document.is_literal(token.span) {
        let is_stand_in = |slice: &Slice| slice.kind == SliceKind::Opaque && !slice.sql.is_empty();
        return (!document.map.slices_in(token.span.start..token.span.end).iter().any(is_stand_in))
            .then_some(0);
    }
    if token.lexeme == Lexeme::Punctuation {
        return Some(add_signs(u32::MAX, document.tree.slice(token.span)));
    }
    if token.symbol != Symbol::OTHER {
        return Some(token.symbol.index() as u32);
    }
    let text = document.tree.slice(token.span).as_bytes();
    let mut hasher = FxHasher::default();
    if token.lexeme == Lexeme::Word {
        text.iter().for_each(|byte| hasher.write_u8(byte.to_ascii_lowercase()));
    } else {
        hasher.write(text);
    }
    Some(hasher.finish() as u32)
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

#[cfg(test)]
mod tests {
    use sqllint_rules::{Purpose, rules};

    use super::*;
    use crate::analysis::{Legacy, Setting, analyse};
    use crate::{Config, Linter};

    /// What the guard says of a step that made `after` of `before`, and meant to rewrite `meant`.
    fn verdict(before: &str, meant: Option<&str>, after: &str) -> Option<Breach> {
        let (linter, inherited) = (Linter::new(Config::default()).unwrap(), Legacy::default());
        let setting = Setting { linter: &linter, path: None, inherited: &inherited, ends_file: true };
        let rewritten = meant.map(|meant| {
            let start = before.find(meant).unwrap();
            start as u32..(start + meant.len()) as u32
        });
        let rule = rules().next().unwrap();
        let guard =
            analyse(before, setting, Purpose::Fix, |before| Guard::new(before, rewritten.as_slice(), rule));
        match analyse(after, setting, Purpose::Fix, |after| guard.check(after)) {
            Err(Refusal::Damage { breach, .. }) => Some(breach),
            _ => None,
        }
    }

    #[test]
    fn layout_case_and_meant_changes_pass() {
        assert_eq!(
            verdict("select Lane -- x\n, b /* y\nz */", None, "-- x\nSELECT lane,\n b /* y\n  z */"),
            None
        );
        assert_eq!(verdict("select nvl(a, 0)", Some("nvl"), "select coalesce(a, 0) as b"), None);
        assert_eq!(verdict("select a > = 1", None, "select a >= 1"), None);
    }

    #[test]
    fn other_code_may_not_change() {
        assert_eq!(verdict("select a b", None, "select ab"), Some(Breach::Code));
        assert_eq!(verdict("select a", None, "select a b"), Some(Breach::Code));
        assert_eq!(verdict("select 'a'", None, "select 'A'"), Some(Breach::Code));
        assert_eq!(verdict("select nvl(a, 0)", Some("nvl"), "select coalesce(a, 1)"), Some(Breach::Code));
    }

    #[test]
    fn a_comment_may_not_be_lost_or_swallow_code() {
        assert_eq!(verdict("select a /* x */", Some("a /* x */"), "select b"), Some(Breach::Comments));
        assert_eq!(verdict("select a -- x\n, b", None, "select a -- x,\nb"), Some(Breach::Comments));
        assert_eq!(verdict("select 1 - -1", None, "select 1 --1"), Some(Breach::Comments));
    }

    #[test]
    fn the_result_must_render_and_parse() {
        assert_eq!(verdict("select a", Some("a"), "select a +"), Some(Breach::Syntax));
        assert_eq!(verdict("select {{1}}", Some("1"), "select {{1"), Some(Breach::Template));
    }

    #[test]
    fn a_comment_may_leave_its_branch() {
        let (before, after) =
            ("select a {% if false %} -- x\n, b{% endif %}", "-- x\nselect a {% if false %}\n, b{% endif %}");
        assert_eq!(verdict(before, None, after), None);
    }

    #[test]
    fn every_variant_is_checked() {
        let before = "select a {% if false %}b{% endif %}";
        assert_eq!(verdict(before, None, "select a{% if false %}b{% endif %}"), Some(Breach::Code));
    }
}
