//! CV02: `COALESCE` for `IFNULL` and `NVL`.

use sqllint_syntax::{Feature, Kind, Segment};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV02",
    name: "convention.coalesce",
    groups: &["convention"],
    aliases: &["L060"],
    summary: "Use COALESCE, which every database has.",
    yml: include_str!("coalesce.yml"),
    check: Check::Each(&[Kind::FUNCTION_NAME], check),
    ..Rule::DEFAULT
};

fn check(name: Segment, cx: &Context) {
    let Some(called) = ["IFNULL", "NVL"].into_iter().find(|called| name.text().eq_ignore_ascii_case(called))
    else {
        return;
    };
    cx.report(name, format_args!("Use `COALESCE` in place of `{called}`.")).fix(|edits| {
        edits.replace(name, "COALESCE");
        let call = name.parent().filter(|parent| parent.is(Kind::FUNCTION));
        let keeps_its_heading = call.is_some_and(|call| !is_unnamed_column(call));
        Safety::safe_if(keeps_its_heading && !cx.dialect().has(Feature::NvlConvertsTypes))
    });
}

/// Such a column is named after the function.
fn is_unnamed_column(call: Segment) -> bool {
    call.parent().is_some_and(|item| {
        item.is(Kind::SELECT_CLAUSE_ELEMENT) && item.child(Kind::ALIAS_EXPRESSION).is_none()
    })
}
