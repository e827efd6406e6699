//! One source, rendered and parsed, with the rules ready to run on it.

use std::mem;
use std::path::Path;

use bumpalo::Bump;
use sqllint_config::Category;
use sqllint_rules::{Checker, Document, Finding, Habit, Purpose, Reporting};
use sqllint_syntax::{Shape, Tree, reparse};
use sqllint_template::{Rendered, TemplateError};

use crate::codes::Codes;
use crate::noqa::Noqa;
use crate::report::Group;
use crate::variants::Variants;
use crate::{Linter, Origin, errors};

const FIRST_ARENA_SIZE: usize = 64 << 10;

/// Where a source stands: a whole file, or one run of a large file's statements.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub(crate) linter: &'a Linter,
    pub(crate) path: Option<&'a Path>,
    pub(crate) inherited: &'a Legacy,
    pub(crate) ends_file: bool,
}

/// What one run of statements leaves to the next.
#[derive(Default)]
pub(crate) struct Legacy {
    /// For each rule; empty at the start of a file.
    habits: Vec<Habit>,
    disabled: Codes,
}

/// What is left to report on a source.
pub(crate) struct Outcome<'t> {
    pub(crate) groups: Vec<Group<'t>>,
    pub(crate) legacy: Legacy,
}

pub(crate) struct Analysis<'t> {
    pub(crate) linter: &'t Linter,
    pub(crate) source: &'t str,
    /// One for each variant, the one that the config gives first.
    pub(crate) documents: &'t [Document<'t>],
    pub(crate) template_errors: &'t [TemplateError],
    pub(crate) checkers: Vec<Checker<'t>>,
    setting: Setting<'t>,
    arena: &'t Bump,
    habits: Vec<Habit>,
    noqa: &'t Noqa,
    variants: Variants<'t>,
}

/// Renders and parses a source. The analysis borrows from both steps, so it is lent to `work`, not returned.
pub(crate) fn analyse<T>(
    source: &str,
    setting: Setting,
    purpose: Purpose,
    work: impl FnOnce(&mut Analysis) -> T,
) -> T {
    reanalyse(source, setting, purpose, &mut Vec::new(), work)
}

/// Like [`analyse`]. It takes the shape of each variant of a source that differs at most in layout and letter case,
/// and leaves those of this one.
pub(crate) fn reanalyse<T>(
    source: &str,
    setting: Setting,
    purpose: Purpose,
    shapes: &mut Vec<Shape>,
    work: impl FnOnce(&mut Analysis) -> T,
) -> T {
    let (rendered, dialect) =
        (setting.linter.render(source, setting.path), setting.linter.config.core.dialect);
    let mut earlier = mem::take(shapes).into_iter();
    let trees: Vec<_> =
        rendered.variants.iter().map(|variant| reparse(&variant.sql, dialect, earlier.next())).collect();
    let result = analyse_trees(source, &rendered, &trees, setting, purpose, work);
    shapes.extend(trees.into_iter().map_while(Tree::into_shape));
    result
}

fn analyse_trees<T>(
    source: &str,
    rendered: &Rendered,
    trees: &[Tree],
    setting: Setting,
    purpose: Purpose,
    work: impl FnOnce(&mut Analysis) -> T,
) -> T {
    let Setting { linter, inherited, ends_file, .. } = setting;
    let parsed = rendered.variants.iter().zip(trees);
    let documents: Vec<_> = parsed
        .map(|(variant, tree)| Document { source, tags: &rendered.tags, map: &variant.map, tree, ends_file })
        .collect();
    let noqa = Noqa::read(source, &documents, linter.silenceable, inherited.disabled);
    let is_silenced = |rule, offset| noqa.silences(Origin::Rule(rule), offset);
    let arena = &Bump::with_capacity((source.len() * 4).min(FIRST_ARENA_SIZE));
    let reporting = Reporting { is_silenced: (!noqa.is_empty()).then_some(&is_silenced), purpose, arena };
    let variants = Variants::new(&documents);
    let checker = |(index, &document)| {
        Checker::new(&linter.rules, document, &linter.config, reporting)
            .ceding(variants.tags_ceded_by(document))
            .after(&documents[..index])
    };
    work(&mut Analysis {
        linter,
        source,
        documents: &documents,
        template_errors: &rendered.errors,
        checkers: documents.iter().enumerate().map(checker).collect(),
        setting,
        arena,
        habits: vec![None; linter.rules().len()],
        noqa: &noqa,
        variants,
    })
}

impl<'t> Analysis<'t> {
    /// Runs every rule.
    pub(crate) fn lint(&mut self) -> Outcome<'t> {
        self.finish_linting(vec![None; self.linter.rules().len()])
    }

    /// Runs the rules whose findings are not yet known.
    pub(crate) fn finish_linting(&mut self, known: Vec<Option<Vec<Finding<'t>>>>) -> Outcome<'t> {
        let by_rule = known.into_iter().enumerate().map(|(index, known)| {
            known.unwrap_or_else(|| {
                self.run(index);
                self.findings(index)
            })
        });
        let by_rule = by_rule.collect();
        self.conclude(by_rule)
    }

    /// Runs the rule at `index` of the linter's rules on every variant.
    pub(crate) fn run(&mut self, index: usize) {
        let inherited = self.setting.inherited.habits.get(index).copied().flatten();
        for checker in &mut self.checkers {
            self.habits[index] = checker.run(index, inherited);
        }
    }

    /// What the rule at `index`, which was run last, has found.
    pub(crate) fn findings(&mut self, index: usize) -> Vec<Finding<'t>> {
        match &mut self.checkers[..] {
            [only] if self.documents[0].map.is_identity() => only.findings(),
            checkers => {
                let all = checkers.iter_mut().flat_map(Checker::findings).collect();
                self.variants.merge(self.linter.rules()[index], all)
            }
        }
    }

    /// All that is reported, given the findings of every rule.
    fn conclude(&mut self, by_rule: Vec<Vec<Finding<'t>>>) -> Outcome<'t> {
        let syntax_errors =
            self.documents.first().into_iter().flat_map(|&document| errors::of_syntax(document, self.arena));
        let errors =
            errors::of_template(self.template_errors).chain(syntax_errors).chain(self.noqa.malformed());
        let mut groups: Vec<_> = errors.filter(|error| self.is_reported(error)).collect();
        // A loop repeats its errors.
        groups.dedup_by(|a, b| a.findings == b.findings);
        let found = self.linter.rules().iter().zip(by_rule).filter(|(_, findings)| !findings.is_empty());
        groups.extend(found.map(|(&rule, findings)| Group {
            origin: Origin::Rule(rule),
            help: Some(rule.summary),
            findings,
        }));
        let disabled = if self.setting.ends_file { Codes::default() } else { self.noqa.hand_over() };
        if self.linter.config.core.warn_unused_ignores {
            groups.extend(self.noqa.unused());
        }
        Outcome { groups, legacy: Legacy { habits: mem::take(&mut self.habits), disabled } }
    }

    fn is_reported(&self, error: &Group) -> bool {
        let category = match error.origin {
            Origin::Lexer => Category::Lexing,
            Origin::Templater => Category::Templating,
            _ => Category::Parsing,
        };
        !self.linter.config.core.ignore.contains(&category)
            && !error.findings.iter().all(|finding| self.noqa.silences(error.origin, finding.span.start))
    }
}
