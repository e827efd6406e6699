//! What the five rules share: holding a run of words to one case.

use sqllint_config::rules::{Case, KeywordCase, NameCase};
use sqllint_config::{Pattern, Words};
use sqllint_syntax::{Kind, Segment};

use super::case::{Recased, describe, is_in_case, is_plainly_in_case};
use crate::frame::{Context, Safety};

/// One rule's options.
pub(super) struct Policy<'c> {
    pub(super) case: Case,
    pub(super) ignore_words: &'c Words,
    pub(super) ignore_regex: Option<&'c Pattern>,
}

/// What the first words of a file say about its case.
#[derive(Clone, Copy, PartialEq)]
enum Precedent {
    /// So far only words such as `A` or `T1`.
    UpperOrCapitalised,
    Settled(Case),
}

const PRECEDENTS: [Precedent; 4] = [
    Precedent::UpperOrCapitalised,
    Precedent::Settled(Case::Upper),
    Precedent::Settled(Case::Lower),
    Precedent::Settled(Case::Capitalise),
];

impl<'c> From<&'c KeywordCase> for Policy<'c> {
    fn from(options: &'c KeywordCase) -> Self {
        let KeywordCase { capitalisation_policy, ignore_words, ignore_words_regex } = options;
        Self {
            case: (*capitalisation_policy).into(),
            ignore_words,
            ignore_regex: ignore_words_regex.as_ref(),
        }
    }
}

impl<'c> From<&'c NameCase> for Policy<'c> {
    fn from(options: &'c NameCase) -> Self {
        let NameCase { extended_capitalisation_policy, ignore_words, ignore_words_regex } = options;
        Self {
            case: *extended_capitalisation_policy,
            ignore_words,
            ignore_regex: ignore_words_regex.as_ref(),
        }
    }
}

impl Policy<'_> {
    /// Reports each of `words` that is in another case. `is_subject` says whether a word is this rule's
    /// business, and `is_safe` whether the database ignores its case; both are asked only when it matters.
    pub(super) fn enforce<'t>(
        &self,
        noun: &str,
        words: impl IntoIterator<Item = Segment<'t>>,
        is_subject: impl Fn(Segment<'t>) -> bool,
        is_safe: impl Fn(Segment<'t>) -> bool,
        cx: &Context<'t>,
    ) {
        let counts = |word| is_subject(word) && !self.ignores(word, cx);
        let mut words = words.into_iter();
        let (case, first) = match self.case {
            Case::Consistent => match prevailing_case(words.by_ref().filter(|&word| counts(word)), cx) {
                Some(settled) => settled,
                None => return,
            },
            case => (case, None),
        };
        let reason = if self.case == Case::Consistent { " to be consistent" } else { "" };
        let check = |word: Segment<'t>| {
            if !is_in_case(word.text(), case) && counts(word) {
                let recased = Recased { word: word.text(), case };
                let message = format_args!("{noun} `{}` must be {}{reason}.", word.text(), describe(case));
                cx.report(word, message).fix(|edits| {
                    edits.replace(word, recased);
                    Safety::safe_if(recased.keeps_the_name() && is_safe(word))
                });
            }
        };
        first.into_iter().for_each(check);
        for word in words {
            if !(word.is_token() && is_plainly_in_case(word.token_bytes(), case)) {
                check(word);
            }
        }
    }

    fn ignores(&self, word: Segment, cx: &Context) -> bool {
        let is_hidden = cx.config().core.ignore_templated_areas || cx.document().has_opaque(word.span());
        self.ignore_words.contains(word.text())
            || self.ignore_regex.is_some_and(|regex| regex.is_match(word.text()))
            || (is_hidden && cx.is_templated(word))
    }
}

/// Reads words until one settles the file's case, and gives that word too.
fn prevailing_case<'t>(
    mut words: impl Iterator<Item = Segment<'t>>,
    cx: &Context,
) -> Option<(Case, Option<Segment<'t>>)> {
    let mut last = None;
    loop {
        let before = cx.habit(&PRECEDENTS);
        if let Some(Precedent::Settled(case)) = before {
            return Some((case, last));
        }
        let word = *last.insert(words.next()?);
        cx.set_habit(&PRECEDENTS, precedent_of(word.text(), before.is_none()));
    }
}

/// A word that fits no plain case, or none that is still open, settles on upper case.
fn precedent_of(word: &str, is_first: bool) -> Precedent {
    let first_letter = word.chars().find(|letter| letter.is_lowercase() || letter.is_uppercase());
    if first_letter.is_some_and(char::is_lowercase) {
        let is_lower = is_first && is_in_case(word, Case::Lower);
        return Precedent::Settled(if is_lower { Case::Lower } else { Case::Upper });
    }
    match (is_in_case(word, Case::Upper), is_in_case(word, Case::Capitalise)) {
        (true, true) => Precedent::UpperOrCapitalised,
        (false, true) => Precedent::Settled(Case::Capitalise),
        (_, false) => Precedent::Settled(Case::Upper),
    }
}

/// The kinds whose words belong to CP05.
pub(super) const TYPES: &[Kind] = &[Kind::DATA_TYPE, Kind::PRIMITIVE_TYPE, Kind::DATETIME_TYPE_IDENTIFIER];

pub(super) fn is_in_type(word: Segment) -> bool {
    word.parent().is_some_and(|parent| parent.is_any(TYPES))
}

/// A function named with its schema is the user's own, and no rule recases any part of its name.
pub(super) fn is_in_qualified_function_name(word: Segment) -> bool {
    word.parent().is_some_and(|parent| parent.kind() == Kind::FUNCTION_NAME && parent.token_range().len() > 1)
}
