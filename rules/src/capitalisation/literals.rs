//! CP04: the case of `NULL`, `TRUE` and `FALSE`.

use sqllint_syntax::{Kind, Segment};

use super::policy::Policy;
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CP04",
    name: "capitalisation.literals",
    groups: &["core", "capitalisation"],
    aliases: &["L040"],
    summary: "Write NULL, TRUE and FALSE in one letter case.",
    yml: include_str!("literals.yml"),
    check: Check::All(&[Kind::NULL_LITERAL, Kind::BOOLEAN_LITERAL], check),
    ..Rule::DEFAULT
};

fn check<'t>(literals: &[Segment<'t>], cx: &Context<'t>) {
    let policy = Policy::from(&cx.config().rules.capitalisation_literals);
    policy.enforce("Literal", literals.iter().copied(), |_| true, |_| true, cx);
}
