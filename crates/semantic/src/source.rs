//! What a query selects from.

use std::iter::successors;

use sqllint_syntax::{Kind, Segment, Symbol, WordSet};

use crate::scope::is_query;
use crate::{Name, last_name_part};

/// A table, subquery or function in FROM or in a join, or the table that a statement changes.
#[derive(Clone, Copy, Debug)]
pub struct Source<'t> {
    /// The `from_expression_element`. For the table that a statement changes, its `table_reference`.
    pub element: Segment<'t>,
    /// The `table_expression`.
    pub expression: Option<Segment<'t>>,
    /// The `table_reference`, if it is a table, a view or a common table expression.
    pub table: Option<Segment<'t>>,
    /// The last part of the table's name.
    pub own_name: Option<Name<'t>>,
    /// The `alias_expression`.
    pub alias: Option<Segment<'t>>,
    /// What qualifies its columns: the alias, or else the last part of the table's name.
    pub name: Option<Name<'t>>,
    /// Whether it stands in brackets that group joins at the start of FROM.
    pub is_grouped: bool,
    /// Whether it is a function such as `UNNEST`, whose alias names a value and not a row.
    pub is_value_table: bool,
}

impl<'t> Source<'t> {
    /// One source for each alias of a `from_expression_element`, or one if it has none.
    pub(crate) fn add_element(element: Segment<'t>, sources: &mut Vec<Self>) {
        let inside = element.child(Kind::BRACKETED);
        let expression =
            element.child(Kind::TABLE_EXPRESSION).or_else(|| inside?.child(Kind::TABLE_EXPRESSION));
        let table = expression.and_then(|expression| expression.child(Kind::OBJECT_REFERENCE));
        let is_value_table =
            expression.and_then(|expression| expression.child(Kind::FUNCTION)).is_some_and(gives_values);
        let plain = Self {
            element,
            expression,
            is_grouped: is_grouped(element),
            is_value_table,
            ..Self::named(element, table, None)
        };
        let count = sources.len();
        for alias in
            inside.into_iter().chain([element]).flat_map(|holder| holder.children_of(Kind::ALIAS_EXPRESSION))
        {
            sources.push(Self { alias: Some(alias), name: Name::of_alias(alias), ..plain });
        }
        if sources.len() == count {
            sources.push(plain);
        }
    }

    /// A table or a subquery that stands outside FROM, with the alias that follows it.
    pub(crate) fn outside_from(element: Segment<'t>) -> Self {
        let alias = element.next_sibling().filter(|next| next.is(Kind::ALIAS_EXPRESSION));
        Self::named(element, Some(element).filter(|element| element.is(Kind::OBJECT_REFERENCE)), alias)
    }

    fn named(element: Segment<'t>, table: Option<Segment<'t>>, alias: Option<Segment<'t>>) -> Self {
        let own_name = table.and_then(last_name_part);
        let name = alias.map_or(own_name, Name::of_alias);
        Self {
            element,
            expression: None,
            table,
            own_name,
            alias,
            name,
            is_grouped: false,
            is_value_table: false,
        }
    }

    /// The subquery, if it is a derived table.
    pub fn query(&self) -> Option<Segment<'t>> {
        self.content(is_query)
    }

    /// The `values_clause`, if it is a list of rows.
    pub fn rows(&self) -> Option<Segment<'t>> {
        self.content(|segment| segment.is(Kind::VALUES_CLAUSE))
    }

    /// The call, if it is a table function.
    pub fn function(&self) -> Option<Segment<'t>> {
        self.expression?.child(Kind::FUNCTION)
    }

    fn content(&self, is_wanted: impl Fn(Segment<'t>) -> bool) -> Option<Segment<'t>> {
        successors(Some(self.expression.unwrap_or(self.element)), |outer| outer.child(Kind::BRACKETED))
            .find_map(|outer| outer.children().find(|&child| is_wanted(child)))
    }

    /// The `join_clause` that brings it in.
    pub fn join(&self) -> Option<Segment<'t>> {
        self.element.parent().filter(|parent| parent.is(Kind::JOIN_CLAUSE))
    }

    /// Whether it can see the sources before it: `LATERAL` or `APPLY`.
    pub fn is_lateral(&self) -> bool {
        self.element.keyword(Symbol::LATERAL).or_else(|| self.join()?.keyword(Symbol::APPLY)).is_some()
    }

    /// Whether its alias lists names for its columns.
    pub fn renames_columns(&self) -> bool {
        self.alias.and_then(Segment::last_child).is_some_and(|last| !last.is_token())
    }

    /// The alias's name, if it has an alias.
    pub fn alias_name(&self) -> Option<Name<'t>> {
        self.alias.and(self.name)
    }
}

fn gives_values(function: Segment) -> bool {
    let name = function.first_child().and_then(Segment::first_child);
    name.is_some_and(|name| function.tree().dialect().lists(WordSet::ValueTableFunction, name.symbol()))
}

fn is_grouped(element: Segment) -> bool {
    let within_from =
        element.ancestors().take_while(|outer| !outer.is(Kind::FROM_CLAUSE) && !is_query(*outer));
    within_from.fold(false, |is_grouped, outer| match outer.kind() {
        Kind::BRACKETED => true,
        // A group that is joined to earlier tables counts with them.
        Kind::JOIN_CLAUSE => false,
        _ => is_grouped,
    })
}
