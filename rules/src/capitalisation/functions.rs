//! CP03: the case of function names.

use sqllint_syntax::{Feature, Kind, Lexeme, Segment};

use super::case::is_mixed;
use super::policy::{Policy, is_in_qualified_function_name};
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CP03",
    name: "capitalisation.functions",
    groups: &["core", "capitalisation"],
    aliases: &["L030"],
    summary: "Write function names in one letter case.",
    yml: include_str!("functions.yml"),
    is_enabled: |config| !config.core.dialect.has(Feature::CaseSensitiveBuiltins),
    check: Check::All(&[Kind::FUNCTION_NAME_IDENTIFIER, Kind::BARE_FUNCTION], check),
    ..Rule::DEFAULT
};

fn check<'t>(names: &[Segment<'t>], cx: &Context<'t>) {
    let is_subject = |name| !is_in_qualified_function_name(name);
    let is_safe = |name: Segment| {
        let is_users_own = cx.dialect().has(Feature::CaseSensitiveRoutines) && is_mixed(name.text());
        !is_users_own && name.token().is_some_and(|token| token.lexeme == Lexeme::Word)
    };
    let policy = Policy::from(&cx.config().rules.capitalisation_functions);
    policy.enforce("Function", names.iter().copied(), is_subject, is_safe, cx);
}
