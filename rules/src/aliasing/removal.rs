//! Taking an alias away.

use sqllint_semantic::{Name, Scope, Source, Tally};
use sqllint_syntax::{Segment, Span};

use crate::frame::Edits;

/// Deletes an alias with the white space that parts it from what it names.
pub(super) fn delete(alias: Segment, edits: &mut Edits) {
    let (tree, tokens, span) = (alias.tree(), alias.token_range(), alias.span());
    let is_first = alias.previous_sibling().is_none();
    let gap = tree.gap(if is_first { tokens.end } else { tokens.start });
    edits.delete(match tree.comments_within(gap) {
        [.., last] if last.is_block && !is_first => Span { start: last.span.end, ..span },
        [] => Span { start: span.start.min(gap.start), end: span.end.max(gap.end) },
        _ => span,
    });
}

/// What decides whether the aliases of one scope can go safely. It is counted once for all of them.
pub(super) struct Surroundings<'s> {
    mentions: Tally<'s>,
    /// The aliases and the own names of the tables in and around the scope.
    tables: Tally<'s>,
    shows_source_names: bool,
}

impl<'s> Surroundings<'s> {
    pub(super) fn of(scope: Scope<'s>) -> Self {
        let sources = scope.outwards().skip(1).chain(scope.inwards()).flat_map(Scope::sources);
        let names = sources.flat_map(|source| {
            let is_own = |alias: &Name| source.own_name.is_some_and(|own| own.resembles(*alias));
            source.own_name.into_iter().chain(source.name.filter(|name| !is_own(name)))
        });
        Self {
            mentions: scope.mentions(),
            tables: names.map(|name| name.text).collect(),
            shows_source_names: scope.shows_source_names(),
        }
    }

    /// Whether a table can go by its own name: its alias is written only in `uses` known places, renames no columns
    /// and is not shown in the result, and no other table has that name or would be hidden by it.
    pub(super) fn can_spare_alias(&self, source: &Source<'s>, uses: usize) -> bool {
        source.name.is_some_and(|alias| self.mentions.count(alias) == 1 + uses)
            && source.own_name.is_some_and(|own| self.tables.count(own) == 1)
            && !source.renames_columns()
            && !self.shows_source_names
    }
}
