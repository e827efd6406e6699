//! Where a cut changes no finding: after the line on which a top-level statement ends.

use sqllint_syntax::{Comment, Kind, Lexeme, Segment, Span, Tree};
use sqllint_text::with_line_feeds;

use super::trust::trusted_length;
use crate::Linter;

/// `tree` is that of a window, which may end anywhere.
pub(super) fn last_cut(linter: &Linter, tree: &Tree) -> Option<usize> {
    let limit = trusted_length(tree)?;
    let top_level = tree.root().descendants_until(|segment| segment.kind() != Kind::BATCH);
    let (mut candidates, mut has_own_delimiter) = (Vec::new(), false);
    for segment in top_level.take_while(|segment| segment.span().start <= limit) {
        if !has_own_delimiter {
            candidates.push(segment);
        }
        has_own_delimiter = sets_own_delimiter(segment).unwrap_or(has_own_delimiter);
    }
    candidates.into_iter().rev().find_map(|segment| cut_before(segment, linter))
}

/// For a `DELIMITER` line: whether it chooses another one than `;`, which a new run would not know.
fn sets_own_delimiter(segment: Segment) -> Option<bool> {
    let mut words = segment.text().split_whitespace();
    let is_client_line = segment.leaves().next()?.token()?.lexeme == Lexeme::ClientLine;
    (is_client_line && words.next()?.eq_ignore_ascii_case("delimiter")).then(|| words.next() != Some(";"))
}

fn cut_before(segment: Segment, linter: &Linter) -> Option<usize> {
    let (tree, first) = (segment.tree(), segment.token_range().start);
    let previous = tree.leaf(first.checked_sub(1)?);
    let is_client_line = |index: usize| tree.tokens()[index].lexeme == Lexeme::ClientLine;
    let is_between_statements = segment.is_any(&[Kind::STATEMENT, Kind::UNPARSABLE])
        // At the start of a run, a `GO` would end an empty batch.
        && !matches!(tree.tokens()[first].lexeme, Lexeme::ClientLine | Lexeme::Delimiter)
        && (is_client_line(first - 1)
            || previous.is(Kind::STATEMENT_TERMINATOR)
            || starts_batch(segment)
            || is_amid_statements(segment));
    let gap = Some(tree.gap(first)).filter(|_| is_between_statements)?;
    let line_end = after_trailing_comment(gap, tree).trim_start_matches([' ', '\t']);
    let lines = ["\r\n", "\n", "\r"].iter().find_map(|end| line_end.strip_prefix(end))?;
    is_judged_alike(&with_line_feeds(lines), segment, linter).then(|| gap.end as usize - lines.len())
}

/// Whether the lines before a statement get the same findings at the start of a run.
fn is_judged_alike(lines: &str, statement: Segment, linter: &Linter) -> bool {
    let options = &linter.config.rules.layout_newlines;
    let whole_lines = || lines.split_inclusive('\n').filter(|line| line.ends_with('\n'));
    let is_empty = |line: &&str| line.trim().is_empty();
    let is_spaced =
        whole_lines().take_while(is_empty).count() >= options.minimum_empty_lines_between_statements as usize;
    // At the start of a run they stand before the batch, where another maximum holds.
    let leaves_batch =
        statement.parent().is_some_and(|parent| parent.is(Kind::BATCH)) && !starts_batch(statement);
    let most =
        options.maximum_empty_lines_between_statements.min(options.maximum_empty_lines_between_batches);
    // A comment may line up with the line above it.
    let first_comment = lines.lines().find(|line| !is_empty(line));
    is_spaced
        && !(leaves_batch && whole_lines().filter(is_empty).count() > most as usize)
        && !first_comment.is_some_and(|line| line.starts_with(char::is_whitespace))
}

/// The gap without the comment on its first line, if it has one.
fn after_trailing_comment<'t>(gap: Span, tree: &Tree<'t>) -> &'t str {
    let is_trailing =
        |comment: &&Comment| !tree.slice(Span { end: comment.span.start, ..gap }).contains(['\n', '\r']);
    let comment = tree.comments_within(gap).first().filter(is_trailing);
    tree.slice(Span { start: comment.map_or(gap.start, |comment| comment.span.end), ..gap })
}

fn starts_batch(segment: Segment) -> bool {
    segment.parent().is_some_and(|batch| batch.is(Kind::BATCH) && batch.first_child() == Some(segment))
}

/// Without terminators, only a statement that another one follows is sure to be whole, and no part of the one before.
fn is_amid_statements(segment: Segment) -> bool {
    let row = [segment.previous_sibling(), Some(segment), segment.next_sibling()];
    row.into_iter().all(|segment| segment.is_some_and(|segment| segment.is(Kind::STATEMENT)))
}
