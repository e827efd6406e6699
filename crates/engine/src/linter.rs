//! The entry point: a config made ready for many texts.

use std::path::Path;
use std::sync::Arc;

use sqllint_config::{Category, Config};
use sqllint_rules::{Purpose, Rule, RuleSet, Selection};
use sqllint_syntax::{MAX_TEXT_LEN, Tree, first_error, parse};
use sqllint_template::{OptionsError, Rendered, Templater};
use sqllint_text::with_line_feeds;

use crate::analysis::{Legacy, Setting, analyse};
use crate::codes::Codes;
use crate::line_ends::Normalised;
use crate::report::{Start, for_each_violation};
use crate::runs::{RunSizes, runs};
use crate::{Fixed, Size, Violation, errors, fix};

/// The rules of `sqllint format`.
const FORMAT_RULES: [&str; 9] =
    ["capitalisation", "layout", "AM02", "CV01", "CV02", "CV03", "CV05", "JJ01", "ST08"];

/// Lints and fixes texts under one config. Make one for each config, and share it between threads.
///
/// A text may have any line ends, but no byte-order mark. Its `path` tells a templater where the text
/// belongs; the file need not exist. To honour a text's own `-- sqllint:` lines, see
/// [`reconfigured`](Self::reconfigured).
#[derive(Debug)]
pub struct Linter {
    pub(crate) config: Arc<Config>,
    pub(crate) templater: Arc<Templater>,
    pub(crate) rules: RuleSet,
    pub(crate) warnings: Codes,
    /// What a `noqa` comment may silence.
    pub(crate) silenceable: Codes,
    pub(crate) mode: Mode,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Mode {
    only_formats: bool,
    pub(crate) reports_edits: bool,
    pub(crate) run_sizes: RunSizes,
}

impl Linter {
    /// Fails if the templater's options contradict each other. Reads no file.
    pub fn new(config: impl Into<Arc<Config>>) -> Result<Self, OptionsError> {
        let config = config.into();
        let templater = Templater::new(config.templater.clone())?;
        Ok(Self::assemble(config, Arc::new(templater), Mode::default()))
    }

    /// A linter like this one under another config, such as [`Config::with_inline`] gives. If the templater's
    /// options are the same, the two share it, so that a dbt project is read once.
    pub fn reconfigured(&self, config: impl Into<Arc<Config>>) -> Result<Self, OptionsError> {
        let config = config.into();
        let templater = if config.templater == self.config.templater {
            Arc::clone(&self.templater)
        } else {
            Arc::new(Templater::new(config.templater.clone())?)
        };
        Ok(Self::assemble(config, templater, self.mode))
    }

    /// Runs the rules of `sqllint format` in place of the config's `rules`. Its `exclude_rules` still count.
    #[must_use]
    pub fn for_format(self) -> Self {
        Self::assemble(self.config, self.templater, Mode { only_formats: true, ..self.mode })
    }

    /// Gives each fixable violation the edits of its fix.
    #[must_use]
    pub fn with_edits(self) -> Self {
        Self { mode: Mode { reports_edits: true, ..self.mode }, ..self }
    }

    fn assemble(config: Arc<Config>, templater: Arc<Templater>, mode: Mode) -> Self {
        let core = &config.core;
        let selected = if core.ignore.contains(&Category::Linting) {
            Selection::default()
        } else if mode.only_formats {
            Selection::matching_any(FORMAT_RULES)
        } else {
            Selection::switched_on_by(&core.rules)
        };
        let restricts_noqa = core.disable_noqa || !core.disable_noqa_except.is_empty();
        Self {
            rules: RuleSet::new(selected.without(Selection::matching_any(&core.exclude_rules)), &config),
            warnings: Codes::matching_any(&core.warnings),
            silenceable: if restricts_noqa {
                Codes::matching_any(&core.disable_noqa_except)
            } else {
                Codes::ALL
            },
            config,
            templater,
            mode,
        }
    }

    /// Everything that is wrong with a text, in the order of the text.
    pub fn lint(&self, text: &str, path: Option<&Path>) -> Vec<Violation> {
        let mut all = Vec::new();
        self.lint_each(text, path, |violation| all.push(violation.clone()));
        all
    }

