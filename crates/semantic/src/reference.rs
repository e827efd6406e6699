//! The names that a query uses.

use sqllint_syntax::{Kind, Segment};

use crate::name::is_one_part;
use crate::{Name, name_parts};

/// The part of a query that a reference stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clause {
    Select,
    /// The arguments of a table function, or the rows of a VALUES, in FROM.
    TableArguments,
    JoinCondition,
    Where,
    GroupBy,
    Having,
    Qualify,
    OrderBy,
    /// A qualified name in FROM. In some dialects it is a path into an earlier table.
    TablePath,
    /// `FOR UPDATE OF`, which names tables without a column.
    Locking,
    /// Any other place, such as a window, a pivot or a hint.
    Other,
}

impl Clause {
    /// The clause that a child of a scope's segment is.
    pub(crate) fn of(kind: Kind) -> Self {
        match kind {
            Kind::SELECT_CLAUSE => Self::Select,
            Kind::WHERE_CLAUSE => Self::Where,
            Kind::GROUPBY_CLAUSE => Self::GroupBy,
            Kind::HAVING_CLAUSE => Self::Having,
            Kind::QUALIFY_CLAUSE => Self::Qualify,
            Kind::FOR_CLAUSE => Self::Locking,
            _ if kind.is(Kind::ORDERBY_CLAUSE) => Self::OrderBy,
            _ => Self::Other,
        }
    }

    /// Whether a name here is an ordinary column, which may be qualified or not.
    #[inline]
    pub fn holds_columns(self) -> bool {
        !matches!(self, Self::TablePath | Self::Locking | Self::Other)
    }
}

/// A column, a wildcard or another object that a scope names.
#[derive(Clone, Copy, Debug)]
pub struct Reference<'t> {
    pub segment: Segment<'t>,
    pub clause: Clause,
    /// Its last part.
    pub name: Name<'t>,
    /// The part before the last.
    pub qualifier: Option<Name<'t>>,
    part_count: usize,
}

impl<'t> Reference<'t> {
    pub(crate) fn new(segment: Segment<'t>, clause: Clause) -> Option<Self> {
        let (tree, tokens) = (segment.tree(), segment.token_range());
        let (first, last) = (tree.leaf(tokens.start), tree.leaf(tokens.end - 1));
        let has_qualifier =
            tokens.len() == 3 && is_one_part(first) && tree.leaf(tokens.start + 1).kind() == Kind::DOT;
        // Nearly all are `a` or `t.a`.
        if is_one_part(last) && (tokens.len() == 1 || has_qualifier) {
            let qualifier = if has_qualifier { Some(Name::of(first)) } else { None };
            return Some(Self {
                segment,
                clause,
                name: Name::of(last),
                qualifier,
                part_count: tokens.len().div_ceil(2),
            });
        }
        let (qualifier, name, part_count) =
            name_parts(segment).fold((None, None, 0), |(_, last, count), part| (last, Some(part), count + 1));
        Some(Self { segment, clause, name: name?, qualifier, part_count })
    }

    #[inline]
    pub fn is_qualified(&self) -> bool {
        self.qualifier.is_some()
    }

    pub fn parts(&self) -> impl Iterator<Item = Name<'t>> + Clone + use<'t> {
        name_parts(self.segment)
    }

    /// All parts but the last. With schemas before and fields after, any of them may be the table.
    #[inline]
    pub fn qualifiers(&self) -> impl Iterator<Item = Name<'t>> + use<'t> {
        // Rules ask this of each pair of a table and a column, so the usual `a.b` is not taken apart again.
        let outer = (self.part_count > 2).then(|| self.parts().take(self.part_count - 2));
        outer.into_iter().flatten().chain(self.qualifier)
    }
}
