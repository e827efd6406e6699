//! AM04: results whose number of columns is known.

use sqllint_semantic::{branches, is_query};
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AM04",
    name: "ambiguous.column_count",
    groups: &["ambiguous"],
    aliases: &["L044"],
    summary: "List the columns that a query returns.",
    yml: include_str!("column_count.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::SELECT_STATEMENT, Kind::SET_EXPRESSION, Kind::WITH_COMPOUND_STATEMENT], check),
    ..Rule::DEFAULT
};

fn check(query: Segment, cx: &Context) {
    if query.ancestors().any(is_query) {
        return;
    }
    let mut scopes = branches(query).filter_map(|select| cx.semantics().scope_of(select));
    let wildcard =
        scopes.find_map(|scope| scope.items().iter().find(|item| !scope.knows_width_of(item))?.wildcard);
    if let Some(star) = wildcard.and_then(Segment::last_child) {
        cx.report(star, format_args!("What this `*` returns changes with its table. List the columns."));
    }
}
