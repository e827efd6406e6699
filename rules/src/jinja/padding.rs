//! JJ01: the spaces inside Jinja tags.

use sqllint_syntax::Span;
use sqllint_template::{Delimiters, Options, Tag, TagKind};

use crate::frame::{Check, Context, Place, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "JJ01",
    name: "jinja.padding",
    groups: &["core", "jinja"],
    aliases: &["L046"],
    summary: "Put one space on each side of the content of a Jinja tag.",
    yml: include_str!("padding.yml"),
    targets_templated: true,
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let document = cx.document();
    if document.tags.is_empty() {
        return;
    }
    let standard = Delimiters::default();
    let delimiters = match &cx.config().templater {
        Options::Jinja(options) => &options.delimiters,
        _ => &standard,
    };
    for tag in document.tags {
        let span = Span { start: tag.source.start, end: tag.source.end };
        let Some(paddings) = paddings(tag, &document.source[span.range()], delimiters) else { continue };
        let is_wrong = |padding: &Span| {
            let padding = &document.source[padding.range()];
            padding != " " && !padding.contains('\n')
        };
        if paddings.iter().any(is_wrong) {
            cx.report(Place::Source(span), format_args!("This tag needs one space inside each end.")).fix(
                |edits| {
                    for padding in paddings.into_iter().filter(is_wrong) {
                        edits.replace(Place::Source(padding), " ");
                    }
                    Safety::Safe
                },
            );
        }
    }
}

/// The white space on each side of a tag's content, inside any `-` or `+`. Comments are left as they are.
fn paddings(tag: &Tag, text: &str, delimiters: &Delimiters) -> Option<[Span; 2]> {
    let (open, close) = match tag.kind {
        TagKind::Expression => (&delimiters.variable_start_string, &delimiters.variable_end_string),
        TagKind::Statement => (&delimiters.block_start_string, &delimiters.block_end_string),
        TagKind::Comment => return None,
    };
    let opened = text.strip_prefix(open)?;
    let opened = opened.strip_prefix(['-', '+']).unwrap_or(opened);
    let inside = opened.strip_suffix(close)?;
    let inside = inside.strip_suffix(['-', '+']).unwrap_or(inside);
    let start = tag.source.end as usize - opened.len();
    let end = start + inside.len();
    let (content_start, content_end) = (end - inside.trim_start().len(), start + inside.trim_end().len());
    (content_start < content_end).then(|| [Span::new(start, content_start), Span::new(content_end, end)])
}
