//! AM06: names or positions in `GROUP BY` and `ORDER BY`, but not both.

use sqllint_config::rules::ReferenceStyle;
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AM06",
    name: "ambiguous.column_references",
    groups: &["core", "ambiguous"],
    aliases: &["L054"],
    summary: "Group and order by names or by positions, not by both.",
    yml: include_str!("column_references.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::GROUPBY_CLAUSE, Kind::ORDERBY_CLAUSE, Kind::GROUPING_EXPRESSION_LIST], check),
    ..Rule::DEFAULT
};

const STYLES: [ReferenceStyle; 2] = [ReferenceStyle::Explicit, ReferenceStyle::Implicit];

/// An ORDER BY in these cannot refer to the select list.
const UNRELATED: [Kind; 4] =
    [Kind::WITHINGROUP_CLAUSE, Kind::WINDOW_SPECIFICATION, Kind::AGGREGATE_ORDER_BY, Kind::ARRAY_EXPRESSION];

fn check(list: Segment, cx: &Context) {
    let mut styles = list.children().filter_map(|item| match item.kind() {
        Kind::COLUMN_REFERENCE | Kind::EXPRESSION => Some(ReferenceStyle::Explicit),
        Kind::NUMERIC_LITERAL => Some(ReferenceStyle::Implicit),
        _ => None,
    });
    let Some(style) =
        styles.next().filter(|_| !list.ancestors().any(|outer| UNRELATED.contains(&outer.kind())))
    else {
        return;
    };
    if styles.any(|other| other != style) {
        cx.report(list, format_args!("This list mixes names and positions. Use one or the other."));
        return;
    }
    let wanted = match cx.config().rules.ambiguous_column_references.group_by_and_order_by_style {
        ReferenceStyle::Consistent => cx.first_style(&STYLES, style),
        configured => configured,
    };
    if style != wanted {
        let way = if wanted == ReferenceStyle::Explicit { "name" } else { "position" };
        cx.report(list, format_args!("Refer to these columns by {way}."));
    }
}
