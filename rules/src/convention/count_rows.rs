//! CV04: `COUNT(*)`, `COUNT(1)` or `COUNT(0)`.

use sqllint_syntax::{Kind, Segment};

use super::calls::{contents, is_call_of};
use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV04",
    name: "convention.count_rows",
    groups: &["core", "convention"],
    aliases: &["L047"],
    summary: "Count rows in one way.",
    yml: include_str!("count_rows.yml"),
    check: Check::Each(&[Kind::FUNCTION], check),
    ..Rule::DEFAULT
};

fn check(function: Segment, cx: &Context) {
    if !is_call_of(function, "COUNT") {
        return;
    }
    let options = &cx.config().rules.convention_count_rows;
    let wanted = match (options.prefer_count_1, options.prefer_count_0) {
        (true, _) => "1",
        (false, true) => "0",
        (false, false) => "*",
    };
    let mut contents = contents(function);
    let (Some(argument), None) = (contents.next(), contents.next()) else { return };
    if matches!(argument.text(), "*" | "0" | "1") && argument.text() != wanted {
        cx.report(function, format_args!("Count rows with `COUNT({wanted})`.")).fix(|edits| {
            edits.replace(argument, wanted);
            Safety::Safe
        });
    }
}
