//! Scripts that are cut into batches, by `GO` in T-SQL and by `/` in Oracle.

use std::iter::once;

use sqllint_syntax::{Kind, Segment, Span, Tree};

/// What holds the top-level statements and their terminators: the file, and each of its batches.
pub(crate) fn statement_holders<'t>(tree: &'t Tree<'t>) -> impl Iterator<Item = Segment<'t>> {
    once(tree.root()).chain(tree.root().children_of(Kind::BATCH))
}

/// If the batch holds nothing but its terminator: what to delete, which takes the line end too.
pub(crate) fn empty_batch(batch: Segment, terminator: Kind) -> Option<Span> {
    let span = batch.span();
    let has_line_end = batch.tree().text()[span.end as usize..].starts_with('\n');
    let is_empty = batch.children().all(|child| child.is(terminator));
    is_empty.then_some(Span { end: span.end + u32::from(has_line_end), ..span })
}
