//! CV09: words that a project has banned.

use sqllint_config::Config;
use sqllint_syntax::Span;

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CV09",
    name: "convention.blocked_words",
    groups: &["convention"],
    aliases: &["L062"],
    summary: "Do not use the words that the config blocks.",
    yml: include_str!("blocked_words.yml"),
    has_fix: false,
    is_enabled,
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn is_enabled(config: &Config) -> bool {
    let options = &config.rules.convention_blocked_words;
    !options.blocked_words.is_empty() || options.blocked_regex.is_some()
}

fn check(cx: &Context) {
    let (options, document) = (&cx.config().rules.convention_blocked_words, cx.document());
    let matches_regex = |text: &str| options.blocked_regex.as_ref().is_some_and(|regex| regex.is_match(text));
    let source_matches = |sql: Span| {
        let is_templated = options.match_source && !document.is_literal(sql);
        is_templated && matches_regex(&document.source[document.source_span(sql).range()])
    };
    for token in cx.tree().tokens() {
        let text = cx.tree().slice(token.span);
        if options.blocked_words.contains(text) {
            cx.report(token.span, format_args!("`{text}` is a blocked word."));
        } else if matches_regex(text) || source_matches(token.span) {
            cx.report(token.span, format_args!("This matches `blocked_regex`."));
        }
    }
}
