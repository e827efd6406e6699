//! Cuts a large text into runs of whole statements, so that memory grows with the longest statement and not
//! with the text.
//!
//! A cut lies only where it changes no finding: at empty lines, as many as the layout rules accept, between
//! the end of a top-level statement's line and an unindented line.

use std::iter::from_fn;
use std::ops::Range;

use sqllint_syntax::{Kind, Lexeme, Segment, Symbol, Tree};
use sqllint_text::with_line_feeds;

use crate::Linter;
use crate::line_ends::line_breaks;

#[derive(Clone, Copy, Debug)]
pub(crate) struct RunSizes {
    /// A text of up to this many bytes is not cut. Finding the cuts takes one more parse.
    pub(crate) largest_whole: usize,
    /// The bytes in which a cut is looked for first.
    pub(crate) window: usize,
}

impl Default for RunSizes {
    fn default() -> Self {
        Self { largest_whole: 8 << 20, window: 1 << 18 }
    }
}

pub(crate) struct Run<'s> {
    pub(crate) statements: &'s str,
    /// What lies between this run and the next.
    pub(crate) empty_lines: &'s str,
    pub(crate) ends_file: bool,
}

/// One run or more. A template is never cut.
pub(crate) fn runs<'s>(linter: &Linter, text: &'s str) -> impl Iterator<Item = Run<'s>> {
    let is_whole = text.len() <= linter.mode.run_sizes.largest_whole || linter.templater.is_templated(text);
    let mut rest = Some(text);
    from_fn(move || {
        let text = rest.take()?;
        let Some(cut) = (!is_whole).then(|| first_cut(linter, text)).flatten() else {
            return Some(Run { statements: text, empty_lines: "", ends_file: true });
        };
        rest = Some(&text[cut.end..]);
        Some(Run { statements: &text[..cut.start], empty_lines: &text[cut], ends_file: false })
    })
}

/// The window doubles until it holds a cut, which keeps the total time linear.
fn first_cut(linter: &Linter, text: &str) -> Option<Range<usize>> {
    let windows = (0..).map(|doublings| linter.mode.run_sizes.window << doublings);
    windows
        .take_while(|&window| window < text.len())
        .find_map(|window| last_cut(linter, &linter.parse(&text[..text.floor_char_boundary(window)])))
}

/// `tree` is that of a window, which may end anywhere.
fn last_cut(linter: &Linter, tree: &Tree) -> Option<Range<usize>> {
    let limit = trusted_length(tree)?;
    let top_level = tree.root().descendants_until(|segment| segment.kind() != Kind::BATCH);
    let mut has_own_delimiter = false;
    let cuts = top_level.take_while(|segment| segment.span().start <= limit).filter_map(|segment| {
        let cut = if has_own_delimiter { None } else { cut_before(segment, linter) };
        has_own_delimiter = sets_own_delimiter(segment).unwrap_or(has_own_delimiter);
        cut
    });
    cuts.last()
}

/// How far a window reads as the whole text does. What follows a statement that the window's end has broken may
/// be the inside of that statement. Until their end is in sight, the rows of a `COPY` are taken for SQL, and the
/// `BEGIN` of a block may be taken for that of a transaction.
fn trusted_length(tree: &Tree) -> Option<u32> {
    let last_token = tree.tokens().last()?.span.start;
    let broken = tree.errors().iter().find(|error| error.span.end >= last_token).map(|error| error.statement);
    let since_client_line = tree.tokens().rsplit(|token| token.lexeme == Lexeme::ClientLine).next()?;
    let open_copy =
        since_client_line.iter().find(|token| token.symbol == Symbol::STDIN).map(|stdin| stdin.span);
    let open_block =
        tree.root().children().find(|&statement| is_unterminated_begin(statement)).map(Segment::span);
    Some(
        [broken, open_copy, open_block]
            .into_iter()
            .flatten()
            .map(|doubt| doubt.start)
            .fold(last_token, u32::min),
    )
}

fn is_unterminated_begin(statement: Segment) -> bool {
    statement.text().eq_ignore_ascii_case("begin")
        && !statement.next_sibling().is_some_and(|next| next.is(Kind::STATEMENT_TERMINATOR))
}

/// For a `DELIMITER` line: whether it chooses another one than `;`, which a new run would not know.
fn sets_own_delimiter(segment: Segment) -> Option<bool> {
    let mut words = segment.text().split_whitespace();
    let is_client_line = segment.leaves().next()?.token()?.lexeme == Lexeme::ClientLine;
    (is_client_line && words.next()?.eq_ignore_ascii_case("delimiter")).then(|| words.next() != Some(";"))
}

