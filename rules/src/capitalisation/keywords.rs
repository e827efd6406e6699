//! CP01: the case of keywords.

use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use super::case::is_mixed;
use super::policy::{Policy, is_in_qualified_function_name, is_in_type};
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CP01",
    name: "capitalisation.keywords",
    groups: &["core", "capitalisation"],
    aliases: &["L010"],
    summary: "Write keywords in one letter case.",
    yml: include_str!("keywords.yml"),
    check: Check::All(&[Kind::KEYWORD, Kind::BINARY_OPERATOR, Kind::DATE_PART], check),
    ..Rule::DEFAULT
};

fn check<'t>(keywords: &[Segment<'t>], cx: &Context<'t>) {
    let is_subject =
        |word: Segment| !word.is(Kind::LITERAL) && !is_in_type(word) && !is_in_qualified_function_name(word);
    let is_safe = |word| !(cx.dialect().has(Feature::CaseSensitiveBuiltins) && may_be_a_name(word));
    let policy = Policy::from(&cx.config().rules.capitalisation_keywords);
    policy.enforce("Keyword", keywords.iter().copied(), is_subject, is_safe, cx);
}

/// ClickHouse's grammar lists engines, formats, codecs and tuples as keywords, though the server reads them as names.
fn may_be_a_name(word: Segment) -> bool {
    let previous = word.tree().tokens()[..word.token_range().start].last().map(|token| token.symbol);
    word.symbol() == Symbol::TUPLE
        || is_mixed(word.text())
        || matches!(previous, Some(Symbol::ENGINE | Symbol::FORMAT | Symbol::EQUALS_SIGN))
}
