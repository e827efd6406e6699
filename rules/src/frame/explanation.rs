//! A rule's `.yml`: the one source of `sqllint explain`, of the rule reference and of the rule's tests.

use std::collections::BTreeMap;

use serde::Deserialize;

/// What a rule's `.yml` holds. Its prose is Markdown.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Explanation {
    /// What the rule reports, and why that matters.
    pub explanation: String,
    /// What each option does, by its key.
    #[serde(default)]
    pub options: BTreeMap<String, String>,
    /// When the fix is safe. Left out if the rule has no fix.
    pub fix_safety: Option<String>,
    /// The first one that fails is shown to users. All are run as tests.
    pub examples: Vec<Example>,
}

/// A text that passes the rule, or one that fails it and what becomes of that.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Example {
    pub name: String,
    /// `ansi` if left out.
    pub dialect: Option<String>,
    /// Values for the rule's own options.
    #[serde(default)]
    pub options: BTreeMap<String, String>,
    /// Further sections of a `sqlfmt.cfg`.
    #[serde(default)]
    pub config: String,
    pub pass: Option<String>,
    pub fail: Option<String>,
    /// What `fix` makes of `fail`. Left out if it changes nothing.
    pub fix: Option<String>,
    /// What `fix --unsafe-fixes` makes of `fail`. Left out if it does no more than `fix`.
    pub unsafe_fix: Option<String>,
}
