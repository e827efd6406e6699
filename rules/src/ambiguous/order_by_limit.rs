//! AM09: no `LIMIT` or `OFFSET` without `ORDER BY`.

use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AM09",
    name: "ambiguous.order_by_limit",
    groups: &["ambiguous"],
    summary: "Order the rows that LIMIT or OFFSET picks from.",
    yml: include_str!("order_by_limit.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::SELECT_STATEMENT], check),
    ..Rule::DEFAULT
};

fn check(select: Segment, cx: &Context) {
    if let Some(limit) = select.child(Kind::LIMIT_CLAUSE).or_else(|| select.child(Kind::OFFSET_CLAUSE))
        && select.child(Kind::ORDERBY_CLAUSE).is_none()
    {
        cx.report(limit, format_args!("Without `ORDER BY`, this may pick other rows each time."));
    }
}
