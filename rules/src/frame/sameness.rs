//! Whether two pieces of SQL say the same.

use sqllint_semantic::Name;
use sqllint_syntax::{Kind, Lexeme, Segment};

/// Whether they have the same tokens, apart from layout and from letter case that makes no difference.
pub(crate) fn is_same_code(one: Segment, other: Segment) -> bool {
    one.token_range().len() == other.token_range().len() && are_same_tokens(one.leaves(), other.leaves())
}

pub(crate) fn are_same_tokens<'t>(
    one: impl IntoIterator<Item = Segment<'t>>,
    other: impl IntoIterator<Item = Segment<'t>>,
) -> bool {
    let mut other = other.into_iter();
    one.into_iter().all(|token| other.next().is_some_and(|twin| is_same_token(token, twin)))
        && other.next().is_none()
}

fn is_same_token(one: Segment, other: Segment) -> bool {
    if one.is(Kind::IDENTIFIER) && other.is(Kind::IDENTIFIER) {
        Name::of(one).matches(Name::of(other))
    } else if one.token().is_some_and(|token| token.lexeme == Lexeme::Word) {
        one.text().eq_ignore_ascii_case(other.text())
    } else {
        one.text() == other.text()
    }
}
