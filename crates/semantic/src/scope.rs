//! One SELECT, UPDATE, DELETE or MERGE: the unit within which names are looked up.

use std::cell::OnceCell;
use std::iter::successors;
use std::ops::Range;

use sqllint_syntax::{Kind, Segment};

use crate::readers::Reading;
use crate::{Item, Name, Reference, Semantics, Source};

/// How a scope stands in the one around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nesting<'t> {
    /// It is the statement, or stands in an expression.
    Free,
    /// It stands in this `from_expression_element`.
    Source(Segment<'t>),
    /// It stands in this `common_table_expression`.
    Cte(Segment<'t>),
}

pub(crate) struct Row<'t> {
    pub(crate) segment: Segment<'t>,
    pub(crate) parent: Option<usize>,
    pub(crate) nesting: Nesting<'t>,
    /// Where its rows start in each vector. They end where the next scope's start.
    pub(crate) starts: Starts,
    pub(crate) reading: OnceCell<Reading>,
}

#[derive(Clone, Copy)]
pub(crate) struct Starts {
    sources: usize,
    references: usize,
    items: usize,
    locals: usize,
    using_columns: usize,
}

#[inline]
pub(crate) fn opens_scope(segment: Segment) -> bool {
    is_scope(segment.kind())
}

#[inline]
pub(crate) fn is_scope(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::SELECT_STATEMENT | Kind::UPDATE_STATEMENT | Kind::DELETE_STATEMENT | Kind::MERGE_STATEMENT
    )
}

/// Whether it is a SELECT, a set operation or a WITH.
#[inline]
pub fn is_query(segment: Segment) -> bool {
    matches!(segment.kind(), Kind::SELECT_STATEMENT | Kind::SET_EXPRESSION | Kind::WITH_COMPOUND_STATEMENT)
}

impl<'t> Semantics<'t> {
    pub(crate) fn ends(&self) -> Starts {
        Starts {
            sources: self.sources.len(),
            references: self.references.len(),
            items: self.items.len(),
            locals: self.locals.len(),
            using_columns: self.using_columns.len(),
        }
    }
}

/// A handle on one scope.
#[derive(Clone, Copy)]
pub struct Scope<'s> {
    semantics: &'s Semantics<'s>,
    index: usize,
}

impl<'s> Scope<'s> {
    pub(crate) fn new(semantics: &'s Semantics<'s>, index: usize) -> Self {
        Self { semantics, index }
    }

    pub(crate) fn semantics(self) -> &'s Semantics<'s> {
        self.semantics
    }

    pub(crate) fn row(self) -> &'s Row<'s> {
        &self.semantics.scopes[self.index]
    }

    /// The rows of one vector from this scope up to the scope at `end`.
    fn rows_until(self, end: usize, start_of: fn(Starts) -> usize) -> Range<usize> {
        let end = self.semantics.scopes.get(end).map_or_else(|| self.semantics.ends(), |row| row.starts);
        start_of(self.row().starts)..start_of(end)
    }

    fn rows(self, start_of: fn(Starts) -> usize) -> Range<usize> {
        self.rows_until(self.index + 1, start_of)
    }

    /// The index of the first scope after those inside this one.
    fn end(self) -> usize {
        let later = &self.semantics.scope_ids[self.index + 1..];
        let is_inside = |&id: &u32| self.segment().contains(self.segment().tree().segment(id));
        // Most scopes hold no other.
        let inside = if later.first().is_some_and(is_inside) { later.partition_point(is_inside) } else { 0 };
        self.index + 1 + inside
    }

    /// Its place in [`Semantics::scopes`].
    pub fn index(self) -> usize {
        self.index
    }

