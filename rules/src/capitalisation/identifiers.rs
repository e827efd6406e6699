//! CP02: the case of unquoted names.

use sqllint_syntax::{Kind, Segment};

use super::name_safety::can_recase;
use super::policy::{Policy, is_in_qualified_function_name, is_in_type};
use crate::frame::identifiers::policy_covers;
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CP02",
    name: "capitalisation.identifiers",
    groups: &["core", "capitalisation"],
    aliases: &["L014"],
    summary: "Write unquoted names in one letter case.",
    yml: include_str!("identifiers.yml"),
    check: Check::All(&[Kind::NAKED_IDENTIFIER, Kind::PROPERTIES_NAKED_IDENTIFIER], check),
    ..Rule::DEFAULT
};

fn check<'t>(names: &[Segment<'t>], cx: &Context<'t>) {
    let options = &cx.config().rules.capitalisation_identifiers;
    let policy = Policy {
        case: options.extended_capitalisation_policy,
        ignore_words: &options.ignore_words,
        ignore_regex: options.ignore_words_regex.as_ref(),
    };
    let is_subject = |name| {
        policy_covers(options.unquoted_identifiers_policy, name)
            && !(cx.is_templated(name) || is_in_type(name) || is_in_qualified_function_name(name))
            && !is_change_feed_property(name)
    };
    policy.enforce("Name", names.iter().copied(), is_subject, |name| can_recase(name, cx), cx);
}

/// Delta Lake knows this table property in no other spelling.
fn is_change_feed_property(name: Segment) -> bool {
    name.text() == "enableChangeDataFeed"
        && name.parent().is_some_and(|parent| parent.kind() == Kind::PROPERTY_NAME_IDENTIFIER)
}