    /// Like [`lint`](Self::lint), but lends each violation to `take`. That is faster, and those of a large text
    /// need not all be in memory at once. Returns how much SQL there was.
    pub fn lint_each(&self, text: &str, path: Option<&Path>, mut take: impl FnMut(&Violation)) -> Size {
        self.lint_runs(text, path, &mut take)
    }

    fn lint_runs(&self, text: &str, path: Option<&Path>, take: &mut dyn FnMut(&Violation)) -> Size {
        let mut size = Size::default();
        if text.len() > MAX_TEXT_LEN {
            for_each_violation(self, &Normalised::new(""), Start::default(), &[errors::of_length()], take);
            return size;
        }
        let purpose = if self.mode.reports_edits { Purpose::ReportWithEdits } else { Purpose::Report };
        let (mut inherited, mut start) = (Legacy::default(), Start::default());
        for run in runs(self, text) {
            start = start.before(run.lead_in);
            let source = Normalised::new(&run.text);
            let setting = Setting { linter: self, path, inherited: &inherited, ends_file: run.ends_file };
            let legacy = analyse(source.text(), setting, purpose, |analysis| {
                size +=
                    analysis.documents.first().map(|document| Size::of(document.tree)).unwrap_or_default();
                let outcome = analysis.lint();
                for_each_violation(self, &source, start, &outcome.groups, take);
                outcome.legacy
            });
            size.rendered_chars -= with_line_feeds(run.lead_in).len();
            if !run.ends_file {
                (inherited, start) = (legacy, start.after(&run.text));
            }
        }
        size
    }

    /// Makes every safe fix, and under `unsafe_fixes` the others too.
    pub fn fix(&self, text: &str, path: Option<&Path>) -> Fixed {
        if text.len() > MAX_TEXT_LEN {
            return Fixed::unchanged(self, text, path);
        }
        fix::fix(self, text, path)
    }

    /// The SQL that a text stands for. Its line ends must be `\n`: see
    /// [`with_line_feeds`].
    #[doc(hidden)]
    pub fn render<'s>(&self, source: &'s str, path: Option<&Path>) -> Rendered<'s> {
        if !self.templater.is_templated(source) {
            return Rendered::plain(source);
        }
        self.templater.render(source, path, Some(&|sql| first_error(sql, self.config.core.dialect)))
    }

    /// Like [`render`](Self::render), for SQL that is shown and not linted: only here does dbt's `env_var`
    /// read the environment.
    #[doc(hidden)]
    pub fn preview<'s>(&self, source: &'s str, path: Option<&Path>) -> Rendered<'s> {
        self.templater.preview(source, path, Some(&|sql| first_error(sql, self.config.core.dialect)))
    }

    /// The tree of rendered SQL.
    #[doc(hidden)]
    pub fn parse<'s>(&self, sql: &'s str) -> Tree<'s> {
        parse(sql, self.config.core.dialect)
    }

    pub fn config(&self) -> &Arc<Config> {
        &self.config
    }

    /// The rules that run, in the order of their codes.
    pub fn rules(&self) -> &[&'static Rule] {
        self.rules.rules()
    }

    /// Whether the file is no source of its dbt project, and should be passed over.
    pub fn skips(&self, path: &Path) -> bool {
        self.templater.skips(path)
    }

    /// What the user should be told once in a run: references to rules that do not exist, and what the
    /// templater has met so far.
    pub fn notices(&self) -> Vec<String> {
        let core = &self.config.core;
        let lists = [
            ("rules", &core.rules),
            ("exclude_rules", &core.exclude_rules),
            ("warnings", &core.warnings),
            ("disable_noqa_except", &core.disable_noqa_except),
        ];
        let unknown = lists.into_iter().flat_map(|(key, references)| {
            let unknown = references.iter().filter(|reference| Codes::matching_any([reference]).is_empty());
            let place =
                self.config.origin("core", key).map_or_else(String::new, |origin| format!("{origin}: "));
            unknown.map(move |reference| format!("{place}`{key}` lists `{reference}`, which matches no rule"))
        });
        unknown.chain(self.templater.notices()).collect()
    }
}
