//! ST11: no outer join whose table nothing uses.

use rustc_hash::FxHashSet;
use sqllint_semantic::{Clause, Fold, Key, Reference, Scope, Source};
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Reach, Rule};

pub(super) static RULE: Rule = Rule {
    code: "ST11",
    name: "structure.unused_join",
    groups: &["structure"],
    summary: "Remove an outer join whose table is not used.",
    reach: Reach::Statement,
    yml: include_str!("unused_join.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    if !scope.sources().iter().any(is_outer_joined)
        || scope.items().iter().any(|item| item.wildcard.is_some_and(|wildcard| wildcard.text() == "*"))
    {
        return;
    }
    // What stands before a comma in FROM, and the table right after it, may be joined in WHERE.
    let sources = scope.sources();
    let last_start = sources.iter().rposition(|source| source.join().is_none() && !source.is_grouped);
    let candidates = (sources.iter().enumerate().skip(last_start.unwrap_or(0)))
        .filter(|&(index, source)| {
            (index == 0 || is_outer_joined(source)) && !source.is_grouped && source.name.is_some()
        })
        .map(|(_, source)| source);
    let Some(used) = used_tables(scope).filter(|_| candidates.clone().nth(1).is_some()) else { return };
    for source in candidates {
        if let Some(name) = source.name.filter(|name| !used.contains(&name.folded(Fold::Upper))) {
            cx.report(
                source.element,
                format_args!("Nothing uses `{}` outside its own join. Use it or remove it.", name.text),
            );
        }
    }
}

fn is_outer_joined(source: &Source) -> bool {
    let has = |join: Segment, words: &[Symbol]| join.children().any(|part| words.contains(&part.symbol()));
    source.join().is_some_and(|join| {
        join.parent().is_some_and(|parent| parent.is(Kind::FROM_EXPRESSION))
            && has(join, &[Symbol::LEFT, Symbol::RIGHT, Symbol::FULL])
            && !has(join, &[Symbol::ANTI, Symbol::SEMI])
    })
}

/// The names that qualify a column outside their own outer join. `None` if a bare column may be any table's.
fn used_tables(scope: Scope<'_>) -> Option<FxHashSet<Key<'_>>> {
    let from = scope.segment().child(Kind::FROM_CLAUSE)?;
    let mut used = FxHashSet::default();
    for reference in scope.inwards().flat_map(Scope::references) {
        let is_bare_column = !reference.is_qualified() && reference.segment.is(Kind::COLUMN_REFERENCE);
        if is_bare_column && !from.contains(reference.segment) && reference.clause != Clause::Other {
            return None;
        }
        let own = joined_by(reference, scope).and_then(|source| source.name);
        let others = reference.qualifiers().filter(|&table| own.is_none_or(|own| !own.resembles(table)));
        used.extend(others.map(|table| table.folded(Fold::Upper)));
    }
    Some(used)
}

/// The source in whose outer join a reference stands.
fn joined_by<'s>(reference: &Reference, scope: Scope<'s>) -> Option<&'s Source<'s>> {
    let sources = scope.sources();
    let before = &sources[..sources.partition_point(|source| source.element.id() < reference.segment.id())];
    let is_at_top = |source: &&Source| {
        source.join().and_then(Segment::parent).is_none_or(|parent| !parent.is(Kind::JOIN_CLAUSE))
    };
    let latest = before.iter().rfind(is_at_top)?;
    (latest.join()?.contains(reference.segment) && is_outer_joined(latest)).then_some(latest)
}
