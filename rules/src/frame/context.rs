//! What a rule's function is given: the document, the config, and the way to report.

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt::{Arguments, Write};

use bumpalo::Bump;
use sqllint_config::{Config, TemplaterName};
use sqllint_semantic::Semantics;
use sqllint_syntax::{Dialect, Segment, Span, Tree};

use super::{Document, Edits, Finding, Fix, Place, Reach, Rule, Safety, placement};

/// What the caller wants of the findings.
#[derive(Clone, Copy)]
pub struct Reporting<'t> {
    /// Whether a rule's finding at an offset of the source is left out, with its fix. `None` if none is.
    pub is_silenced: Option<&'t dyn Fn(&'static Rule, u32) -> bool>,
    pub purpose: Purpose,
    /// Holds the messages and the edits.
    pub arena: &'t Bump,
}

/// What findings are made for, which decides how much of them is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Report,
    ReportWithEdits,
    /// With edits, and with hidden findings.
    Fix,
}

/// What a rule has learnt of a file's style, such as its first way of writing "not equal". A large file is
/// checked in runs of statements, and this is all that a rule carries from one to the next.
pub type Habit = Option<u8>;

pub(crate) struct Context<'t> {
    document: Document<'t>,
    config: &'t Config,
    semantics: OnceCell<Semantics<'t>>,
    pub(super) reporting: Reporting<'t>,
    /// The rule that is running.
    pub(super) rule: &'static Rule,
    pub(super) habit: Cell<Habit>,
    pub(super) findings: RefCell<Vec<Finding<'t>>>,
    /// Whether no finding will be shown, so that none needs a message.
    pub(super) skips_messages: bool,
    message: RefCell<String>,
    edits: RefCell<Edits>,
    /// Kept because findings come statement by statement.
    last_statement: Cell<Statement>,
}

/// What templating leaves unknown about a statement.
#[derive(Clone, Copy, Default)]
struct Statement {
    span: Span,
    has_opaque_text: bool,
    has_branches: bool,
}

/// Where a finding lies in the source, and what templating means for it.
struct Admitted {
    span: Span,
    is_hidden: bool,
    safest: Safety,
}

/// A finding that was just made, and may be given a fix.
pub(crate) struct Report<'c, 't> {
    /// `None` if the finding is not reported.
    context: Option<&'c Context<'t>>,
    safest: Safety,
}

impl<'t> Context<'t> {
    pub(super) fn new(document: Document<'t>, config: &'t Config, reporting: Reporting<'t>) -> Self {
        Self {
            document,
            config,
            semantics: OnceCell::new(),
            reporting,
            rule: &Rule::DEFAULT,
            habit: Cell::default(),
            findings: RefCell::default(),
            skips_messages: false,
            message: RefCell::default(),
            edits: RefCell::default(),
            last_statement: Cell::default(),
        }
    }

