//! The declaration of a rule.

use std::fmt;

use sqllint_config::Config;
use sqllint_reflow::{Findings, Layout};
use sqllint_semantic::Scope;
use sqllint_syntax::{Kind, Segment};

use super::{Context, Explanation};

/// A rule: its names, when it runs and what it looks at.
pub struct Rule {
    /// Such as `CP01`.
    pub code: &'static str,
    /// Such as `capitalisation.keywords`. Its options lie in the config section of this name.
    pub name: &'static str,
    /// The groups that select it, besides `all`.
    pub groups: &'static [&'static str],
    /// Its older codes and names.
    pub aliases: &'static [&'static str],
    /// One sentence that says what to do.
    pub summary: &'static str,
    /// Whether any of its findings can have a fix. If not, `fix` runs it only on the final text.
    pub has_fix: bool,
    pub reach: Reach,
    /// Whether it reports on template tags and their output even under `ignore_templated_areas`.
    pub targets_templated: bool,
    /// Whether it is selected only by its own code or name, and by no group or glob.
    pub(crate) is_opt_in: bool,
    /// Whether text that several variants of a template render is judged by the first of them alone. A layout that
    /// depends on all the text around it would otherwise never settle.
    pub(crate) follows_first_rendering: bool,
    /// The text of its `.yml`.
    pub(crate) yml: &'static str,
    /// Whether it has work under a config that selects it. This is how a rule keeps to its dialects, or stays
    /// off without `force_enable`.
    pub(crate) is_enabled: fn(&Config) -> bool,
    pub(crate) check: Check,
}

/// How much SQL a rule's findings and fixes rest on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// Only the text that is reported and edited. Such fixes of different rules share one parse.
    Local,
    /// What the statement's names refer to. Such a fix shares no parse with another that is not local: one may
    /// write an alias that the other removes.
    Names,
    /// The whole statement, as "this alias is never used" does. Nothing is reported in a statement with
    /// opaque text, and the fix is unsafe in one with a branch or a loop of a template.
    Statement,
}

/// A rule's function, and what it is called with. No segment of an unparsable statement is passed.
#[derive(Clone, Copy)]
pub(crate) enum Check {
    /// Called for each segment of these kinds or their subtypes, in source order with parents first.
    Each(&'static [Kind], for<'t> fn(Segment<'t>, &Context<'t>)),
    /// Called once with all those segments, if there are any, for a rule that compares them.
    All(&'static [Kind], for<'t> fn(&[Segment<'t>], &Context<'t>)),
    /// Called for the scope of each SELECT, in source order.
    Selects(fn(Scope, &Context)),
    /// Called once.
    File(fn(&Context)),
    /// Called once with the gaps, which are all that it may change.
    Layout(fn(&Layout, &Config, &mut Findings)),
}

impl Rule {
    /// What a declaration may leave out, with `..Rule::DEFAULT`.
    pub(crate) const DEFAULT: Self = Self {
        code: "",
        name: "",
        groups: &[],
        aliases: &[],
        summary: "",
        has_fix: true,
        reach: Reach::Local,
        targets_templated: false,
        is_opt_in: false,
        follows_first_rendering: false,
        yml: "",
        is_enabled: |_| true,
        check: Check::File(|_| ()),
    };

    /// Reads the rule's `.yml`. A test reads every one, so this fails only while a rule is being written.
    pub fn explanation(&self) -> Result<Explanation, serde_yaml::Error> {
        serde_yaml::from_str(self.yml)
    }

    /// Every word that selects the rule.
    pub fn references(&self) -> impl Iterator<Item = &'static str> {
        [self.code, self.name, "all"].into_iter().chain(self.groups.iter().chain(self.aliases).copied())
    }

    /// Whether its fixes only rewrite the gaps between tokens.
    pub fn is_layout(&self) -> bool {
        matches!(self.check, Check::Layout(_))
    }

    pub(crate) fn kinds(&self) -> &'static [Kind] {
        match self.check {
            Check::Each(kinds, _) | Check::All(kinds, _) => kinds,
            Check::Selects(_) | Check::File(_) | Check::Layout(_) => &[],
        }
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

impl Eq for Rule {}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code)
    }
}
