//! Runs the rules of a set on one document, one at a time.

use std::mem;

use rustc_hash::FxHashSet;
use sqllint_config::Config;
use sqllint_reflow::{Differ, Findings, Layout, SourceEdit};
use sqllint_syntax::{Segment, Span};
use sqllint_template::{Coverage, Slice, SliceKind};

use super::rule_set::Targets;
use super::{Check, Context, Document, Finding, Fix, Habit, Purpose, Reporting, RuleSet, Safety};

/// One document under one set of rules. What the rules share is computed once, when the first one needs it.
pub struct Checker<'t> {
    rules: &'t RuleSet,
    context: Context<'t>,
    targets: Targets<'t>,
    /// The targets of a rule that takes them all at once.
    listed: Vec<Segment<'t>>,
    layout: Option<Layout<'t>>,
    layout_findings: Findings,
    /// The fingerprints of the texts that layout fixes have given so far.
    layouts_seen: FxHashSet<u64>,
    ceded_tags: Vec<u32>,
    earlier_variants: &'t [Document<'t>],
    judged_earlier: Option<Coverage>,
}

impl<'t> Checker<'t> {
    pub fn new(
        rules: &'t RuleSet,
        document: Document<'t>,
        config: &'t Config,
        reporting: Reporting<'t>,
    ) -> Self {
        Self {
            rules,
            context: Context::new(document, config, reporting),
            targets: rules.targets(document.tree),
            listed: Vec::with_capacity(document.tree.tokens().len() / 2),
            layout: None,
            layout_findings: Findings::with_capacity(document.tree.tokens().len().min(1 << 12) / 4),
            layouts_seen: FxHashSet::default(),
            ceded_tags: Vec::new(),
            earlier_variants: &[],
            judged_earlier: None,
        }
    }

    /// Leaves the layout before some template tags, given by their offsets in order, to another variant.
    #[must_use]
    pub fn ceding(self, ceded_tags: Vec<u32>) -> Self {
        Self { ceded_tags, ..self }
    }

