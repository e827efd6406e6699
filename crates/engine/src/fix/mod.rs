//! The fix loop: rules in the order of their codes, each seeing the fixes before it, until nothing changes.
//!
//! It goes in steps. A step parses the text once, makes as many fixes as that tree can bear, and is checked
//! by the guard on the parse that the next step needs anyway. The step that finds nothing to fix is the final
//! lint.

mod batch;
mod guard;
mod history;
mod step;
mod summary;

use std::ops::ControlFlow::{Break, Continue};
use std::path::Path;

use sqllint_rules::{Purpose, Rule};
use sqllint_text::with_line_feeds;

pub use self::guard::Breach;
use self::guard::Guard;
use self::history::{Course, History};
use self::step::{Progress, Step};
use self::summary::Summary;
use crate::analysis::{Analysis, Legacy, Outcome, Setting, analyse, reanalyse};
use crate::line_ends::Normalised;
use crate::report::{Start, for_each_violation};
use crate::runs::runs;
use crate::{Linter, Violation};

/// The outcome of [`Linter::fix`].
#[derive(Clone, Debug)]
pub struct Fixed {
    /// The fixed text; `None` if it is the text that was given.
    pub text: Option<String>,
    /// How many fixes each rule made, in the order of their codes.
    pub applied: Vec<(&'static Rule, usize)>,
    /// What is still wrong, placed in the fixed text.
    pub violations: Vec<Violation>,
    /// Why the text was left as it was, though it had fixes.
    pub refusal: Option<Refusal>,
}

impl Fixed {
    pub(crate) fn unchanged(linter: &Linter, text: &str, path: Option<&Path>) -> Self {
        Self { text: None, applied: Vec::new(), violations: linter.lint(text, path), refusal: None }
    }
}

/// Why no fix was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The guard caught a fix that would have damaged the text.
    #[error("the fix of {} {breach}; this is a bug in sqllint, and excluding that rule avoids it", rule.code)]
    Damage { rule: &'static Rule, breach: Breach },
    /// The fixes were still changing the text after the last pass.
    #[error("{} was still fixing after {passes} passes; raise `runaway_limit` or exclude the rule", rule.code)]
    Runaway { rule: &'static Rule, passes: u32 },
}

/// A run of statements after its fixes.
struct Settled<'s> {
    source: Normalised<'s>,
    left: Left,
    /// The number of fixes, for each rule.
    applied: Vec<usize>,
}

/// What a run of statements leaves after its fixes.
struct Left {
    violations: Vec<Violation>,
    legacy: Legacy,
}

impl Left {
    fn of(outcome: Outcome, linter: &Linter, source: &Normalised, start: Start) -> Self {
        let mut violations = Vec::new();
        for_each_violation(linter, source, start, &outcome.groups, &mut |found| {
            violations.push(found.clone())
        });
        Self { violations, legacy: outcome.legacy }
    }
}

pub(crate) fn fix(linter: &Linter, text: &str, path: Option<&Path>) -> Fixed {
    fix_runs(linter, text, path)
        .unwrap_or_else(|refusal| Fixed { refusal: Some(refusal), ..Fixed::unchanged(linter, text, path) })
}

fn fix_runs(linter: &Linter, text: &str, path: Option<&Path>) -> Result<Fixed, Refusal> {
    let (mut inherited, mut start) = (Legacy::default(), Start::default());
    let (mut fixed, mut violations) = (String::new(), Vec::new());
    let mut applied: Vec<_> = linter.rules().iter().map(|&rule| (rule, 0)).collect();
    for run in runs(linter, text) {
        let setting = Setting { linter, path, inherited: &inherited, ends_file: run.ends_file };
        start = start.before(run.lead_in);
        let settled = match settle(&run.text, setting, start, Progress::new(linter)) {
            // A step mixes the fixes of many rules. Taking them one at a time shows which is at fault.
            Err(Refusal::Damage { .. }) => {
                settle(&run.text, setting, start, Progress::new(linter).one_rule_at_a_time())
            }
            settled => settled,
        }?;
        violations.extend(settled.left.violations);
        applied.iter_mut().zip(settled.applied).for_each(|((_, total), count)| *total += count);
        let run_text = settled.source.into_original();
        fixed += run_text.strip_prefix(run.lead_in).expect("no rule changes an empty comment in the margin");
        if !run.ends_file {
            (inherited, start) = (settled.left.legacy, start.after(&run_text));
        }
    }
    let is_changed = fixed != text;
    applied.retain(|&(_, count)| is_changed && count > 0);
    Ok(Fixed { text: is_changed.then_some(fixed), applied, violations, refusal: None })
}

fn settle<'s>(
    text: &'s str,
    setting: Setting,
    start: Start,
    mut progress: Progress,
) -> Result<Settled<'s>, Refusal> {
    let mut source = Normalised::new(text);
    let mut guard: Option<Guard> = None;
    let (mut history, mut shapes) = (History::default(), Vec::new());
    let mut left = loop {
        let course = history.course(source.text(), progress.next);
        if course == Course::BeginAfresh {
            progress.begin_afresh();
        }
        if guard.as_ref().is_some_and(Guard::allows_new_tokens) {
            shapes.clear();
        }
        let flow = reanalyse(source.text(), setting, Purpose::Fix, &mut shapes, |analysis| {
            let summary = Summary::of(analysis);
            guard.take().map_or(Ok(()), |guard| guard.check(&summary))?;
            let is_last = course == Course::Stop || !may_fix(analysis);
            Ok(match if is_last { Step::Settled(analysis.lint()) } else { progress.step(analysis)? } {
                Step::Settled(outcome) => Break(Left::of(outcome, setting.linter, &source, start)),
                Step::Edit { edits, rewritten, rule } => {
                    guard = Some(Guard::new(summary, analysis, &rewritten, rule));
                    Continue(source.edited(&edits))
                }
            })
        })?;
        match flow {
            Break(left) => break left,
            Continue(edited) => source = edited,
        }
    };
    // A text in which `lint` shows nothing to fix is not changed for hidden findings.
    if progress.applied.iter().all(|&count| count == 0) && source.text() != with_line_feeds(text) {
        source = Normalised::new(text);
        left = analyse(source.text(), setting, Purpose::ReportWithEdits, |analysis| {
            Left::of(analysis.lint(), setting.linter, &source, start)
        });
    }
    Ok(Settled { source, left, applied: progress.applied })
}

fn may_fix(analysis: &Analysis) -> bool {
    let is_parsed = || analysis.documents.first().is_some_and(|document| document.tree.errors().is_empty());
    analysis.linter.config.core.fix_even_unparsable || (analysis.template_errors.is_empty() && is_parsed())
}
