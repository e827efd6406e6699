//! The guard: the last check that a step of fixes did nothing but what it meant to.

use std::cmp::Ordering;

use sqllint_rules::Rule;
use sqllint_syntax::Span;
use sqllint_template::Bytes;

use super::Refusal;
use super::summary::{Summary, Variant};
use crate::analysis::Analysis;

/// What a fix would have done to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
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

/// What a text must keep through a step.
pub(super) struct Guard {
    /// The last rule that made a fix in the step.
    rule: &'static Rule,
    /// Without the tokens that an edit rewrites.
    before: Summary,
    allows_new_tokens: bool,
}

impl Guard {
    /// `rewritten` lists, in order, the source that the step's edits of code replace.
    pub(super) fn new(
        mut before: Summary,
        analysis: &Analysis,
        rewritten: &[Bytes],
        rule: &'static Rule,
    ) -> Self {
        let allows_new_tokens = !rewritten.is_empty();
        if allows_new_tokens {
            for (variant, document) in before.variants.iter_mut().zip(analysis.documents) {
                variant.tokens.retain(|token| !overlaps_any(document.source_span(token.sql), rewritten));
            }
        }
        Self { rule, before, allows_new_tokens }
    }

    pub(super) fn allows_new_tokens(&self) -> bool {
        self.allows_new_tokens
    }

    pub(super) fn check(&self, after: &Summary) -> Result<(), Refusal> {
        self.breach(after).map_or(Ok(()), |breach| Err(Refusal::Damage { rule: self.rule, breach }))
    }

    fn breach(&self, after: &Summary) -> Option<Breach> {
        if after.template_errors > self.before.template_errors || after.variants.is_empty() {
            return Some(Breach::Template);
        }
        let variants = after.variants.iter().enumerate();
        let pairs: Vec<_> = variants
            .filter_map(|(index, variant)| Some((self.counterpart(index, variant)?, variant)))
            .collect();
        let shows_the_same_source =
            pairs.len() == self.before.variants.len() && pairs.len() == after.variants.len();
        if shows_the_same_source && after.comments != self.before.comments {
            return Some(Breach::Comments);
        }
        pairs.into_iter().find_map(|(before, after)| self.breach_in(before, after))
    }

    /// The templater ranks the further variants by their length, which a fix may change.
    fn counterpart(&self, index: usize, variant: &Variant) -> Option<&Variant> {
        let (first, further) = self.before.variants.split_first()?;
        if index == 0 { Some(first) } else { further.iter().find(|before| before.skipped == variant.skipped) }
    }

    fn breach_in(&self, before: &Variant, after: &Variant) -> Option<Breach> {
        let [mut kept, mut found] =
            [before, after].map(|variant| variant.tokens.iter().map(|token| token.hash));
        let has_its_code = if self.allows_new_tokens {
            kept.all(|kept| found.any(|hash| hash == kept))
        } else {
            found.eq(kept) && after.delimiters >= before.delimiters
        };
        if !has_its_code {
            return Some(Breach::Code);
        }
        match after.syntax_errors.cmp(&before.syntax_errors) {
            Ordering::Greater => Some(Breach::Syntax),
            // No fix mends a broken statement, so it has become a part of another.
            Ordering::Less => Some(Breach::Code),
            Ordering::Equal => None,
        }
    }
}

fn overlaps_any(span: Span, ranges: &[Bytes]) -> bool {
    let next = ranges.get(ranges.partition_point(|range| range.end <= span.start));
    next.is_some_and(|range| range.start < span.end)
}

#[cfg(test)]
mod tests {
    use sqllint_rules::{Purpose, rules};

    use super::*;
    use crate::analysis::{Legacy, Setting, analyse};
    use crate::{Config, Linter};

    /// What the guard says of a step that made `after` of `before`, and meant to rewrite `meant`.
    fn verdict(before: &str, meant: Option<&str>, after: &str) -> Option<Breach> {
        verdict_in("ansi", before, meant, after)
    }

    fn verdict_in(dialect: &str, before: &str, meant: Option<&str>, after: &str) -> Option<Breach> {
        let config = Config::parse(&format!("[sqllint]\ndialect = {dialect}")).unwrap();
        let (linter, inherited) = (Linter::new(config).unwrap(), Legacy::default());
        let setting = Setting { linter: &linter, path: None, inherited: &inherited, ends_file: true };
        let rewritten = meant.map(|meant| {
            let start = before.find(meant).unwrap();
            start as u32..(start + meant.len()) as u32
        });
        let rule = rules().next().unwrap();
        let guard = analyse(before, setting, Purpose::Fix, |before| {
            Guard::new(Summary::of(before), before, rewritten.as_slice(), rule)
        });
        match analyse(after, setting, Purpose::Fix, |after| guard.check(&Summary::of(after))) {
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
        assert_eq!(verdict_in("tsql", "select 1; go", None, "select 1;\nGO"), None);
        assert_eq!(verdict("select a > = 1", None, "select a >= 1"), None);
    }

    #[test]
    fn other_code_may_not_change() {
        assert_eq!(verdict("select a,, b", Some(","), "select a, b"), Some(Breach::Code));
        assert_eq!(verdict_in("tsql", "select 1\ngo", None, "select 1 go"), Some(Breach::Code));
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
