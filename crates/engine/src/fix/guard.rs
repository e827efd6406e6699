//! The guard: the last check that a step of fixes did nothing but what it meant to.

use std::hash::Hasher;

use rustc_hash::FxHasher;
use sqllint_rules::{Document, Rule};
use sqllint_syntax::{Lexeme, Span, Symbol, Token, Tree};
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
    variants: Vec<Summary>,
}

/// What one variant must keep.
struct Summary {
    syntax_errors: usize,
    /// A hash of each token that no edit rewrites.
    kept_tokens: Vec<u32>,
    may_gain_tokens: bool,
    comments: u64,
}

impl Guard {
    /// `rewritten` lists, in order, the source that the step's edits of code replace.
    pub(super) fn new(analysis: &Analysis, rewritten: &[Bytes], rule: &'static Rule) -> Self {
        let variants = analysis.documents.iter().map(|&document| Summary::new(document, rewritten)).collect();
        Self { rule, template_errors: analysis.template_errors.len(), variants }
    }

    pub(super) fn check(&self, after: &Analysis) -> Result<(), Refusal> {
        let is_broken = after.template_errors.len() > self.template_errors || after.documents.is_empty();
        let mut variants = self.variants.iter().zip(after.documents);
        let breach = is_broken
            .then_some(Breach::Template)
            .or_else(|| variants.find_map(|(before, after)| before.breach(*after)));
        breach.map_or(Ok(()), |breach| Err(Refusal::Damage { rule: self.rule, breach }))
    }
}

impl Summary {
    fn new(document: Document, rewritten: &[Bytes]) -> Self {
        let is_kept = |token: &&Token| {
            rewritten.is_empty() || !overlaps_any(document.source_span(token.span), rewritten)
        };
        Self {
            syntax_errors: document.tree.errors().len(),
            kept_tokens: known_tokens(document)
                .filter(is_kept)
                .flat_map(|token| hash_parts(token, document.tree))
                .collect(),
            may_gain_tokens: !rewritten.is_empty(),
            comments: hash_comments(document),
        }
    }

    fn breach(&self, after: Document) -> Option<Breach> {
        if hash_comments(after) != self.comments {
            Some(Breach::Comments)
        } else if !self.has_kept_code(after) {
            Some(Breach::Code)
        } else {
            (after.tree.errors().len() > self.syntax_errors).then_some(Breach::Syntax)
        }
    }

    fn has_kept_code(&self, after: Document) -> bool {
        let mut tokens = known_tokens(after).flat_map(|token| hash_parts(token, after.tree));
        if self.may_gain_tokens {
            self.kept_tokens.iter().all(|&kept| tokens.any(|token| token == kept))
        } else {
            tokens.eq(self.kept_tokens.iter().copied())
        }
    }
}

fn known_tokens(document: Document<'_>) -> impl Iterator<Item = &Token> {
    document.tree.tokens().iter().filter(move |token| !holds_stand_in(token.span, document))
}

/// The stand-in for opaque text may be another one in each rendering.
fn holds_stand_in(sql: Span, document: Document) -> bool {
    let is_stand_in = |slice: &Slice| slice.kind == SliceKind::Opaque && !slice.sql.is_empty();
    !document.map.is_identity() && document.map.slices_in(sql.start..sql.end).iter().any(is_stand_in)
}

fn overlaps_any(span: Span, ranges: &[Bytes]) -> bool {
    let next = ranges.get(ranges.partition_point(|range| range.end <= span.start));
    next.is_some_and(|range| range.start < span.end)
}

/// `> =` may be closed up to `>=`, so such operators are compared character by character.
fn hash_parts(token: &Token, tree: &Tree) -> impl Iterator<Item = u32> {
    let text = if token.lexeme == Lexeme::Punctuation { tree.slice(token.span).as_bytes() } else { &[] };
    let character = |&byte: &u8| !u32::from(byte);
    let (first, second) = match text {
        [only] => (character(only), None),
        [first, second @ b'='] | [first @ (b'<' | b'!'), second @ (b'<' | b'>')] => {
            (character(first), Some(character(second)))
        }
        _ => (hash_token(token, tree), None),
    };
    std::iter::once(first).chain(second)
}

/// Only a bare word may change its case.
fn hash_token(token: &Token, tree: &Tree) -> u32 {
    if token.symbol != Symbol::OTHER {
        return token.symbol.index() as u32;
    }
    let text = tree.slice(token.span).as_bytes();
    let mut hasher = FxHasher::default();
    if token.lexeme == Lexeme::Word {
        text.iter().for_each(|byte| hasher.write_u8(byte.to_ascii_lowercase()));
    } else {
        hasher.write(text);
    }
    hasher.finish() as u32
}

/// A sum, because comments may change places; and of trimmed lines, because those are indented.
fn hash_comments(document: Document) -> u64 {
    let tree = document.tree;
    let known = tree.comments().iter().filter(|comment| !holds_stand_in(comment.span, document));
    let hashes = known.map(|comment| {
        let mut hasher = FxHasher::default();
        let lines = tree.slice(comment.span).split('\n').map(str::trim).filter(|line| !line.is_empty());
        lines.for_each(|line| hasher.write(line.as_bytes()));
        hasher.finish()
    });
    hashes.fold(0, u64::wrapping_add)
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
    fn every_variant_is_checked() {
        let before = "select a {% if false %}b{% endif %}";
        assert_eq!(verdict(before, None, "select a{% if false %}b{% endif %}"), Some(Breach::Code));
    }
}
