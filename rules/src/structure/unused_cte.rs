//! ST03: no common table expression that nothing reads.

use sqllint_semantic::is_query;
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Reach, Rule};

pub(super) static RULE: Rule = Rule {
    code: "ST03",
    name: "structure.unused_cte",
    groups: &["core", "structure"],
    aliases: &["L045"],
    summary: "Remove the CTEs that nothing reads.",
    reach: Reach::Statement,
    yml: include_str!("unused_cte.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::COMMON_TABLE_EXPRESSION], check),
    ..Rule::DEFAULT
};

fn check(segment: Segment, cx: &Context) {
    let Some(cte) = cx.semantics().cte_at(segment) else { return };
    let changes_rows = |part: Segment| {
        part.is_any(&[
            Kind::INSERT_STATEMENT,
            Kind::UPDATE_STATEMENT,
            Kind::DELETE_STATEMENT,
            Kind::MERGE_STATEMENT,
        ])
    };
    let is_table = cte.body().is_some_and(|body| is_query(body) || body.is(Kind::VALUES_CLAUSE))
        && segment.first_child() == Some(cte.name.token);
    if is_table && !cx.semantics().usage(cte).is_mentioned && !segment.descendants().any(changes_rows) {
        cx.report(
            cte.name.token,
            format_args!("Nothing reads the CTE `{}`. Use it or remove it.", cte.name.text),
        );
    }
}