    /// Names the variants of the same template that come before this one.
    #[must_use]
    pub fn after(self, earlier_variants: &'t [Document<'t>]) -> Self {
        Self { earlier_variants, ..self }
    }

    /// Runs the rule at `index` of the set, and gives its habit after it. Follow it with
    /// [`findings`](Self::findings), or for a layout rule with [`fix_layout`](Self::fix_layout).
    pub fn run(&mut self, index: usize, habit: Habit) -> Habit {
        let (context, targets) = (&mut self.context, &self.targets);
        context.rule = self.rules.rules()[index];
        context.habit.set(habit);
        context.findings.get_mut().clear();
        self.layout_findings.clear();
        match context.rule.check {
            Check::Each(_, check) => targets.of(index).for_each(|segment| check(segment, context)),
            Check::All(_, check) => {
                self.listed.clear();
                self.listed.extend(targets.of(index));
                if !self.listed.is_empty() {
                    check(&self.listed, context);
                }
            }
            Check::Selects(check) => {
                context
                    .semantics()
                    .scopes()
                    .filter(|scope| scope.is_select())
                    .for_each(|scope| check(scope, context));
            }
            Check::File(check) => check(context),
            Check::Layout(check) => self.run_layout(check),
        }
        self.context.habit.get()
    }

    fn run_layout(&mut self, check: fn(&Layout, &Config, &mut Findings)) {
        let context = &self.context;
        let Document { source, map, tree, .. } = context.document();
        let layout = self.layout.get_or_insert_with(|| Layout::new(tree, source, map, context.config()));
        check(layout, context.config(), &mut self.layout_findings);
        if map.is_identity() && context.reporting.is_silenced.is_none() {
            return;
        }
        let hides = context.hides_templated();
        self.layout_findings.retain(|finding| {
            let start = finding.source().start;
            !is_before_any(start, &self.ceded_tags, source)
                && context.is_wanted(start, hides && finding.is_generated())
        });
        if context.rule.follows_first_rendering && !self.earlier_variants.is_empty() {
            let judged = self.judged_earlier.get_or_insert_with(|| laid_out_in(self.earlier_variants));
            let is_judged = |start: u32| judged.of(&(start..start + 1)) > 0;
            self.layout_findings.retain(|finding| !is_judged(finding.source().start));
        }
    }

    /// What the last rule found.
    pub fn findings(&mut self) -> Vec<Finding<'t>> {
        let Some(layout) = self.layout.as_ref().filter(|_| !self.layout_findings.is_empty()) else {
            return mem::take(self.context.findings.get_mut());
        };
        let Reporting { purpose, arena, .. } = self.context.reporting;
        let mut differ = Differ::new(layout, arena);
        let hides = self.context.hides_templated();
        let findings = self.layout_findings.iter().map(|finding| Finding {
            span: Span { start: finding.source().start, end: finding.source().end },
            message: arena.alloc_str(finding.message()),
            fix: finding.is_fixable().then(|| Fix {
                safety: Safety::Safe,
                edits: if purpose == Purpose::Report { &[] } else { differ.preview(finding) },
            }),
            is_hidden: hides && finding.is_generated(),
        });
        findings.collect()
    }

    /// Makes the last rule's fixes on the gaps, where the next layout rule sees them, and counts those of
    /// findings that are not hidden. Fixes that would bring back an earlier text are not made, so two rules
    /// cannot undo each other for ever. `None` if nothing changed.
    pub fn fix_layout(&mut self) -> Option<usize> {
        let mut fixable = self.layout_findings.iter().filter(|finding| finding.is_fixable()).peekable();
        fixable.peek()?;
        let hides = self.context.hides_templated();
        let count = fixable.filter(|finding| !(hides && finding.is_generated())).count();
        let layout = self.layout.as_mut()?;
        let seen = &mut self.layouts_seen;
        seen.insert(layout.fingerprint());
        layout.apply_if(&self.layout_findings, |fingerprint| seen.insert(fingerprint)).then_some(count)
    }

    /// Says that the text will change, so that no later finding is shown.
    pub fn stop_describing(&mut self) {
        self.layout_findings.skip_messages();
        // In a template, the message tells the findings at one place apart.
        self.context.skips_messages = self.context.document().map.is_identity();
    }

    /// All that [`fix_layout`](Self::fix_layout) has changed, in order.
    pub fn layout_edits(&self) -> Vec<SourceEdit<'t>> {
        self.layout.as_ref().map(|layout| layout.edits(self.context.reporting.arena)).unwrap_or_default()
    }
}

/// Whether a place in the source is the indent of one of these tags, or the tag itself.
fn is_before_any(start: u32, tags: &[u32], source: &str) -> bool {
    let next_tag = tags.get(tags.partition_point(|&tag| tag < start));
    next_tag.is_some_and(|&tag| {
        source[start as usize..tag as usize].bytes().all(|byte| byte == b' ' || byte == b'\t')
    })
}

/// The source that some variants can lay out: all that they render, but for the tags around a branch that they skip.
fn laid_out_in(variants: &[Document]) -> Coverage {
    let parsed = variants.iter().filter(|variant| variant.tree.errors().is_empty());
    Coverage::new(parsed.flat_map(|variant| {
        let slices = variant.map.slices();
        let is_skipped =
            |index: usize| slices.get(index).is_some_and(|slice| slice.kind == SliceKind::Skipped);
        let is_in_view = move |&(index, slice): &(usize, &Slice)| match slice.kind {
            SliceKind::Skipped => false,
            SliceKind::BlockStart(_) => !is_skipped(index + 1),
            _ => !is_skipped(index.wrapping_sub(1)),
        };
        slices.iter().enumerate().filter(is_in_view).map(|(_, slice)| slice)
    }))
}
