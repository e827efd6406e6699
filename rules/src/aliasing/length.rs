//! AL06: the length of the aliases of tables.

use sqllint_semantic::Scope;

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AL06",
    name: "aliasing.length",
    groups: &["core", "aliasing"],
    aliases: &["L066"],
    summary: "Keep the aliases of tables within the configured lengths.",
    is_enabled: |config| {
        let options = &config.rules.aliasing_length;
        options.min_alias_length.or(options.max_alias_length).is_some()
    },
    yml: include_str!("length.yml"),
    has_fix: false,
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let options = &cx.config().rules.aliasing_length;
    for alias in scope.sources().iter().filter_map(|source| source.table.and(source.alias_name())) {
        let length = alias.token.text().chars().count() as u32;
        if let Some(least) = options.min_alias_length.filter(|&least| length < least) {
            cx.report(alias.token, format_args!("Use an alias of at least {least} characters."));
        } else if let Some(most) = options.max_alias_length.filter(|&most| length > most) {
            cx.report(alias.token, format_args!("Use an alias of at most {most} characters."));
        }
    }
}
