//! Measures how well a draft of a config fits some SQL.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::{AddAssign, ControlFlow};
use std::path::PathBuf;
use std::sync::Mutex;

use rustc_hash::FxHashMap;
use sqllint_engine::{Config, Linter};

use crate::parallel::Workers;
use crate::status::Failure;

pub(super) struct Sample {
    pub(super) path: PathBuf,
    pub(super) text: String,
}

/// A section without the tool's name, a key and a value.
pub(super) type Setting = (&'static str, &'static str, &'static str);

/// The settings chosen so far. Its `Display` is the text of a config file.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Draft(BTreeMap<&'static str, BTreeMap<&'static str, &'static str>>);

impl Draft {
    pub(super) fn with(&self, (section, key, value): Setting) -> Self {
        let mut draft = self.clone();
        draft.0.entry(section).or_default().insert(key, value);
        draft
    }
}

impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (section, settings) in &self.0 {
            writeln!(f, "\n[sqllint{}{section}]", if section.is_empty() { "" } else { ":" })?;
            settings.iter().try_for_each(|(key, value)| writeln!(f, "{key} = {value}"))?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Score {
    pub(super) files: usize,
    /// Files with an error of syntax or templating.
    pub(super) unread_files: usize,
    pub(super) findings: usize,
    /// Lines that a fix would rewrite. Only [`Trials::fix`] counts them.
    pub(super) changed_lines: usize,
}

impl AddAssign for Score {
    fn add_assign(&mut self, other: Self) {
        self.files += other.files;
        self.unread_files += other.unread_files;
        self.findings += other.findings;
        self.changed_lines += other.changed_lines;
    }
}

/// Some of a project's files, on which drafts are tried.
pub(super) struct Trials<'a> {
    pub(super) samples: Vec<&'a Sample>,
    /// The last linter, whose templater the next one shares if it can.
    latest: Mutex<Option<Linter>>,
}

impl<'a> Trials<'a> {
    pub(super) fn new(samples: impl IntoIterator<Item = &'a Sample>) -> Self {
        Self { samples: samples.into_iter().collect(), latest: Mutex::new(None) }
    }

    /// About `budget` bytes of the files, spread evenly over the project. A huge file speaks only if it is alone.
    pub(super) fn thinned(&self, budget: usize) -> Self {
        let modest: Vec<_> =
            self.samples.iter().copied().filter(|sample| sample.text.len() <= budget / 4).collect();
        if modest.is_empty() {
            return Self::new(self.samples.iter().copied().min_by_key(|sample| sample.text.len()));
        }
        let size: usize = modest.iter().map(|sample| sample.text.len()).sum();
        Self::new(modest.into_iter().step_by(size.div_ceil(budget).max(1)))
    }

    pub(super) fn lint(&self, draft: &Draft) -> Result<Score, Failure> {
        self.score(draft, lint)
    }

    pub(super) fn fix(&self, draft: &Draft) -> Result<Score, Failure> {
        self.score(draft, |linter, sample| {
            let fixed = linter.fix(&sample.text, Some(&sample.path)).text;
            Score {
                changed_lines: fixed.map_or(0, |fixed| changed_lines(&sample.text, &fixed)),
                ..lint(linter, sample)
            }
        })
    }

    fn score(
        &self,
        draft: &Draft,
        measure: impl Fn(&Linter, &Sample) -> Score + Sync,
    ) -> Result<Score, Failure> {
        let config = Config::parse(&draft.to_string())?;
        let mut latest = self.latest.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        let linter = match latest.as_ref() {
            Some(latest) => latest.reconfigured(config),
            None => Linter::new(config),
        };
        let linter = &*latest.insert(linter.map_err(|error| Failure(error.to_string()))?);
        let mut total = Score::default();
        Workers::default().run(
            &self.samples,
            |sample| sample.text.len() as u64,
            |sample| if linter.skips(&sample.path) { Score::default() } else { measure(linter, sample) },
            |_, score| {
                total += score.unwrap_or(Score { files: 1, unread_files: 1, ..Score::default() });
                ControlFlow::Continue(())
            },
        )?;
        Ok(total)
    }
}

fn lint(linter: &Linter, sample: &Sample) -> Score {
    let violations = linter.lint(&sample.text, Some(&sample.path));
    let is_unread = violations.iter().any(|violation| violation.origin.rule().is_none());
    Score { files: 1, unread_files: is_unread.into(), findings: violations.len(), changed_lines: 0 }
}

/// How many lines of the old text the new one lacks.
fn changed_lines(old: &str, new: &str) -> usize {
    let mut unmatched = FxHashMap::<&str, isize>::default();
    old.lines().for_each(|line| *unmatched.entry(line).or_default() += 1);
    new.lines().for_each(|line| *unmatched.entry(line).or_default() -= 1);
    unmatched.into_values().map(|count| count.max(0).unsigned_abs()).sum()
}
