//! RF02: qualified columns where there is more than one table.

use rustc_hash::{FxHashMap, FxHashSet};
use sqllint_semantic::{Fold, Key, Name, Reference, Scope};
use sqllint_syntax::{Feature, Kind, Segment};

use crate::frame::{Check, Context, Rule, identifiers};

pub(super) static RULE: Rule = Rule {
    code: "RF02",
    name: "references.qualification",
    groups: &["references"],
    aliases: &["L027"],
    summary: "Qualify each column in a query of more than one table.",
    yml: include_str!("qualification.yml"),
    has_fix: false,
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let variables =
        if cx.dialect().has(Feature::BareVariables) { declared_variables(cx) } else { FxHashSet::default() };
    let options = &cx.config().rules.references_qualification;
    for scope in cx.semantics().scopes().filter(|scope| scope.is_select() && !scope.sources().is_empty()) {
        let beside = scope
            .tables_beside()
            .filter(|_| !options.subqueries_ignore_external_references && !is_in_from(scope));
        let tables = scope.tables().chain(beside);
        let mut bare = scope.columns().filter(|column| !column.is_qualified()).peekable();
        if tables.clone().nth(1).is_none() || bare.peek().is_none() {
            continue;
        }
        let aliases = Aliases::of(scope);
        let others: FxHashSet<_> = scope
            .locals()
            .chain(scope.using_columns().iter().copied())
            .map(|name| name.token.text())
            .collect();
        let is_row = |name: Name| {
            cx.dialect().has(Feature::RowReferences)
                && tables.clone().any(|table| table.name.is_some_and(|own| own.matches(name)))
        };
        for column in bare {
            let text = column.segment.text();
            let is_exempt = aliases.may_be_meant_by(column)
                || others.contains(text)
                || is_row(column.name)
                || variables.contains(&column.name.folded(Fold::Upper))
                || identifiers::is_ignored(text, &options.ignore_words, &options.ignore_words_regex);
            if !is_exempt {
                cx.report(
                    column.segment,
                    format_args!("Qualify `{text}`: this query has more than one table."),
                );
            }
        }
    }
}

/// Whether the nearest FROM or WHERE around the query is a FROM.
fn is_in_from(scope: Scope) -> bool {
    let clause = scope
        .segment()
        .ancestors()
        .find(|outer| matches!(outer.kind(), Kind::FROM_CLAUSE | Kind::WHERE_CLAUSE));
    clause.is_some_and(|clause| clause.kind() == Kind::FROM_CLAUSE)
}

fn declared_variables<'t>(cx: &Context<'t>) -> FxHashSet<Key<'t>> {
    let declarations = cx.tree().segments_of(Kind::DECLARE_SEGMENT);
    let names = declarations.flat_map(|declaration| declaration.children_of(Kind::IDENTIFIER));
    names.map(|name| Name::of(name).folded(Fold::Upper)).collect()
}

/// For each alias of a select list, the one item that has it, or `None` if several do.
struct Aliases<'s>(FxHashMap<&'s str, Option<Segment<'s>>>);

impl<'s> Aliases<'s> {
    fn of(scope: Scope<'s>) -> Self {
        let mut items = FxHashMap::default();
        for (name, item) in scope.items().iter().filter_map(|item| Some((item.alias_name()?, item.segment))) {
            items.entry(name.token.text()).and_modify(|only| *only = None).or_insert(Some(item));
        }
        Self(items)
    }

    /// An item cannot refer to its own alias.
    fn may_be_meant_by(&self, column: &Reference) -> bool {
        self.0
            .get(column.segment.text())
            .is_some_and(|only| only.is_none_or(|item| !item.contains(column.segment)))
    }
}
