//! `TMP`, `LXR` and `PRS`: the parts of a text that could not be read.

use bumpalo::Bump;
use sqllint_rules::{Document, Finding};
use sqllint_syntax::{Span, SyntaxError};
use sqllint_template::TemplateError;

use crate::Origin;
use crate::report::Group;

pub(crate) fn single<'a>(
    origin: Origin,
    span: Span,
    message: &'a str,
    help: Option<&'static str>,
) -> Group<'a> {
    Group { origin, help, findings: vec![Finding { span, message, fix: None, is_hidden: false }] }
}

/// For a text whose offsets do not fit in 32 bits.
pub(crate) fn of_length() -> Group<'static> {
    let help = Some("Split it into several files.");
    single(Origin::Lexer, Span::default(), "A text of 4 GiB or more is not read.", help)
}

pub(crate) fn of_template(errors: &[TemplateError]) -> impl Iterator<Item = Group<'_>> {
    errors.iter().map(|TemplateError { source_range, message }| {
        single(Origin::Templater, Span { start: source_range.start, end: source_range.end }, message, None)
    })
}

pub(crate) fn of_syntax<'a>(document: Document<'a>, arena: &'a Bump) -> impl Iterator<Item = Group<'a>> {
    let errors = document.tree.errors().iter().filter(move |error| !rests_on_a_guess(error, document));
    errors.map(move |error| {
        let origin = if error.is_lexical { Origin::Lexer } else { Origin::Parser };
        // Most formats have no place for help, and here it is often all that the user needs.
        let message = match &error.help {
            Some(help) => arena.alloc_str(&format!("{} {help}", error.message)),
            None => error.message.as_str(),
        };
        single(origin, document.source_span(error.span), message, None)
    })
}

/// Whether the parser stopped in or next to a stand-in for opaque text, which may be all that is wrong.
fn rests_on_a_guess(error: &SyntaxError, document: Document) -> bool {
    let tokens = document.tree.tokens();
    let index = tokens.partition_point(|token| token.span.end <= error.span.start);
    let start = index.checked_sub(1).map_or(0, |before| tokens[before].span.start);
    let end = tokens.get(index).map_or(document.tree.text().len() as u32, |token| token.span.end);
    document.has_opaque(Span { start, end })
}
