//! RF01: no reference to a table that the query lacks.

use sqllint_semantic::{Name, Reference, Scope, Source, name_parts};
use sqllint_syntax::{Feature, Kind, Segment, Symbol, WordSet};

use crate::frame::{Check, Context, Reach, Rule};

pub(super) static RULE: Rule = Rule {
    code: "RF01",
    name: "references.from",
    groups: &["core", "references"],
    aliases: &["L026"],
    summary: "Qualify columns only with tables that are in FROM.",
    reach: Reach::Statement,
    is_enabled: |config| {
        config.rules.references_from.force_enable || !config.core.dialect.has(Feature::NestedDataEverywhere)
    },
    yml: include_str!("from.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let dialect = cx.dialect();
    let allows_structs =
        dialect.has(Feature::StructColumns) && !cx.config().rules.references_from.force_enable;
    // With one table, `a.b` can only be a field of its column `a`.
    if allows_structs && scope.tables().count() == 1 && scope.locals().next().is_none() {
        return;
    }
    let may_have_fields = allows_structs || dialect.has(Feature::DotsInBackquotes);
    for reference in scope.columns() {
        let Some(table) = reference.qualifier else { continue };
        let is_table = |name: Name| {
            name.text == table.text
                || (may_have_fields && reference.qualifiers().any(|part| part.text == name.text))
        };
        let fits = |source: &Source| {
            source.alias_name().is_some_and(is_table)
                || (source.own_name.is_some_and(is_table)
                    && (may_have_fields || source.table.is_some_and(|name| has_same_schema(name, reference))))
        };
        if scope.outwards().any(|outer| outer.sources().iter().any(fits))
            || scope.outwards().flat_map(Scope::locals).any(is_table)
            || needs_no_table(reference, table)
        {
            continue;
        }
        let place =
            if dialect.has(Feature::DotsInBackquotes) { reference.qualifiers().take(2).last() } else { None };
        cx.report(
            place.unwrap_or(table).token,
            format_args!("`{}` names a table that is not in FROM.", reference.segment.text()),
        );
    }
}

/// Whether a table and a reference's qualifier have one schema, if both name any.
fn has_same_schema(table: Segment, reference: &Reference) -> bool {
    let schemas = last_but_one(name_parts(table)).zip(last_but_one(reference.qualifiers()));
    schemas.is_none_or(|(one, other)| one.text == other.text)
}

fn last_but_one<'t>(parts: impl Iterator<Item = Name<'t>>) -> Option<Name<'t>> {
    parts.fold((None, None), |(_, last), part| (last, Some(part))).0
}

/// A sequence, a hidden column, or a table that the statement around the query provides.
fn needs_no_table(reference: &Reference, table: Name) -> bool {
    let dialect = reference.segment.tree().dialect();
    reference.parts().any(|part| dialect.lists(WordSet::PseudoColumn, part.token.symbol()))
        || reference.segment.ancestors().any(|outer| match outer.kind() {
            Kind::CONTAINSTABLE_SEGMENT | Kind::SEMANTIC_VIEW => true,
            Kind::CREATE_TRIGGER | Kind::CREATE_TRIGGER_STATEMENT => is_row_of_trigger(table, outer),
            Kind::CREATE_POLICY_STATEMENT | Kind::ALTER_POLICY_STATEMENT => outer
                .child(Kind::TABLE_REFERENCE)
                .and_then(|own| name_parts(own).last())
                .is_some_and(|own| own.matches(table)),
            _ => false,
        })
}

fn is_row_of_trigger(table: Name, trigger: Segment) -> bool {
    let fires_on = |event| trigger.keyword(event).is_some();
    match table.token.symbol() {
        Symbol::NEW => fires_on(Symbol::INSERT) || fires_on(Symbol::UPDATE),
        Symbol::OLD => fires_on(Symbol::DELETE) || fires_on(Symbol::UPDATE),
        _ => false,
    }
}
