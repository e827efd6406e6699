//! JJ01: the spaces inside Jinja tags.

use std::collections::HashMap;

use sqllint_syntax::Span;
use sqllint_template::{Delimiters, Options, SliceKind, Tag, TagKind};

use crate::frame::{Check, Context, Document, Place, Rule, Safety};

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
    let mut hosts = None;
    for tag in document.tags {
        let text = &document.source[tag.source.start as usize..tag.source.end as usize];
        let is_wrong = |padding: &Span| {
            let padding = &document.source[padding.range()];
            padding != " " && !padding.contains('\n')
        };
        let Some(paddings) = paddings(tag, text, delimiters).filter(|both| both.iter().any(is_wrong)) else {
            continue;
        };
        let host = hosts.get_or_insert_with(|| hosts_of_tags(document)).get(&tag.source.start);
        let place = Span { start: host.copied().unwrap_or(tag.source.start), end: tag.source.end };
        let first_line = text.lines().next().unwrap_or(text);
        cx.report(Place::Source(place), format_args!("`{first_line}` needs one space inside each end.")).fix(
            |edits| {
                for padding in paddings.into_iter().filter(is_wrong) {
                    edits.replace(Place::Source(padding), " ");
                }
                Safety::Safe
            },
        );
    }
}

/// A tag inside a token or a line of a comment is reported where that starts. This maps the one offset to the
/// other.
fn hosts_of_tags(document: Document) -> HashMap<u32, u32> {
    let (tokens, comments) = (document.tree.tokens(), document.tree.comments());
    let tags = document
        .map
        .slices()
        .iter()
        .filter(|slice| !matches!(slice.kind, SliceKind::Literal | SliceKind::Skipped));
    let hosted = tags.filter_map(|tag| {
        let offset = tag.sql.start;
        let token =
            tokens.get(tokens.partition_point(|token| token.span.end <= offset)).map(|token| token.span);
        let comment = comments.get(comments.partition_point(|comment| comment.span.end <= offset));
        let comment = comment.filter(|comment| comment.span.start < offset).map(|comment| {
            let before = document.tree.slice(Span { end: offset, ..comment.span });
            let line = before.rsplit('\n').next().unwrap_or(before).trim_start();
            Span { start: offset - line.len() as u32, ..comment.span }
        });
        let host = token.into_iter().chain(comment).find(|host| host.start < offset)?;
        Some((tag.source.start, document.map.source_offset(host.start).min(tag.source.start)))
    });
    hosted.collect()
}

/// The white space on each side of a tag's content, inside any `-` or `+`. Comments, and the tags that
/// part the branches of a block, are left as they are.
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
    let word = inside.trim_start().split(|letter: char| !letter.is_ascii_alphabetic()).next();
    if tag.kind == TagKind::Statement && matches!(word, Some("else" | "elif")) {
        return None;
    }
    let start = tag.source.end as usize - opened.len();
    let end = start + inside.len();
    let (content_start, content_end) = (end - inside.trim_start().len(), start + inside.trim_end().len());
    (content_start < content_end).then(|| [Span::new(start, content_start), Span::new(content_end, end)])
}
