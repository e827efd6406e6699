//! AL05: no alias that nothing uses.

use std::cell::LazyCell;

use sqllint_config::rules::AliasCaseCheck;
use sqllint_semantic::{Clause, Fold, Key, Name, Reference, Scope, Source, name_parts};
use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use super::removal::{self, Surroundings};
use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AL05",
    name: "aliasing.unused",
    groups: &["core", "aliasing"],
    aliases: &["L025"],
    summary: "Remove the aliases of tables that nothing uses.",
    reach: Reach::Statement,
    yml: include_str!("unused.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let policy = cx.config().rules.aliasing_unused.alias_case_check;
    let surroundings = LazyCell::new(|| Surroundings::of(scope));
    let has_paths = LazyCell::new(|| cx.dialect().has(Feature::TablePaths) && may_hold_paths(scope));
    for source in scope.tables() {
        let (Some(alias), Some(name)) = (source.alias, source.name) else { continue };
        if is_used(name, scope, policy) || is_needed(source, scope, policy) || *has_paths {
            continue;
        }
        cx.report(name.token, format_args!("Nothing uses the alias `{}`. Use it or remove it.", name.text))
            .fix(|edits| {
                removal::delete(alias, edits);
                Safety::safe_if(surroundings.can_spare_alias(source, 0))
            });
    }
}

fn key(name: Name, policy: AliasCaseCheck) -> Key {
    match policy {
        AliasCaseCheck::Dialect => name.key(),
        AliasCaseCheck::CaseInsensitive => name.folded(Fold::Upper),
        AliasCaseCheck::QuotedCsNakedUpper if !name.is_quoted => name.folded(Fold::Upper),
        AliasCaseCheck::QuotedCsNakedLower if !name.is_quoted => name.folded(Fold::Lower),
        _ => name.folded(Fold::Keep),
    }
}

fn is_used(alias: Name, scope: Scope, policy: AliasCaseCheck) -> bool {
    let is_alias = |name: Name| name.resembles(alias) && key(name, policy) == key(alias, policy);
    let names_rows = alias.token.tree().dialect().has(Feature::RowReferences);
    let uses = |reference: &Reference| match reference.qualifier {
        Some(qualifier) => is_alias(qualifier) || reference.qualifiers().any(is_alias),
        None => (names_rows || reference.clause == Clause::Locking) && is_alias(reference.name),
    };
    let is_unhidden =
        |inner: Scope| inner.find_source(is_alias).is_some_and(|(owner, _)| owner.index() == scope.index());
    scope.references().iter().any(uses)
        || scope.inwards().skip(1).any(|inner| inner.references().iter().any(uses) && is_unhidden(inner))
}

/// Whether the database insists on the alias, or it may be used in a way that cannot be seen.
fn is_needed(source: &Source, scope: Scope, policy: AliasCaseCheck) -> bool {
    let dialect = scope.segment().tree().dialect();
    let is_self_join = source.table.is_some()
        && scope.tables().filter(|other| same_table(source, other, policy)).nth(1).is_some();
    let names_a_column = || {
        scope.columns().any(|column| {
            !column.is_qualified() && source.name.is_some_and(|alias| alias.resembles(column.name))
        })
    };
    is_self_join
        || source.query().is_some()
        || (source.rows().is_some() && dialect.has(Feature::ValuesNeedAlias))
        || (source.function().is_some()
            && (names_a_column()
                || (dialect.has(Feature::JoinedFunctionsNeedAlias) && scope.sources().len() > 1)))
        || source.expression.is_some_and(is_rowset)
        || (dialect.has(Feature::QualifyNeedsAlias) && source.alias.is_some_and(is_before_qualify))
}

fn same_table(one: &Source, other: &Source, policy: AliasCaseCheck) -> bool {
    let names = one.own_name.zip(other.own_name);
    names.is_some_and(|(one, other)| one.resembles(other) && key(one, policy) == key(other, policy))
}

/// T-SQL's `OPENROWSET(BULK …)` and `xml.nodes(…)`.
fn is_rowset(table: Segment) -> bool {
    table.descendants().any(|part| {
        part.is_keyword(Symbol::BULK)
            || (part.is(Kind::DATATYPE_METHOD_NAME_IDENTIFIER) && part.symbol() == Symbol::NODES)
    })
}

/// Whether what looks like a table may be a path into nested data, which leaves it open what each name is.
fn may_hold_paths(scope: Scope) -> bool {
    let mut parts = scope.tables().filter_map(|source| source.table).flat_map(name_parts);
    // Quotes around several parts hold a table's name, and never a path.
    let is_quoted_apart = |part: &Name| !part.token.text().contains('.');
    parts.any(|part| {
        is_quoted_apart(&part)
            && scope.tables().any(|source| source.name.is_some_and(|name| name.matches(part)))
    })
}

fn is_before_qualify(alias: Segment) -> bool {
    alias.tree().tokens().get(alias.token_range().end).is_some_and(|next| next.symbol == Symbol::QUALIFY)
}
