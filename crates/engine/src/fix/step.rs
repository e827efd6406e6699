//! One step of the fix loop: all the fixes that can be made on one parse.

use std::mem;

use sqllint_rules::{Checker, Finding, Reach, Rule, Safety, SourceEdit};
use sqllint_template::Bytes;

use super::Refusal;
use super::batch::{self, Batch, is_recasing};
use crate::Linter;
use crate::analysis::{Analysis, Outcome};

pub(super) enum Step<'t> {
    /// No rule has a fix to make, and this is what they report.
    Settled(Outcome<'t>),
    Edit {
        /// In order.
        edits: Vec<SourceEdit<'t>>,
        /// The source that those of them replace which change more than case or layout.
        rewritten: Vec<Bytes>,
        /// The last rule that made a fix.
        rule: &'static Rule,
    },
}

/// Where the loop stands.
pub(super) struct Progress {
    /// The index of the rule whose turn it is.
    pub(super) next: usize,
    /// How many passes over the rules have made a fix, and whether the current one is among them.
    passes: u32,
    is_pass_counted: bool,
    is_one_rule_at_a_time: bool,
    /// The number of fixes, for each rule.
    pub(super) applied: Vec<usize>,
}

/// The fixes of the current step. Each kind makes the tree stale for some rules, which must wait for a new
/// one.
#[derive(Default)]
struct Pending<'t> {
    code: Batch<'t>,
    last_rule: Option<&'static Rule>,
    /// Tokens were added, removed or changed in more than their case.
    has_new_tokens: bool,
    /// A fix that rests on more than its own text was made. Two of them may each be right, and wrong together.
    has_far_reaching_fix: bool,
    has_new_layout: bool,
}

/// What came of a rule's turn.
enum Turn<'t> {
    /// It has nothing to fix, and these are its findings on the text that the step began with.
    Found(Vec<Finding<'t>>),
    /// It has nothing to fix.
    Passed,
    /// The text changed, by this many fixes of findings that are not hidden.
    Fixed(usize),
    NeedsNewTree,
}

impl Progress {
    pub(super) fn new(linter: &Linter) -> Self {
        let applied = vec![0; linter.rules().len()];
        Self { next: 0, passes: 0, is_pass_counted: false, is_one_rule_at_a_time: false, applied }
    }

    pub(super) fn one_rule_at_a_time(self) -> Self {
        Self { is_one_rule_at_a_time: true, ..self }
    }

    pub(super) fn begin_afresh(&mut self) {
        (self.next, self.passes, self.is_pass_counted) = (0, 0, false);
    }

    /// Gives the rules their turns until one needs a new tree, or a whole round has made no fix.
    pub(super) fn step<'t>(&mut self, analysis: &mut Analysis<'t>) -> Result<Step<'t>, Refusal> {
        let rules = analysis.linter.rules();
        let mut pending = Pending::default();
        let mut by_rule = vec![None; rules.len()];
        let (mut turns, mut idle_turns) = (0, 0);
        while idle_turns < rules.len() && !(self.is_one_rule_at_a_time && pending.last_rule.is_some()) {
            idle_turns += 1;
            match pending.turn(analysis, self.next, turns >= rules.len()) {
                Turn::NeedsNewTree => break,
                Turn::Passed => {}
                Turn::Found(findings) => by_rule[self.next] = Some(findings),
                Turn::Fixed(count) => {
                    self.count(analysis.linter, count)?;
                    if pending.last_rule.replace(rules[self.next]).is_none() {
                        analysis.checkers.iter_mut().for_each(Checker::stop_describing);
                    }
                    idle_turns = 0;
                }
            }
            self.advance(rules.len());
            turns += 1;
        }
        Ok(match pending.last_rule {
            Some(rule) => pending.into_step(analysis, rule),
            None => Step::Settled(analysis.finish_linting(by_rule)),
        })
    }

    fn count(&mut self, linter: &Linter, fixes: usize) -> Result<(), Refusal> {
        self.applied[self.next] += fixes;
        self.passes += u32::from(!mem::replace(&mut self.is_pass_counted, true));
        let limit = linter.config.core.runaway_limit.get();
        if self.passes > limit {
            return Err(Refusal::Runaway { rule: linter.rules()[self.next], passes: limit });
        }
        Ok(())
    }

    fn advance(&mut self, rule_count: usize) {
        self.next = (self.next + 1) % rule_count;
        self.is_pass_counted &= self.next != 0;
    }
}

impl<'t> Pending<'t> {
    fn turn(&mut self, analysis: &mut Analysis<'t>, index: usize, has_had_a_turn: bool) -> Turn<'t> {
        let rule = analysis.linter.rules()[index];
        if !rule.has_fix {
            Turn::Passed
        } else if self.has_new_tokens && (rule.is_layout() || has_had_a_turn) {
            Turn::NeedsNewTree
        } else if rule.is_layout() {
            self.layout_turn(analysis, index)
        } else if has_had_a_turn {
            // The tree is the same, so it would only find the same again.
            Turn::Passed
        } else {
            self.code_turn(analysis, index)
        }
    }

    fn layout_turn(&mut self, analysis: &mut Analysis<'t>, index: usize) -> Turn<'t> {
        analysis.run(index);
        let fixes = analysis.checkers.iter_mut().filter_map(|checker| checker.fix_layout()).max();
        self.has_new_layout |= fixes.is_some();
        match (fixes, self.last_rule) {
            (Some(count), _) => Turn::Fixed(count),
            (None, None) => Turn::Found(analysis.findings(index)),
            (None, Some(_)) => Turn::Passed,
        }
    }

    fn code_turn(&mut self, analysis: &mut Analysis<'t>, index: usize) -> Turn<'t> {
        analysis.run(index);
        let findings = analysis.findings(index);
        let limit = if analysis.linter.config.core.unsafe_fixes { Safety::Unsafe } else { Safety::Safe };
        let mut fixes = findings
            .iter()
            .filter_map(|finding| finding.fix.as_ref())
            .filter(|fix| fix.safety <= limit)
            .peekable();
        if fixes.peek().is_none() {
            return Turn::Found(findings);
        }
        let is_far_reaching = analysis.linter.rules()[index].reach != Reach::Local;
        let is_stale = self.has_new_layout || (is_far_reaching && self.has_far_reaching_fix);
        if is_stale || fixes.any(|fix| self.code.collides_with(fix.edits)) {
            return Turn::NeedsNewTree;
        }
        self.has_far_reaching_fix |= is_far_reaching;
        let source = analysis.source;
        let mut count = 0;
        // Of two fixes of one rule that collide, the second is found again in the next pass.
        for Finding { fix, is_hidden, .. } in findings {
            if let Some(fix) = fix.filter(|fix| fix.safety <= limit && !self.code.collides_with(fix.edits)) {
                self.has_new_tokens |= !fix.edits.iter().all(|edit| is_recasing(edit, source));
                self.code.add(fix.edits);
                count += usize::from(!is_hidden);
            }
        }
        Turn::Fixed(count)
    }

    fn into_step(self, analysis: &Analysis<'t>, rule: &'static Rule) -> Step<'t> {
        let mut edits = self.code.into_edits();
        let rewritten: Vec<_> = edits
            .iter()
            .filter(|edit| !is_recasing(edit, analysis.source))
            .map(|edit| edit.source.clone())
            .collect();
        if self.has_new_layout {
            for checker in &analysis.checkers {
                batch::merge(&mut edits, checker.layout_edits());
            }
        }
        Step::Edit { edits, rewritten, rule }
    }
}
