//! Taking an alias away.

use sqllint_semantic::{Name, Scope, Source};
use sqllint_syntax::{Segment, Span};

use crate::frame::Edits;

/// Deletes an alias with the white space that parts it from what it names.
pub(super) fn delete(alias: Segment, edits: &mut Edits) {
    let (tree, tokens, span) = (alias.tree(), alias.token_range(), alias.span());
    let is_first = alias.previous_sibling().is_none();
    let gap = tree.gap(if is_first { tokens.end } else { tokens.start });
    edits.delete(match tree.comments_within(gap) {
        [] => Span { start: span.start.min(gap.start), end: span.end.max(gap.end) },
        _ => span,
    });
}

/// Whether a table can go by its own name: its alias renames no columns and is not shown in the result, and no other
/// table has that name or would be hidden by it.
pub(super) fn own_name_is_free(source: &Source, scope: Scope) -> bool {
    let Some(own) = source.own_name else { return false };
    let is_rival = |other: &Source| {
        let mut names = other.name.into_iter().chain(other.own_name);
        other.element != source.element && names.any(|name: Name| name.resembles(own))
    };
    !source.renames_columns()
        && !scope.shows_source_names()
        && !scope.outwards().chain(scope.inwards()).flat_map(Scope::sources).any(is_rival)
}