fn cut_before(segment: Segment, linter: &Linter) -> Option<Range<usize>> {
    let (tree, first) = (segment.tree(), segment.token_range().start);
    let previous = tree.leaf(first.checked_sub(1)?);
    let is_client_line = |index: usize| tree.tokens()[index].lexeme == Lexeme::ClientLine;
    let is_between_statements = segment.is_any(&[Kind::STATEMENT, Kind::UNPARSABLE])
        && !is_client_line(first)
        && (is_client_line(first - 1)
            || previous.is(Kind::STATEMENT_TERMINATOR)
            || starts_batch(segment)
            || is_amid_statements(segment));
    let gap = Some(tree.gap(first)).filter(|_| is_between_statements)?;
    let line_end = tree.slice(gap).trim_start_matches([' ', '\t']);
    let empty_lines = ["\r\n", "\n", "\r"].iter().find_map(|end| line_end.strip_prefix(end))?;
    let next_line = empty_lines.trim_start_matches(['\r', '\n']);
    let cut = gap.end as usize - empty_lines.len()..gap.end as usize - next_line.len();
    let options = &linter.config.rules.layout_newlines;
    let most =
        options.maximum_empty_lines_between_statements.min(options.maximum_empty_lines_between_batches);
    let count = line_breaks(&with_line_feeds(&tree.text()[cut.clone()])) as u32;
    let is_accepted = (options.minimum_empty_lines_between_statements..=most).contains(&count);
    (is_accepted && !next_line.starts_with(char::is_whitespace)).then_some(cut)
}

fn starts_batch(segment: Segment) -> bool {
    segment.parent().is_some_and(|batch| batch.is(Kind::BATCH) && batch.first_child() == Some(segment))
}

/// Without terminators, only a statement that another one follows is sure to be whole, and no part of the one before.
fn is_amid_statements(segment: Segment) -> bool {
    let row = [segment.previous_sibling(), Some(segment), segment.next_sibling()];
    row.into_iter().all(|segment| segment.is_some_and(|segment| segment.is(Kind::STATEMENT)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Config;

    fn linter(config: &str, run_sizes: RunSizes) -> Linter {
        let config = Config::parse(&format!("[sqllint]\nwarn_unused_ignores = True\n{config}")).unwrap();
        let mut linter = Linter::new(config).unwrap().with_edits();
        linter.mode.run_sizes = run_sizes;
        linter
    }

    /// Whatever the window, cutting changes neither the violations nor the fixed text.
    fn assert_cuts_change_nothing(config: &str, text: &str) {
        let whole = linter(config, RunSizes::default());
        let (violations, fixed) = (whole.lint(text, None), whole.fix(text, None));
        assert!(fixed.text.is_some());
        for window in (20..120).step_by(7) {
            let cutting = linter(config, RunSizes { largest_whole: 0, window });
            assert!(runs(&cutting, text).count() > 1);
            assert_eq!(cutting.lint(text, None), violations, "window {window}");
            let fixed_in_runs = cutting.fix(text, None);
            assert_eq!((&fixed_in_runs.text, &fixed_in_runs.violations), (&fixed.text, &fixed.violations));
        }
    }

    #[test]
    fn habits_noqa_and_positions_carry_over() {
        let statements =
            "SELECT 'é;\nx' from a WHERE b != 1;\n\n-- next\nselect  1 where c <> 2;  \nselect from;\n";
        let text =
            format!("{statements}-- noqa: disable=CP01\n{0}-- noqa: enable=all\n{0}", statements.repeat(3));
        assert_cuts_change_nothing("", &text);
        assert_cuts_change_nothing("", &text.replace('\n', "\r\n"));
    }

    #[test]
    fn no_cut_lies_inside_a_block() {
        let block = "BEGIN\nSELECT 1;\nSELECT  2;\nSELECT 3;\nEND;\nSELECT 4;\n";
        assert_cuts_change_nothing("dialect = bigquery", &block.repeat(6));
        assert_cuts_change_nothing("dialect = tsql", &format!("{block}GO\n").repeat(6));
    }

    #[test]
    fn statements_without_terminators_are_cut_too() {
        let statements =
            "INSERT t VALUES (1,2)\nINSERT t\nSELECT  3\nIF 1 = 1\nPRINT 'a'\nELSE\nPRINT 'b'\nPRINT 'c'\n";
        assert_cuts_change_nothing("dialect = tsql", &statements.repeat(8));
    }

    #[test]
    fn no_cut_separates_a_client_command_from_what_it_governs() {
        let routine = "DELIMITER //\nSELECT 1//\nSELECT  2//\nDELIMITER ;\nSELECT 3;\nSELECT 4;\n";
        assert_cuts_change_nothing("dialect = mysql", &routine.repeat(6));
        let copy = "COPY t (a) FROM stdin;\nselect  1;\nselect  2;\n\\.\nSELECT  3;\n";
        assert_cuts_change_nothing("dialect = postgres", &copy.repeat(6));
    }
}
