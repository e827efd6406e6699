//! Checks a fix's edits, and carries them from the SQL back to the source.

use bumpalo::Bump;
use bumpalo::collections::{String as BumpString, Vec as BumpVec};
use sqllint_reflow::SourceEdit;
use sqllint_syntax::{Span, Symbol, Tree, lex};
use sqllint_template::Bytes;

use super::edits::Edit;
use super::{Document, Edits, Place, Safety};

/// Whether the edits leave unparsable statements alone, and keep every comment a comment.
pub(super) fn is_harmless(edits: &Edits, document: Document) -> bool {
    let tree = document.tree;
    let spans = edits.sql_spans();
    if !tree.errors().is_empty()
        && spans.clone().any(|span| document.touches_unparsable(with_neighbours(span, tree)))
    {
        return false;
    }
    let may_hold_comment = |span: &Span| tree.slice(*span).bytes().any(|byte| byte.is_ascii_punctuation());
    let removed = spans.filter(may_hold_comment).flat_map(|span| tree.comments_within(span));
    let mut removed: Vec<&str> = removed.map(|comment| tree.slice(comment.span).trim_end()).collect();
    if removed.is_empty() {
        return true;
    }
    let mut written = Vec::new();
    for edit in edits.iter() {
        for comment in lex(edit.text, tree.dialect()).comments {
            let is_open_ended = !comment.is_block && comment.span.end as usize == edit.text.len();
            if is_open_ended && !ends_its_line(edit, tree.text()) {
                return false;
            }
            written.push(edit.text[comment.span.range()].trim_end());
        }
    }
    removed.sort_unstable();
    written.sort_unstable();
    removed == written
}

/// The span with the token on either side. What stands next to a broken statement decides where that ends.
fn with_neighbours(span: Span, tree: &Tree) -> Span {
    let tokens = tree.tokens();
    let before = tokens[..tokens.partition_point(|token| token.span.end <= span.start)].last();
    let after = tokens.get(tokens.partition_point(|token| token.span.start < span.end));
    Span {
        start: before.map_or(span.start, |token| token.span.start),
        end: after.map_or(span.end, |token| token.span.end),
    }
}

/// Text that an edit takes away may be written elsewhere, which is unsafe if its meaning depends on its place:
/// a `?` is bound by position, and a directive applies to the tokens around it.
pub(super) fn safety(edits: &Edits, tree: &Tree) -> Safety {
    let is_tied_to_place = |span: Span| {
        let has_parameter = || {
            let tokens =
                &tree.tokens()[tree.tokens().partition_point(|token| token.span.start < span.start)..];
            let mut within = tokens.iter().take_while(|token| token.span.end <= span.end);
            within.any(|token| token.symbol == Symbol::QUESTION_MARK)
        };
        let has_directive = || tree.comments_within(span).iter().any(|comment| tree.is_directive(comment));
        tree.slice(span).bytes().any(|byte| matches!(byte, b'?' | b'+' | b'!' | b'\\'))
            && (has_parameter() || has_directive())
    };
    Safety::safe_if(!edits.sql_spans().any(is_tied_to_place))
}

fn ends_its_line(edit: Edit, sql: &str) -> bool {
    let Place::Sql(span) = edit.place else { return true };
    let rest = sql[span.end as usize..].trim_start_matches([' ', '\t']);
    rest.is_empty() || rest.starts_with('\n')
}

/// The edits as edits of the source, or `None` if one involves text that a template printed.
pub(super) fn in_source<'a>(
    edits: &Edits,
    document: Document,
    arena: &'a Bump,
) -> Option<&'a [SourceEdit<'a>]> {
    if !edits.copied().iter().all(|&span| document.is_literal(span)) {
        return None;
    }
    let mut placed = BumpVec::with_capacity_in(edits.iter().len(), arena);
    let mut rest = edits.iter().map(|edit| (source_of(edit, document), edit.text)).peekable();
    while let Some((source, text)) = rest.next() {
        let (mut source, mut text) = (source?, BumpString::from_str_in(text, arena));
        while let Some((next, more)) =
            rest.next_if(|(next, _)| next.as_ref().is_some_and(|next| next.start <= source.end))
        {
            // If it starts earlier, the edits overlap or lie in different passes of a loop.
            source.end = next.filter(|next| next.start == source.end)?.end;
            text.push_str(more);
        }
        keep_words_apart(&mut text, &source, document.source);
        placed.push(SourceEdit { source, text: text.into_bump_str() });
    }
    Some(placed.into_bump_slice())
}

fn source_of(edit: Edit, document: Document) -> Option<Bytes> {
    let Span { start, end } = match edit.place {
        Place::Source(source) => return Some(source.start..source.end),
        Place::Sql(sql) if document.map.is_identity() => return Some(sql.start..sql.end),
        Place::Sql(sql) => sql,
    };
    let next_byte = edit.leans_forward.then(|| document.map.literal_range(start..start + 1)).flatten();
    next_byte.map(|next| next.start..next.start).or_else(|| document.map.literal_range(start..end))
}

/// Adds a space at each end where the edit would join two words that were apart, make a comment of two signs,
/// or write `!=-`, which is one operator to PostgreSQL.
fn keep_words_apart(text: &mut BumpString, replaced: &Bytes, source: &str) {
    let (start, end) = (replaced.start as usize, replaced.end as usize);
    let was_apart = |offset: usize| !would_join(&source[..offset], &source[offset..]);
    let first = if text.is_empty() { &source[end..] } else { text.as_str() };
    if would_join(&source[..start], first) && was_apart(start) {
        text.insert(0, ' ');
    }
    if would_join(text, &source[end..]) && was_apart(end) {
        text.push(' ');
    }
}

fn would_join(left: &str, right: &str) -> bool {
    match (left.as_bytes(), right.as_bytes()) {
        ([.., b' ' | b'\n'], _) | (_, [b' ' | b'\n', ..]) => false,
        ([.., b'-'], [b'-', ..]) | ([.., b'!', b'='], [b'+' | b'-', ..]) => true,
        // A doubled quote is a quote within the name or the string.
        ([.., close @ (b'`' | b'"' | b'\'')], [open, ..]) => close == open,
        _ => left.ends_with(is_word_part) && right.starts_with(is_word_part),
    }
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
