//! RF05: names of letters, digits and underscores.

use sqllint_semantic::Name;
use sqllint_syntax::{Feature, Kind, Segment};

use crate::frame::{Check, Context, Rule, identifiers};

pub(super) static RULE: Rule = Rule {
    code: "RF05",
    name: "references.special_chars",
    groups: &["references"],
    aliases: &["L057"],
    summary: "Make names of letters, digits and underscores only.",
    yml: include_str!("special_chars.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::NAKED_IDENTIFIER, Kind::QUOTED_IDENTIFIER], check),
    ..Rule::DEFAULT
};

fn check(token: Segment, cx: &Context) {
    let plain = if token.kind() == Kind::NAKED_IDENTIFIER {
        token.token_bytes()
    } else {
        Name::of(token).text.as_bytes()
    };
    if !plain.iter().all(|&byte| IS_PLAIN[usize::from(byte)]) {
        check_characters(token, cx);
    }
}

static IS_PLAIN: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

#[inline(never)]
fn check_characters(token: Segment, cx: &Context) {
    let name = Name::of(token);
    let options = &cx.config().rules.references_special_chars;
    let is_allowed = |character: char| {
        character.is_alphanumeric()
            || character == '_'
            || (character == ' ' && options.allow_space_in_identifier)
            || options
                .additional_allowed_characters
                .as_ref()
                .is_some_and(|allowed| allowed.contains(character))
            || is_usual(character, token)
    };
    let Some(special) = name.text.chars().find(|&character| !is_allowed(character)) else { return };
    let policy =
        if name.is_quoted { options.quoted_identifiers_policy } else { options.unquoted_identifiers_policy };
    let is_ignored = |text| identifiers::is_ignored(text, &options.ignore_words, &options.ignore_words_regex);
    if identifiers::policy_covers(policy, token)
        && !is_renamed(token)
        && !is_ignored(token.text())
        && !is_ignored(name.text)
    {
        cx.report(token, format_args!("Use a name without {special:?}."));
    }
}

/// Whether the dialect gives the character a meaning in such a name, or the author has no say in it.
fn is_usual(character: char, name: Segment) -> bool {
    let (dialect, holder) = (name.tree().dialect(), name.parent().map(Segment::kind));
    match (character, holder) {
        (_, Some(Kind::EXTENSION_REFERENCE | Kind::FILE_REFERENCE))
        | ('.', Some(Kind::PROPERTY_NAME_IDENTIFIER)) => true,
        ('-', _) | ('.', Some(Kind::TABLE_REFERENCE)) => dialect.has(Feature::DotsInBackquotes),
        ('*', Some(Kind::TABLE_REFERENCE)) => {
            name.text().split_once('*').is_some_and(|(_, rest)| rest == "`")
        }
        ('$', _) => dialect.has(Feature::DollarNamesAreUsual),
        ('#', Some(Kind::TABLE_REFERENCE)) => {
            dialect.has(Feature::PlainHashNames) && Name::of(name).text.starts_with('#')
        }
        _ => false,
    }
}

/// An awkward name that is selected under an alias is being got rid of.
fn is_renamed(name: Segment) -> bool {
    let holder = name
        .ancestors()
        .find(|outer| matches!(outer.kind(), Kind::ALIAS_EXPRESSION | Kind::SELECT_CLAUSE_ELEMENT));
    holder.is_some_and(|item| item.child(Kind::ALIAS_EXPRESSION).is_some())
}
