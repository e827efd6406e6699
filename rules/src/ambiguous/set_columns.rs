//! AM07: the same number of columns on each side of a set operation.

use sqllint_semantic::branches;
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Reach, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AM07",
    name: "ambiguous.set_columns",
    groups: &["ambiguous"],
    aliases: &["L068"],
    summary: "Give each branch of a set operation the same number of columns.",
    reach: Reach::Statement,
    yml: include_str!("set_columns.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::SET_EXPRESSION], check),
    ..Rule::DEFAULT
};

fn check(set: Segment, cx: &Context) {
    let scopes = branches(set).filter_map(|select| cx.semantics().scope_of(select));
    // `* EXCEPT` and its like give fewer columns than the table has.
    let is_adjusted = |wildcard: Segment| wildcard.next_sibling().is_some();
    let widths = scopes.map(|scope| {
        scope.width().filter(|_| !scope.items().iter().filter_map(|item| item.wildcard).any(is_adjusted))
    });
    let Some(widths) = widths.collect::<Option<Vec<_>>>() else { return };
    let goes_by_name =
        || set.children_of(Kind::SET_OPERATOR).any(|operator| operator.keyword(Symbol::NAME).is_some());
    if let Some(other) = widths.iter().find(|&width| *width != widths[0]).filter(|_| !goes_by_name()) {
        cx.report(set, format_args!("One branch has {} columns, and another has {other}.", widths[0]));
    }
}