    pub fn segment(self) -> Segment<'s> {
        self.row().segment
    }

    pub fn is_select(self) -> bool {
        self.segment().kind() == Kind::SELECT_STATEMENT
    }

    /// The nearest scope that holds this one. A WITH is none: its parts are siblings.
    pub fn parent(self) -> Option<Self> {
        self.row().parent.map(|index| Self { index, ..self })
    }

    /// This scope, then those around it.
    pub fn outwards(self) -> impl Iterator<Item = Self> + Clone {
        successors(Some(self), |scope| scope.parent())
    }

    /// This scope, then those inside it, in source order.
    pub fn inwards(self) -> impl Iterator<Item = Self> + Clone {
        (self.index..self.end()).map(move |index| Self { index, ..self })
    }

    pub fn nesting(self) -> Nesting<'s> {
        self.row().nesting
    }

    /// The outermost `set_expression` that it is a branch of.
    pub fn set_expression(self) -> Option<Segment<'s>> {
        let is_link = |outer: &Segment| outer.is(Kind::BRACKETED) || outer.is(Kind::SET_EXPRESSION);
        self.segment().ancestors().take_while(is_link).filter(|outer| outer.is(Kind::SET_EXPRESSION)).last()
    }

    /// In source order.
    pub fn sources(self) -> &'s [Source<'s>] {
        &self.semantics.sources[self.rows(|starts| starts.sources)]
    }

    /// The sources whose rows a column can be qualified with, but for those that brackets group at the start of FROM.
    pub fn tables(self) -> impl Iterator<Item = &'s Source<'s>> + Clone {
        self.sources().iter().filter(|source| !source.is_grouped && !source.is_value_table)
    }

    /// The [`tables`](Self::tables) of the nearest SELECT around it, other than the one that this scope stands in.
    pub fn tables_beside(self) -> impl Iterator<Item = &'s Source<'s>> + Clone {
        let tables =
            self.outwards().skip(1).find(|outer| outer.is_select()).into_iter().flat_map(Self::tables);
        tables.filter(move |source| !source.element.contains(self.segment()))
    }

    /// In source order, without those of the scopes inside it.
    pub fn references(self) -> &'s [Reference<'s>] {
        &self.semantics.references[self.rows(|starts| starts.references)]
    }

    /// The indices of its references and of those of the scopes inside it.
    pub(crate) fn references_inwards(self) -> Range<usize> {
        self.rows_until(self.end(), |starts| starts.references)
    }

    /// The references that are ordinary columns or wildcards.
    pub fn columns(self) -> impl Iterator<Item = &'s Reference<'s>> + Clone {
        self.references().iter().filter(|reference| reference.clause.holds_columns())
    }

    /// The select list.
    pub fn items(self) -> &'s [Item<'s>] {
        &self.semantics.items[self.rows(|starts| starts.items)]
    }

    /// The columns that its joins name in USING.
    pub fn using_columns(self) -> &'s [Name<'s>] {
        &self.semantics.using_columns[self.rows(|starts| starts.using_columns)]
    }

    /// The names that need no table: the aliases of value tables, and what lambdas and pivots define, here or in
    /// a scope inside.
    pub fn locals(self) -> impl Iterator<Item = Name<'s>> + Clone {
        let values =
            self.sources().iter().filter(|source| source.is_value_table).filter_map(|source| source.name);
        let end = if self.semantics.locals.is_empty() { self.index } else { self.end() };
        values.chain(self.semantics.locals[self.rows_until(end, |starts| starts.locals)].iter().copied())
    }

    /// The nearest source with a name that `is_wanted` accepts, and the scope that has it.
    pub fn find_source(self, is_wanted: impl Fn(Name) -> bool) -> Option<(Self, &'s Source<'s>)> {
        self.outwards().find_map(|scope| {
            Some((scope, scope.sources().iter().find(|source| source.name.is_some_and(&is_wanted))?))
        })
    }

    /// The source that a reference of this scope is qualified with.
    pub fn resolve(self, reference: &Reference) -> Option<(Self, &'s Source<'s>)> {
        reference.qualifier?;
        self.find_source(|name| reference.qualifiers().any(|qualifier| qualifier.matches(name)))
    }

    /// Whether an unqualified column here may be one of an outer scope's.
    pub fn sees_outer_columns(self) -> bool {
        self.outwards().any(|scope| {
            scope.parent().is_some_and(|parent| {
                let mut between = scope.segment().ancestors().take_while(|&outer| outer != parent.segment());
                between.find(|outer| outer.kind() == Kind::FROM_EXPRESSION_ELEMENT).is_none_or(|element| {
                    parent.sources().iter().any(|source| source.element == element && source.is_lateral())
                })
            })
        })
    }
}
