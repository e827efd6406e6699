//! AL03: an alias for each computed column.

use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL03",
    name: "aliasing.expression",
    groups: &["core", "aliasing"],
    aliases: &["L013"],
    summary: "Give each computed column an alias.",
    yml: include_str!("expression.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::SELECT_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(clause: Segment, cx: &Context) {
    let items = clause.children_of(Kind::SELECT_CLAUSE_ELEMENT);
    if cx.config().rules.aliasing_expression.allow_scalar && items.clone().nth(1).is_none() {
        return;
    }
    for item in items.filter(|&item| !is_named(item) && is_computed(item) && !is_named_by_cte(item)) {
        cx.report(item, format_args!("Give this expression a name with `AS`."));
    }
}

/// By an alias, by the column that it casts, or by a function that names its results.
fn is_named(item: Segment) -> bool {
    item.children().any(|child| match child.kind() {
        Kind::ALIAS_EXPRESSION | Kind::SELECT_VARIABLE_ASSIGNMENT => true,
        Kind::FUNCTION => child.child(Kind::EMITS_SEGMENT).is_some(),
        _ => {
            let mut casts = child.children_of(Kind::CAST_EXPRESSION).peekable();
            casts.peek().is_some() && casts.all(|cast| cast.child(Kind::FUNCTION).is_none())
        }
    })
}

fn is_computed(item: Segment) -> bool {
    let is_plain = |part: Segment| {
        part.is_any(&[Kind::COLUMN_REFERENCE, Kind::WILDCARD_EXPRESSION, Kind::BRACKETED, Kind::STAR])
    };
    let holds = |kind| item.descendants().any(|part| part.kind() == kind);
    let computes = |part: Segment| match part.kind() {
        Kind::EXPRESSION => !part.children().all(is_plain) || holds(Kind::SELECT_STATEMENT),
        _ => !is_plain(part),
    };
    item.children().any(computes) && !holds(Kind::COLUMNS_EXPRESSION)
}

fn is_named_by_cte(item: Segment) -> bool {
    let cte = item.ancestors().find(|outer| outer.kind() == Kind::COMMON_TABLE_EXPRESSION);
    cte.is_some_and(|cte| cte.child(Kind::CTE_COLUMN_LIST).is_some())
}
