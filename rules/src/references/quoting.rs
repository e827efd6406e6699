//! RF06: quotes on names only where they are wanted.

use sqllint_config::rules::KeywordQuotes;
use sqllint_semantic::{Fold, Name};
use sqllint_syntax::{Feature, Kind, Segment, Symbol, WordSet};

use crate::frame::{Check, Context, Rule, Safety, identifiers};

pub(super) static RULE: Rule = Rule {
    code: "RF06",
    name: "references.quoting",
    groups: &["references"],
    aliases: &["L059"],
    summary: "Quote a name only if it needs quotes, or else quote all.",
    yml: include_str!("quoting.yml"),
    check: Check::All(&[Kind::NAKED_IDENTIFIER, Kind::QUOTED_IDENTIFIER], check_all),
    ..Rule::DEFAULT
};

fn check_all<'t>(names: &[Segment<'t>], cx: &Context<'t>) {
    let options = &cx.config().rules.references_quoting;
    let may_want_quotes = options.prefer_quoted_identifiers || options.prefer_quoted_keywords;
    let doubtful = names.iter().filter(|name| may_want_quotes || name.kind() != Kind::NAKED_IDENTIFIER);
    doubtful.for_each(|&name| check(name, cx));
}

fn check(token: Segment, cx: &Context) {
    let (options, dialect) = (&cx.config().rules.references_quoting, cx.dialect());
    let name = Name::of(token);
    let is_exempt = || {
        identifiers::is_ignored(name.text, &options.ignore_words, &options.ignore_words_regex)
            || is_credential(token)
    };
    if options.prefer_quoted_keywords && dialect.is_keyword(Symbol::from_word(name.text)) {
        if !is_exempt() {
            quote_keyword(name, options.prefer_quoted_keyword_style, cx);
        }
    } else if options.prefer_quoted_identifiers {
        if !name.is_quoted && !is_exempt() {
            cx.report(token, format_args!("Put `{}` in quotes.", name.text));
        }
    } else if name.is_quoted {
        let ignores_case = !options.case_sensitive || dialect.has(Feature::QuotesNeverKeepCase);
        if (ignores_case || is_folded(name)) && name.may_go_unquoted() && !is_exempt() {
            unquote(name, cx);
        }
    }
}

fn is_credential(name: Segment) -> bool {
    name.ancestors().any(|outer| match outer.kind() {
        Kind::PASSWORD_AUTH | Kind::EXECUTE_AS_CLAUSE => true,
        Kind::ROLE_REFERENCE => name.tree().dialect().has(Feature::QuotedAccounts),
        _ => false,
    })
}

/// Whether it is in the letter case that an unquoted name is folded to.
fn is_folded(name: Name) -> bool {
    let fold = Fold::of(name.token.tree().dialect(), false);
    name.text.bytes().all(|byte| fold.apply(byte) == byte)
}

fn unquote(name: Name, cx: &Context) {
    cx.report(name.token, format_args!("`{}` needs no quotes.", name.text)).fix(|edits| {
        let (dialect, word) = (cx.dialect(), Symbol::from_word(name.text));
        let has_prefix = name.token.text().starts_with(char::is_alphabetic);
        if !has_prefix && !dialect.lists(WordSet::Structural, word) {
            edits.replace(name.token, name.text);
        }
        let is_column = name
            .token
            .parent()
            .is_some_and(|parent| parent.is(Kind::COLUMN_REFERENCE) && parent.children().count() == 1);
        let may_be_string =
            dialect.has(Feature::QuotedNamesMayBeStrings) && is_column && name.token.text().starts_with('"');
        let is_same_name = name.key() == Name { is_quoted: false, ..name }.key() && name.text.is_ascii();
        // Oracle refuses `_a`, and to MySQL `_utf8` introduces a string.
        let starts_with_letter = name.text.starts_with(|first: char| first.is_ascii_alphabetic());
        Safety::safe_if(
            is_same_name
                && starts_with_letter
                && !may_be_string
                && !dialect.is_keyword(word)
                && !name.may_be_value(),
        )
    });
}

/// Only where every kind of quote means the same is there a fix, or a wrong kind.
fn quote_keyword(name: Name, style: KeywordQuotes, cx: &Context) {
    let quote = if style == KeywordQuotes::Backticks { '`' } else { '"' };
    let has_choice = cx.dialect().has(Feature::QuotedNamesMayBeStrings);
    if !name.is_quoted || (has_choice && !name.token.text().starts_with(quote)) {
        cx.report(name.token, format_args!("Write the keyword as {quote}{}{quote}.", name.text)).fix(
            |edits| {
                if has_choice {
                    edits.replace(name.token, format_args!("{quote}{}{quote}", name.text));
                }
                Safety::safe_if(!name.token.text().starts_with(['"', '\'']))
            },
        );
    }
}
