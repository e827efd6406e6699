//! RF04: no keywords as names.

use sqllint_config::rules::Identifiers;
use sqllint_semantic::Name;
use sqllint_syntax::{Kind, Segment, Symbol, WordSet};

use crate::frame::{Check, Context, Rule, identifiers};

pub(super) static RULE: Rule = Rule {
    code: "RF04",
    name: "references.keywords",
    groups: &["references"],
    aliases: &["L029"],
    summary: "Do not use keywords as names.",
    yml: include_str!("keywords.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::NAKED_IDENTIFIER, Kind::QUOTED_IDENTIFIER], check),
    ..Rule::DEFAULT
};

fn check(name: Segment, cx: &Context) {
    let (options, dialect) = (&cx.config().rules.references_keywords, cx.dialect());
    let (is_keyword, policy) = match (name.kind(), options.quoted_identifiers_policy) {
        (Kind::QUOTED_IDENTIFIER, Identifiers::None) => return,
        (Kind::QUOTED_IDENTIFIER, policy) => {
            (dialect.is_keyword(Symbol::from_word(Name::of(name).text)), policy)
        }
        _ => (
            dialect.lists(WordSet::Keyword, name.symbol())
                && !dialect.lists(WordSet::FutureKeyword, name.symbol()),
            options.unquoted_identifiers_policy,
        ),
    };
    if is_keyword
        && name.span().len() > 1
        && identifiers::policy_covers(policy, name)
        && !identifiers::is_ignored(name.text(), &options.ignore_words, &options.ignore_words_regex)
    {
        cx.report(name, format_args!("`{}` is a keyword. Choose another name.", name.text()));
    }
}
