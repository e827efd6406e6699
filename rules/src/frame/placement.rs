//! Checks a fix's edits, and carries them from the SQL back to the source.

use sqllint_reflow::SourceEdit;
use sqllint_syntax::{Span, Symbol, Tree, lex};
use sqllint_template::Bytes;

use super::edits::Edit;
use super::{Document, Edits, Place, Safety};

/// Whether the edits leave unparsable statements alone, and keep every comment a comment.
pub(super) fn is_harmless(edits: &Edits, document: Document) -> bool {
    let tree = document.tree;
    let spans = edits.sql_spans();
    if spans.clone().any(|span| document.touches_unparsable(span)) {
        return false;
    }
    let removed = spans.flat_map(|span| tree.comments_within(span));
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
        let text = tree.slice(span);
        (text.contains('?') && has_parameter())
            || (text.contains(['+', '!', '\\'])
                && tree.comments_within(span).iter().any(|comment| tree.is_directive(comment)))
    };
    Safety::safe_if(!edits.sql_spans().any(is_tied_to_place))
}

fn ends_its_line(edit: Edit, sql: &str) -> bool {
    let Place::Sql(span) = edit.place else { return true };
    let rest = sql[span.end as usize..].trim_start_matches([' ', '\t']);
    rest.is_empty() || rest.starts_with('\n')
}

/// The edits as edits of the source, or `None` if one involves text that a template printed.
pub(super) fn in_source(edits: &Edits, document: Document) -> Option<Vec<SourceEdit>> {
    if !edits.copied().iter().all(|&span| document.is_literal(span)) {
        return None;
    }
    let mut placed: Vec<SourceEdit> = Vec::with_capacity(1);
    for edit in edits.iter() {
        let source = source_of(edit, document)?;
        match placed.last_mut() {
            Some(last) if last.source.end == source.start => {
                last.source.end = source.end;
                last.text.push_str(edit.text);
            }
            // The edits overlap, or lie in different passes of a loop.
            Some(last) if last.source.end > source.start => return None,
            _ => placed.push(SourceEdit { source, text: edit.text.to_owned() }),
        }
    }
    for edit in &mut placed {
        keep_words_apart(edit, document.source);
    }
    Some(placed)
}

fn source_of(edit: Edit, document: Document) -> Option<Bytes> {
    let Span { start, end } = match edit.place {
        Place::Source(source) => return Some(source.start..source.end),
        Place::Sql(sql) => sql,
    };
    let next_byte = edit.leans_forward.then(|| document.map.literal_range(start..start + 1)).flatten();
    next_byte.map(|next| next.start..next.start).or_else(|| document.map.literal_range(start..end))
}

/// Adds a space at each end where the edit would join two words that were apart, make a comment of two signs,
/// or write `!=-`, which is one operator to PostgreSQL.
fn keep_words_apart(edit: &mut SourceEdit, source: &str) {
    let (start, end) = (edit.source.start as usize, edit.source.end as usize);
    let joins = |left: &str, right: &str| {
        (left.ends_with(is_word_part) && right.starts_with(is_word_part))
            || (left.ends_with('-') && right.starts_with('-'))
            || (left.ends_with("!=") && right.starts_with(['+', '-']))
    };
    let was_apart = |offset: usize| !joins(&source[..offset], &source[offset..]);
    let first = if edit.text.is_empty() { &source[end..] } else { &edit.text };
    if was_apart(start) && joins(&source[..start], first) {
        edit.text.insert(0, ' ');
    }
    if was_apart(end) && joins(&edit.text, &source[end..]) {
        edit.text.push(' ');
    }
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
