//! Merges what the passes of a loop and the variants of a template say about the same source.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use sqllint_rules::{Document, Finding, Rule};
use sqllint_syntax::Span;
use sqllint_template::{Coverage, Slice, SliceKind};

/// The renderings of one source.
pub(crate) struct Variants<'t> {
    documents: &'t [Document<'t>],
    coverage: OnceCell<Coverage>,
}

impl<'t> Variants<'t> {
    pub(crate) fn new(documents: &'t [Document<'t>]) -> Self {
        Self { documents, coverage: OnceCell::new() }
    }

    /// The tags whose branch this variant passes over and another one renders. Only that one knows how deep
    /// the branch lies, and if both indented the tag they could undo each other for ever.
    pub(crate) fn tags_ceded_by(&self, document: Document) -> Vec<u32> {
        if self.documents.len() < 2 {
            return Vec::new();
        }
        let own: BTreeSet<_> = entered_tags(document).collect();
        let parsed = self.documents.iter().filter(|other| other.tree.errors().is_empty());
        let entered: BTreeSet<_> = parsed.flat_map(|&other| entered_tags(other)).collect();
        entered.difference(&own).copied().collect()
    }

    /// Leaves one finding for each place and message. A fix of code stays only if every rendering of that
    /// place asks for the very same.
    pub(crate) fn merge(&self, rule: &Rule, mut findings: Vec<Finding<'t>>) -> Vec<Finding<'t>> {
        if findings.is_empty() || self.documents.iter().all(|document| document.map.is_identity()) {
            return findings;
        }
        findings.sort_by(|a, b| key(rule, a).cmp(&key(rule, b)));
        let repeats = findings.chunk_by(|a, b| key(rule, a) == key(rule, b));
        let mut merged: Vec<_> = repeats.map(|repeats| self.merge_repeats(rule, repeats)).collect();
        // Variants may disagree on where a finding starts, as when only one renders the token around a tag.
        merged.dedup_by(|a, b| {
            !rule.is_layout() && a.span.end == b.span.end && a.fix.is_some() && a.fix == b.fix
        });
        merged
    }

    fn merge_repeats(&self, rule: &Rule, repeats: &[Finding<'t>]) -> Finding<'t> {
        let mut merged = Finding { is_hidden: repeats.iter().all(|repeat| repeat.is_hidden), ..repeats[0] };
        if rule.is_layout() {
            return Finding { fix: repeats.iter().find_map(|repeat| repeat.fix), ..merged };
        }
        let Some(fix) = merged.fix.as_mut() else { return merged };
        let agreeing =
            repeats.iter().filter_map(|repeat| repeat.fix.as_ref()).filter(|other| other.edits == fix.edits);
        let (count, safety) =
            agreeing.fold((0, fix.safety), |(count, worst), other| (count + 1, worst.max(other.safety)));
        fix.safety = safety;
        let coverage = self.coverage.get_or_init(|| literal_coverage(self.documents));
        let is_unanimous =
            count == repeats.len() && fix.edits.iter().all(|edit| coverage.of(&edit.source) <= count);
        if !is_unanimous {
            merged.fix = None;
        }
        merged
    }
}

/// The offsets of the tags that open a block whose first branch the variant renders. The indent of an `else`
/// lies in the branch before it, so only one variant sees that.
fn entered_tags(document: Document) -> impl Iterator<Item = u32> {
    let slices = document.map.slices();
    let openers =
        slices.iter().enumerate().filter(|(_, slice)| matches!(slice.kind, SliceKind::BlockStart(_)));
    let entered = openers.filter(|(index, _)| {
        let body = slices[index + 1..].iter().find(|slice| slice.kind != SliceKind::Trimmed);
        body.is_some_and(|body| body.kind != SliceKind::Skipped)
    });
    entered.map(|(_, tag)| tag.source.start)
}

/// A finding on code may end elsewhere in each variant, but two tags in one token differ only in their ends.
fn key<'f>(rule: &Rule, finding: &Finding<'f>) -> (u32, &'f str, Option<u32>) {
    let is_about_tags = rule.targets_templated && !rule.is_layout();
    (finding.span.start, finding.message, is_about_tags.then_some(finding.span.end))
}

/// The literal text that rules could read. No two literal slices of one variant are next to each other, so an
/// insertion counts once in each.
fn literal_coverage(documents: &[Document]) -> Coverage {
    Coverage::new(documents.iter().flat_map(|document| {
        let is_read = |slice: &&Slice| {
            !document.touches_unparsable(Span { start: slice.sql.start, end: slice.sql.end })
        };
        document.map.slices().iter().filter(|slice| slice.kind == SliceKind::Literal).filter(is_read)
    }))
}
