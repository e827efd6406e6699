//! The items of a select list.

use sqllint_syntax::{Kind, Segment};

use crate::{Name, last_name_part};

#[derive(Clone, Copy, Debug)]
pub struct Item<'t> {
    /// The `select_clause_element`.
    pub segment: Segment<'t>,
    /// The `alias_expression`.
    pub alias: Option<Segment<'t>>,
    /// The `column_reference`, if the item is a column and nothing more.
    pub column: Option<Segment<'t>>,
    /// The `wildcard_identifier`, if the item is `*` or `table.*`.
    pub wildcard: Option<Segment<'t>>,
}

impl<'t> Item<'t> {
    pub(crate) fn new(segment: Segment<'t>) -> Self {
        let mut item = Self { segment, alias: None, column: None, wildcard: None };
        for child in segment.children() {
            match child.kind() {
                Kind::ALIAS_EXPRESSION => item.alias = Some(child),
                Kind::COLUMN_REFERENCE => item.column = Some(child),
                Kind::WILDCARD_EXPRESSION => item.wildcard = child.child(Kind::WILDCARD_IDENTIFIER),
                _ => {}
            }
        }
        item
    }

    pub fn alias_name(&self) -> Option<Name<'t>> {
        Name::of_alias(self.alias?)
    }

    pub fn column_name(&self) -> Option<Name<'t>> {
        last_name_part(self.column?)
    }

    /// The name of the result's column, unless the database makes one up.
    pub fn name(&self) -> Option<Name<'t>> {
        if self.alias.is_some() { self.alias_name() } else { self.column_name() }
    }
}
