//! ST05: CTEs in place of subqueries in `FROM` and `JOIN`.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;
use sqllint_config::rules::SubqueryPlace;
use sqllint_semantic::{Name, Scope, Source, branches, is_query};
use sqllint_syntax::{Kind, Segment};

use super::hoisting::Hoisting;
use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST05",
    name: "structure.subquery",
    groups: &["structure"],
    aliases: &["L042"],
    summary: "Turn a subquery that is joined into a CTE.",
    reach: Reach::Statement,
    yml: include_str!("subquery.yml"),
    check: Check::Each(&[Kind::SELECT_STATEMENT, Kind::SET_EXPRESSION, Kind::WITH_COMPOUND_STATEMENT], check),
    ..Rule::DEFAULT
};

/// All findings of a query share one fix. Later ones than these are mended by it without carrying a copy.
const MAX_COPIES_OF_FIX: usize = 16;

fn check(query: Segment, cx: &Context) {
    if query.ancestors().any(is_query) {
        return;
    }
    let mut outermost: Vec<_> = subqueries_of(query, cx).collect();
    let mut nested = Vec::new();
    for body in cte_bodies(query, cx) {
        let known = outermost.len();
        outermost.extend(subqueries_of(body, cx));
        outermost[known..].iter().for_each(|source| add_nested(source, &mut nested, cx));
    }
    if outermost.is_empty() {
        return;
    }
    let wanted = outermost.iter().copied().filter(|source| !cx.is_silenced(source.element));
    let hoisting = Hoisting::plan(query, wanted, cx);
    for (index, source) in outermost.iter().chain(&nested).enumerate() {
        let place = source.element.leaves().next().unwrap_or(source.element);
        cx.report(place, format_args!("Move this subquery into a CTE.")).fix(|edits| {
            match hoisting.moves(source) {
                true if index < MAX_COPIES_OF_FIX => hoisting.write(edits),
                _ => Safety::Unsafe,
            }
        });
    }
}

fn cte_bodies<'c>(query: Segment<'c>, cx: &'c Context) -> impl Iterator<Item = Segment<'c>> {
    let ctes = query.children_of(Kind::COMMON_TABLE_EXPRESSION);
    ctes.filter_map(|cte| cx.semantics().cte_at(cte)?.body()).filter(|&body| is_query(body))
}

fn add_nested<'c>(source: &Source<'c>, found: &mut Vec<&'c Source<'c>>, cx: &'c Context) {
    let Some(query) = source.query() else { return };
    found.extend(subqueries_of(query, cx));
    for inner in cte_bodies(query, cx).flat_map(|body| subqueries_of(body, cx)) {
        found.push(inner);
        add_nested(inner, found, cx);
    }
}

/// The derived tables of a query's own SELECTs that stand where they are forbidden, and could stand alone.
fn subqueries_of<'c>(query: Segment<'c>, cx: &'c Context) -> impl Iterator<Item = &'c Source<'c>> {
    let forbids_all = cx.config().rules.structure_subquery.forbid_subquery_in != SubqueryPlace::Join;
    branches(query).filter_map(|select| cx.semantics().scope_of(select)).flat_map(move |scope| {
        let is_joined = move |source: &Source| {
            source
                .element
                .ancestors()
                .take_while(|&outer| outer != scope.segment())
                .any(|outer| outer.is(Kind::JOIN_CLAUSE))
        };
        scope.tables().filter(move |source| {
            source
                .query()
                .is_some_and(|inner| (forbids_all || is_joined(source)) && !shares_names(inner, scope, cx))
        })
    })
}

/// Whether the subquery qualifies a column with the name of one of the outer query's tables.
fn shares_names(subquery: Segment, outer: Scope, cx: &Context) -> bool {
    let outer_names = LazyCell::new(|| {
        let names = outer
            .tables()
            .flat_map(|table| [table.name.map(|name| name.text), table.table.map(Segment::text)]);
        FxHashSet::from_iter(names.flatten())
    });
    let is_outer = |qualifier: Name| outer_names.contains(qualifier.text);
    let scopes = branches(subquery).filter_map(|select| cx.semantics().scope_of(select));
    scopes.flat_map(Scope::columns).filter_map(|column| column.qualifier).any(is_outer)
}