    pub(crate) fn document(&self) -> Document<'t> {
        self.document
    }

    pub(crate) fn tree(&self) -> &'t Tree<'t> {
        self.document.tree
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.tree().dialect()
    }

    pub(crate) fn config(&self) -> &'t Config {
        self.config
    }

    /// The scopes of the tree. They are worked out on first use, once for all rules.
    pub(crate) fn semantics(&self) -> &Semantics<'t> {
        self.semantics.get_or_init(|| Semantics::new(self.tree()))
    }

    /// Whether a template printed any of the segment, or has a tag inside it.
    pub(crate) fn is_templated(&self, segment: Segment) -> bool {
        !self.document.map.is_identity() && !self.document.is_literal(segment.span())
    }

    /// Which of `styles` the rule has taken the file to follow, if any.
    pub(crate) fn habit<T: Copy>(&self, styles: &[T]) -> Option<T> {
        styles.get(usize::from(self.habit.get()?)).copied()
    }

    pub(crate) fn set_habit<T: PartialEq>(&self, styles: &[T], style: T) {
        self.habit.set(styles.iter().position(|known| *known == style).map(|index| index as u8));
    }

    /// For a `consistent` option: the first of `styles` that the rule has met in the file, which may be
    /// `seen`.
    pub(crate) fn first_style<T: Copy + PartialEq>(&self, styles: &[T], seen: T) -> T {
        self.habit(styles).unwrap_or_else(|| {
            self.set_habit(styles, seen);
            seen
        })
    }

    /// Makes a finding at a segment, a span of the SQL or a [`Place`]. The message is formatted only if the
    /// finding is reported: it is not when it is silenced, or lies in templated, opaque or unparsable text.
    pub(crate) fn report(&self, place: impl Into<Place>, message: Arguments) -> Report<'_, 't> {
        self.report_at(place.into(), message)
    }

    fn report_at(&self, place: Place, message: Arguments) -> Report<'_, 't> {
        let admitted = match place {
            Place::Sql(sql) => self.admit(sql),
            Place::Source(span) => Some(Admitted { span, is_hidden: false, safest: Safety::Safe }),
        };
        let Some(Admitted { span, is_hidden, safest }) =
            admitted.filter(|admitted| self.is_wanted(admitted.span.start, admitted.is_hidden))
        else {
            return Report { context: None, safest: Safety::Unsafe };
        };
        let message = message.as_str().unwrap_or_else(|| self.format(message));
        self.findings.borrow_mut().push(Finding { span, message, fix: None, is_hidden });
        Report { context: Some(self), safest }
    }

    fn format(&self, message: Arguments) -> &'t str {
        if self.skips_messages {
            return "";
        }
        let mut text = self.message.borrow_mut();
        text.clear();
        // Writing to a `String` cannot fail.
        let _ = text.write_fmt(message);
        self.reporting.arena.alloc_str(&text)
    }

    /// Makes these edits the fix of the last finding, if they can be made.
    fn give_fix(&self, edits: &mut Edits, safety: Safety) {
        let Self { document, reporting: Reporting { purpose, arena, .. }, .. } = *self;
        edits.sort();
        if edits.is_empty() || !placement::is_harmless(edits, document) {
            return;
        }
        let safety = safety.max(placement::safety(edits, document.tree));
        // In a template, only placing the edits shows whether they can be made.
        let needs_placing = purpose != Purpose::Report || !document.map.is_identity();
        let placed = if needs_placing { placement::in_source(edits, document, arena) } else { Some(&[][..]) };
        if let Some(finding) = self.findings.borrow_mut().last_mut() {
            finding.fix = placed.map(|edits| Fix { safety, edits });
        }
    }

    /// Whether a template leaves nothing unknown in the statement around a segment.
    pub(crate) fn sees_whole_statement(&self, segment: Segment) -> bool {
        self.document.map.is_identity() || {
            let statement = self.statement_at(segment.span().start);
            !statement.has_opaque_text && !statement.has_branches
        }
    }

    /// Whether `noqa` or a baseline leaves out the running rule's finding at a segment.
    pub(crate) fn is_silenced(&self, segment: Segment) -> bool {
        !self.is_wanted(self.document.source_span(segment.span()).start, false)
    }

    pub(super) fn is_wanted(&self, source_offset: u32, is_hidden: bool) -> bool {
        (!is_hidden || self.reporting.purpose == Purpose::Fix)
            && !self.reporting.is_silenced.is_some_and(|is_silenced| is_silenced(self.rule, source_offset))
    }

    /// Whether the running rule's findings on what a template printed are hidden. A placeholder stands for a
    /// value that the author could as well have written, so it hides nothing.
    pub(super) fn hides_templated(&self) -> bool {
        let core = &self.config.core;
        core.ignore_templated_areas
            && !self.rule.targets_templated
            && core.templater != TemplaterName::Placeholder
    }

    /// `None` if a finding at this span of the SQL cannot be trusted.
    fn admit(&self, sql: Span) -> Option<Admitted> {
        let document = self.document;
        if document.touches_unparsable(sql) {
            return None;
        }
        if document.map.is_identity() {
            return Some(Admitted { span: sql, is_hidden: false, safest: Safety::Safe });
        }
        let is_templated = !document.is_literal(sql);
        if is_templated && document.has_opaque(sql) {
            return None;
        }
        let statement = match self.rule.reach {
            Reach::Local | Reach::Names => Statement::default(),
            Reach::Statement => self.statement_at(sql.start),
        };
        let is_hidden = is_templated && self.hides_templated();
        (!statement.has_opaque_text).then(|| Admitted {
            span: document.source_span(sql),
            is_hidden,
            // A hidden finding rests on what a tag printed this time.
            safest: Safety::safe_if(!statement.has_branches && !is_hidden),
        })
    }

    fn statement_at(&self, offset: u32) -> Statement {
        if !self.last_statement.get().span.range().contains(&(offset as usize)) {
            let span = self.document.statement_around(offset);
            self.last_statement.set(Statement {
                span,
                has_opaque_text: self.document.has_opaque(span),
                has_branches: self.document.has_branches(span),
            });
        }
        self.last_statement.get()
    }
}

impl Report<'_, '_> {
    /// Gives the finding a fix. `write` is called only if the finding is reported; it writes the edits and
    /// says how safe they are. If it writes none, there is no fix.
    pub(crate) fn fix(self, write: impl FnOnce(&mut Edits) -> Safety) {
        let Some(context) = self.context else { return };
        let mut edits = context.edits.borrow_mut();
        edits.clear();
        let safety = write(&mut edits).max(self.safest);
        context.give_fix(&mut edits, safety);
    }
}
