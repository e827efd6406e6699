//! One rendering of a source, parsed: all that a rule can read.

use sqllint_syntax::{Kind, Segment, Span, Tree};
use sqllint_template::{SourceMap, Tag};

/// A parsed rendering and the source that it came from. Both have `\n` line ends only.
#[derive(Clone, Copy)]
pub struct Document<'t> {
    pub source: &'t str,
    /// Every Jinja tag of the source.
    pub tags: &'t [Tag],
    pub map: &'t SourceMap,
    pub tree: &'t Tree<'t>,
    /// False for each run of statements of a large file but the last.
    pub ends_file: bool,
}

/// Where a finding or an edit lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// Bytes of the parsed SQL.
    Sql(Span),
    /// Bytes of the source, for what the SQL does not show, such as the inside of a tag.
    Source(Span),
}

impl Document<'_> {
    /// The source that gave a span of the SQL, widened to whole tags.
    pub fn source_span(&self, sql: Span) -> Span {
        if self.map.is_identity() {
            return sql;
        }
        let source = self.map.source_range(sql.start..sql.end);
        Span { start: source.start, end: source.end }
    }

    /// Whether a span of the SQL stands in the source as it is, with no tag inside it.
    #[inline]
    pub fn is_literal(&self, sql: Span) -> bool {
        self.map.is_identity() || sql.is_empty() || self.map.literal_range(sql.start..sql.end).is_some()
    }

    /// Whether a span of the SQL holds a stand-in for something that could not be rendered.
    pub fn has_opaque(&self, sql: Span) -> bool {
        self.map.has_opaque(sql.start..sql.end)
    }

    /// Whether a block tag lies in a span of the SQL or at either end of it, so that another run of the template
    /// may leave out, add or repeat text there.
    pub fn has_branches(&self, sql: Span) -> bool {
        self.map.slices_in(sql.start..sql.end).iter().any(|slice| slice.kind.block().is_some())
    }

    /// Whether a span of the SQL lies in or reaches into a statement that did not parse.
    pub fn touches_unparsable(&self, sql: Span) -> bool {
        let errors = self.tree.errors();
        let next = errors.get(errors.partition_point(|error| error.statement.end <= sql.start));
        next.is_some_and(|error| error.statement.start < sql.end)
    }

    /// The outermost statement at an offset of the SQL, with the gaps on both sides, where a template may
    /// have left out a part of it.
    pub fn statement_around(&self, offset: u32) -> Span {
        let tree = self.tree;
        let Some(last) = tree.tokens().len().checked_sub(1) else { return tree.gap(0) };
        let leaf = tree.leaf(tree.tokens().partition_point(|token| token.span.end <= offset).min(last));
        let statement = leaf.ancestors().filter(|ancestor| ancestor.kind() == Kind::STATEMENT).last();
        let tokens = statement.unwrap_or(leaf).token_range();
        Span { start: tree.gap(tokens.start).start, end: tree.gap(tokens.end).end }
    }
}

impl From<Span> for Place {
    fn from(sql: Span) -> Self {
        Self::Sql(sql)
    }
}

impl From<Segment<'_>> for Place {
    fn from(segment: Segment) -> Self {
        Self::Sql(segment.span())
    }
}
