//! CP05: the case of data types.

use sqllint_syntax::{Feature, Kind, Lexeme, Segment};

use super::policy::{Policy, TYPES, is_in_type};
use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CP05",
    name: "capitalisation.types",
    groups: &["core", "capitalisation"],
    aliases: &["L063"],
    summary: "Write data types in one letter case.",
    yml: include_str!("types.yml"),
    check: Check::All(
        &[Kind::DATA_TYPE, Kind::PRIMITIVE_TYPE, Kind::DATETIME_TYPE_IDENTIFIER, Kind::DATA_TYPE_IDENTIFIER],
        check,
    ),
    ..Rule::DEFAULT
};

fn check<'t>(types: &[Segment<'t>], cx: &Context<'t>) {
    let words = types.iter().flat_map(|&segment| {
        let stands_alone = !segment.is_any(TYPES) && !is_in_type(segment);
        segment.children().chain(stands_alone.then_some(segment))
    });
    let lexeme = |word: Segment| word.token().map(|token| token.lexeme);
    // Other names within a type are those of a schema or of a struct's fields.
    let is_subject = |word: Segment| {
        word.is(Kind::DATA_TYPE_IDENTIFIER)
            || (lexeme(word) == Some(Lexeme::Word) && !word.is(Kind::IDENTIFIER))
    };
    let is_safe = |word| {
        matches!(lexeme(word), Some(Lexeme::Word | Lexeme::BracketQuoted))
            && !cx.dialect().has(Feature::CaseSensitiveBuiltins)
    };
    Policy::from(&cx.config().rules.capitalisation_types).enforce("Type", words, is_subject, is_safe, cx);
}
