//! AL07: no aliases for tables.

use std::cell::LazyCell;

use sqllint_semantic::{Name, Scope, Source};
use sqllint_syntax::Segment;

use super::removal::{self, Surroundings};
use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AL07",
    name: "aliasing.forbid",
    groups: &["aliasing"],
    aliases: &["L031"],
    summary: "Call tables by their names, not by aliases.",
    reach: Reach::Statement,
    is_enabled: |config| config.rules.aliasing_forbid.force_enable,
    yml: include_str!("forbid.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    if !scope.outwards().any(|outer| outer.tables().next().is_some_and(|first| first.table.is_some())) {
        return;
    }
    let surroundings = LazyCell::new(|| Surroundings::of(scope));
    for source in scope.sources() {
        let (Some(table), Some(alias), Some(name)) = (source.table, source.alias, source.name) else {
            continue;
        };
        if is_self_join(source, table, scope) {
            continue;
        }
        cx.report(
            name.token,
            format_args!("Write `{}` in place of the alias `{}`.", table.text(), name.text),
        )
        .fix(|edits| {
            removal::delete(alias, edits);
            let (table, mut plain_uses) = (edits.copy(table), 0);
            for qualifier in uses(name, scope) {
                edits.replace(qualifier, table);
                // Oracle reaches the fields of an object, as in `a.b.c`, only through an alias.
                plain_uses +=
                    usize::from(qualifier.parent().is_some_and(|column| column.token_range().len() <= 3));
            }
            Safety::safe_if(!table.contains('@') && surroundings.can_spare_alias(source, plain_uses))
        });
    }
}

/// Of the copies of the first table, only the first can do without an alias; of those of another, none can.
fn is_self_join(source: &Source, table: Segment, scope: Scope) -> bool {
    let is_copy = |other: &&Source| {
        other.element != source.element && other.table.is_some_and(|name| name.text() == table.text())
    };
    match scope.sources().split_first() {
        Some((first, later)) if first.element != source.element => {
            is_copy(&first) || later.iter().filter(is_copy).any(|copy| copy.alias.is_some())
        }
        _ => false,
    }
}

/// The qualifiers that stand for the alias.
fn uses<'s>(alias: Name<'s>, scope: Scope<'s>) -> impl Iterator<Item = Segment<'s>> {
    let is_alias = move |name: Name| name.matches(alias);
    let sees_alias = move |inner: &Scope| {
        inner.find_source(is_alias).is_some_and(|(owner, _)| owner.index() == scope.index())
    };
    let references = scope.inwards().filter(sees_alias).flat_map(Scope::references);
    references
        .filter_map(|reference| reference.qualifiers().next())
        .filter(move |&first| is_alias(first))
        .map(|first| first.token)
}
