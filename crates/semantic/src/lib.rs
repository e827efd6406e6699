//! What each query selects from, and what each name refers to.
//!
//! [`Semantics::new`] reads each statement of a tree once. Rules ask it; none works out scopes for itself.
//!
//! ```
//! use sqllint_semantic::Semantics;
//! use sqllint_syntax::{Dialect, parse};
//!
//! let tree = parse("select (select O.id) from shop.orders as o", Dialect::POSTGRES);
//! let semantics = Semantics::new(&tree);
//! let inner = semantics.scopes().last().unwrap();
//! let (_, source) = inner.resolve(&inner.references()[0]).unwrap();
//! assert_eq!(source.table.unwrap().text(), "shop.orders");
//! ```

mod collect;
mod cte;
mod item;
mod locals;
mod mentions;
mod name;
mod readers;
mod reference;
mod scope;
mod source;
mod width;

use std::cell::OnceCell;

use sqllint_syntax::{Feature, Kind, Segment, Tree};

pub use cte::Cte;
pub use item::Item;
pub use mentions::Tally;
pub use name::{Fold, Key, Name, last_name_part, name_parts};
pub use readers::{Usage, gives_heading};
pub use reference::{Clause, Reference};
pub use scope::{Nesting, Scope, is_query};
pub use source::Source;
pub use width::branches;

/// The scopes of one tree. Each vector holds the rows of all scopes, one scope after another.
#[derive(Default)]
pub struct Semantics<'t> {
    scopes: Vec<scope::Row<'t>>,
    /// The id of each scope's segment. They are searched often, so they lie close together.
    scope_ids: Vec<u32>,
    sources: Vec<Source<'t>>,
    references: Vec<Reference<'t>>,
    items: Vec<Item<'t>>,
    locals: Vec<Name<'t>>,
    using_columns: Vec<Name<'t>>,
    ctes: cte::Ctes<'t>,
    has_bare_variables: bool,
    widths: OnceCell<Vec<Option<usize>>>,
    usages: OnceCell<Vec<Usage>>,
}

impl<'t> Semantics<'t> {
    pub fn new(tree: &'t Tree<'t>) -> Self {
        let tokens = tree.tokens().len().min(1 << 12);
        let (references, items) = (Vec::with_capacity(tokens / 4), Vec::with_capacity(tokens / 8));
        let sources = Vec::with_capacity(tokens / 32);
        let mut semantics = Self { references, items, sources, ..Self::default() };
        for segment in
            tree.segments_where(|kind| scope::is_scope(kind) || kind == Kind::COMMON_TABLE_EXPRESSION)
        {
            if scope::opens_scope(segment) {
                semantics.add_scope(segment);
            } else {
                semantics.ctes.note(segment);
            }
        }
        semantics.has_bare_variables = tree.dialect().has(Feature::BareValues)
            || tree.root().children().any(mentions::declares_variable)
            || semantics.ctes().iter().any(Cte::is_value);
        semantics
    }

    /// Every SELECT, UPDATE, DELETE and MERGE, in source order.
    pub fn scopes(&self) -> impl DoubleEndedIterator<Item = Scope<'_>> + ExactSizeIterator + Clone {
        (0..self.scopes.len()).map(|index| Scope::new(self, index))
    }

    /// The scope that `segment` opens, or else the nearest one around it.
    pub fn scope_of(&self, segment: Segment) -> Option<Scope<'_>> {
        self.index_of(segment).map(|index| Scope::new(self, index))
    }

    fn index_of(&self, segment: Segment) -> Option<usize> {
        let opener =
            std::iter::once(segment).chain(segment.ancestors()).find(|&outer| scope::opens_scope(outer))?;
        self.scope_ids.binary_search(&opener.id()).ok()
    }

    /// Every common table expression, in source order.
    pub fn ctes(&self) -> &[Cte<'t>] {
        self.ctes.all()
    }

    /// The common table expression that a `table_reference` names, if it does not name a real table.
    pub fn cte_of(&self, table: Segment<'t>) -> Option<&Cte<'t>> {
        self.ctes.with_name_of(table).find(|cte| cte.is_visible_at(table))
    }

    /// The one that a `common_table_expression` segment defines.
    pub fn cte_at(&self, segment: Segment) -> Option<&Cte<'t>> {
        self.ctes().get(self.ctes().binary_search_by_key(&segment.id(), |cte| cte.segment.id()).ok()?)
    }
}
