//! The fix loop: rules in the order of their codes, each seeing the fixes before it, until nothing changes.
//!
//! It goes in steps. A step parses the text once, makes as many fixes as that tree can bear, and is checked
//! by the guard on the parse that the next step needs anyway. The step that finds nothing to fix is the final
//! lint.

mod batch;
mod guard;
mod history;
mod step;

use std::path::Path;

use sqllint_rules::{Purpose, Rule};
use sqllint_text::with_line_feeds;

pub use self::guard::Breach;
use self::guard::Guard;
use self::history::{Course, History};
use self::step::{Progress, Step};
use crate::analysis::{Analysis, Legacy, Outcome, Setting, analyse};
use crate::line_ends::Normalised;
use crate::report::{self, Start};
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
    outcome: Outcome,
    /// The number of fixes, for each rule.
    applied: Vec<usize>,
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
        let settled = match settle(run.statements, setting, Progress::new(linter)) {
            // A step mixes the fixes of many rules. Taking them one at a time shows which is at fault.
            Err(Refusal::Damage { .. }) => {
                settle(run.statements, setting, Progress::new(linter).one_rule_at_a_time())
            }
            settled => settled,
        }?;
        violations.extend(report::violations(linter, &settled.source, start, settled.outcome.groups));
        applied.iter_mut().zip(settled.applied).for_each(|((_, total), count)| *total += count);
        let run_start = fixed.len();
        fixed.extend([&settled.source.into_original(), run.empty_lines]);
        if !run.ends_file {
            (inherited, start) = (settled.outcome.legacy, start.after(&fixed[run_start..]));
        }
    }
    let is_changed = fixed != text;
    applied.retain(|&(_, count)| is_changed && count > 0);
    Ok(Fixed { text: is_changed.then_some(fixed), applied, violations, refusal: None })
}

fn settle<'s>(text: &'s str, setting: Setting, mut progress: Progress) -> Result<Settled<'s>, Refusal> {
    let mut source = Normalised::new(text);
    let mut guard: Option<Guard> = None;
    let mut history = History::default();
    let mut outcome = loop {
        let course = history.course(source.text(), progress.next);
        if course == Course::BeginAfresh {
            progress.begin_afresh();
        }
        let step = analyse(source.text(), setting, Purpose::Fix, |analysis| {
            guard.take().map_or(Ok(()), |guard| guard.check(analysis))?;
            if course == Course::Stop || !may_fix(analysis) {
                Ok(Step::Settled(analysis.lint()))
            } else {
                progress.step(analysis)
            }
        })?;
        match step {
            Step::Settled(outcome) => break outcome,
            Step::Edit { edits, guard: next } => (source, guard) = (source.edited(&edits), Some(next)),
        }
    };
    // A text in which `lint` shows nothing to fix is not changed for hidden findings.
    if progress.applied.iter().all(|&count| count == 0) && source.text() != with_line_feeds(text) {
        source = Normalised::new(text);
        outcome = analyse(source.text(), setting, Purpose::ReportWithEdits, |analysis| analysis.lint());
    }
    Ok(Settled { source, outcome, applied: progress.applied })
}

fn may_fix(analysis: &Analysis) -> bool {
    let is_parsed = || analysis.documents.first().is_some_and(|document| document.tree.errors().is_empty());
    analysis.linter.config.core.fix_even_unparsable || (analysis.template_errors.is_empty() && is_parsed())
}
