//! CV06: where the semicolon after a statement stands.

use sqllint_syntax::{Kind, Segment, Span, Symbol, Tree, lex};

use crate::frame::batches::statement_holders;
use crate::frame::{Check, Context, Edits, Place, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV06",
    name: "convention.terminator",
    groups: &["convention"],
    aliases: &["L052"],
    summary: "End each statement with a semicolon in the same place.",
    yml: include_str!("terminator.yml"),
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let options = &cx.config().rules.convention_terminator;
    let wants_own_line = |statement: Segment| options.multiline_newline && !is_one_line_statement(statement);
    for holder in statement_holders(cx.tree()) {
        for semicolon in holder.children().filter(|child| is_semicolon(*child)) {
            match semicolon.previous_sibling() {
                // What stands on a client's line, or after a broken statement, may be read as a part of it.
                Some(before) if before.is(Kind::UNPARSABLE) || ends_in_client_line(before) => {}
                Some(statement) if wants_own_line(statement) => check_own_line(semicolon, cx),
                None if holder.is(Kind::BATCH) => {}
                _ => check_same_line(semicolon, cx),
            }
        }
    }
    if options.require_final_semicolon
        && cx.document().ends_file
        && let Some(last) = last_statement(cx.tree()).filter(|&last| !is_terminated(last))
    {
        report_missing(last, wants_own_line(last), cx);
    }
}

fn check_same_line(semicolon: Segment, cx: &Context) {
    let (tree, gap) = (cx.tree(), gap_before(semicolon));
    let last_comment = tree.comments_within(gap).last();
    let ends_in_code =
        last_comment.is_some_and(|comment| comment.span.end == gap.end && tree.is_directive(comment));
    if !gap.is_empty() && !ends_in_code {
        cx.report(point(gap.start), format_args!("Put the semicolon right after the statement."))
            .fix(|edits| move_semicolon(semicolon, gap.start, ";", edits, cx));
    }
}

fn check_own_line(semicolon: Segment, cx: &Context) {
    let (tree, gap) = (cx.tree(), gap_before(semicolon));
    let comment = line_comment_in(gap, tree);
    if tree.slice(Span { start: comment.map_or(gap.start, |comment| comment.end), end: gap.end }) == "\n" {
        return;
    }
    let is_on_last_line = !tree.slice(gap).contains('\n');
    let comment_after =
        || line_comment_in(tree.gap(semicolon.token_range().end), tree).filter(|_| is_on_last_line);
    let line_end = comment.or_else(comment_after).unwrap_or(point(gap.start));
    cx.report(
        line_end,
        format_args!("Put the semicolon on its own line after a statement of several lines."),
    )
    .fix(|edits| move_semicolon(semicolon, line_end.end, "\n;", edits, cx));
}

/// Takes the semicolon away, with the white space before it, and writes `text` at `offset`.
fn move_semicolon(semicolon: Segment, offset: u32, text: &str, edits: &mut Edits, cx: &Context) -> Safety {
    let (tree, gap, end) = (semicolon.tree(), gap_before(semicolon), semicolon.span().end);
    if would_wake_command(gap, tree) {
        return Safety::Unsafe;
    }
    let comments = tree.comments_within(gap);
    let start = comments.last().map_or(gap.start, |comment| comment.span.end);
    let rest = tree.text()[end as usize..].trim_start_matches([' ', '\t']);
    let follows_line_comment =
        comments.last().is_some_and(|comment| !comment.is_block && offset < comment.span.end);
    let would_comment_out = follows_line_comment && !rest.is_empty() && !rest.starts_with('\n');
    edits.insert(offset, text);
    edits.replace(Span { start, end }, if would_comment_out { "\n" } else { "" });
    Safety::safe_if(!may_hold_code(gap, cx))
}

fn report_missing(statement: Segment, wants_own_line: bool, cx: &Context) {
    let tree = cx.tree();
    let gap = tree.gap(statement.token_range().end);
    let batch = statement.parent().filter(|parent| parent.is(Kind::BATCH));
    // Tags that print nothing come after this place, not before it.
    let last = statement.leaves().next_back().unwrap_or(statement);
    let end = Place::Source(point(cx.document().source_span(last.span()).end));
    let next_byte = Span { start: gap.start, end: gap.end.min(gap.start + 1) };
    let end = if cx.document().is_literal(next_byte) { end } else { next_byte.into() };
    let place = batch.and_then(Segment::last_child).map_or(end, Place::from);
    cx.report(place, format_args!("End the last statement with a semicolon.")).fix(|edits| {
        if would_wake_command(gap, tree) {
            return Safety::Unsafe;
        }
        match line_comment_in(gap, tree) {
            Some(comment) if wants_own_line => edits.insert(comment.end, "\n;"),
            _ => edits.replace(end, if wants_own_line { "\n;" } else { ";" }),
        }
        // SQL*Plus would run the statement at the semicolon, and again at the slash.
        let is_run_by_slash =
            statement.next_sibling().is_some_and(|next| next.is(Kind::SLASH_BUFFER_EXECUTOR));
        Safety::safe_if(!is_run_by_slash && !may_hold_code(gap, cx))
    });
}

fn last_statement<'t>(tree: &'t Tree<'t>) -> Option<Segment<'t>> {
    statement_holders(tree)
        .flat_map(|holder| holder.children_of(Kind::STATEMENT))
        .max_by_key(|last| last.id())
}

/// A line for the client, such as `DELIMITER ;`, needs no terminator.
fn is_terminated(statement: Segment) -> bool {
    let ends = [statement.leaves().next_back(), statement.next_sibling()];
    ends.into_iter().flatten().any(|end| end.is_any(&[Kind::STATEMENT_TERMINATOR, Kind::CLIENT_COMMAND]))
}

fn ends_in_client_line(segment: Segment) -> bool {
    segment.leaves().next_back().is_some_and(|last| last.is(Kind::CLIENT_COMMAND) || last.text() == "/")
}

fn is_semicolon(segment: Segment) -> bool {
    segment.is(Kind::STATEMENT_TERMINATOR) && segment.symbol() == Symbol::SEMICOLON
}

/// Line breaks inside a string do not count.
fn is_one_line_statement(segment: Segment) -> bool {
    let tree = segment.tree();
    segment.is(Kind::STATEMENT) && !segment.token_range().skip(1).any(|gap| tree.gap_has_newline(gap))
}

/// Whether the statement may go on in a gap: in a directive, or in another run of the template.
fn may_hold_code(gap: Span, cx: &Context) -> bool {
    let tree = cx.tree();
    cx.document().has_branches(gap)
        || tree.comments_within(gap).iter().any(|comment| tree.is_directive(comment))
}

/// Whether a comment in a gap would be a client's command after a semicolon, as a notebook's `-- MAGIC` is.
fn would_wake_command(gap: Span, tree: &Tree) -> bool {
    !tree.comments_within(gap).is_empty()
        && lex(&format!(";{}", tree.slice(gap)), tree.dialect()).tokens.len() > 1
}

/// The line comment on the first line of a gap.
fn line_comment_in(gap: Span, tree: &Tree) -> Option<Span> {
    let comment = tree.comments_within(gap).iter().find(|comment| !comment.is_block)?.span;
    (!tree.slice(Span { start: gap.start, end: comment.start }).contains('\n')).then_some(comment)
}

fn gap_before(segment: Segment) -> Span {
    segment.tree().gap(segment.token_range().start)
}

fn point(offset: u32) -> Span {
    Span { start: offset, end: offset }
}
