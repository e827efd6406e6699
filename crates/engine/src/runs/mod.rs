//! Cuts a large text into runs of whole statements, so that memory grows with the longest statement and not
//! with the text.

mod cut;
mod trust;

use std::borrow::Cow;
use std::iter::from_fn;

use memchr::memmem;
use sqllint_syntax::{Feature, Token, lex};

use self::cut::last_cut;
use self::trust::open_copy;
use crate::Linter;

#[derive(Clone, Copy, Debug)]
pub(crate) struct RunSizes {
    /// A text of up to this many bytes is not cut. Finding the cuts takes one more parse, which pays
    /// once the trees outgrow the processor's cache.
    pub(crate) largest_whole: usize,
    /// The bytes in which a cut is looked for first.
    pub(crate) window: usize,
}

impl Default for RunSizes {
    fn default() -> Self {
        Self { largest_whole: 1 << 20, window: 1 << 16 }
    }
}

pub(crate) struct Run<'s> {
    /// The lead-in, and whole lines of the file.
    pub(crate) text: Cow<'s, str>,
    /// A line with an empty comment. It stands for the runs before, so that no rule takes this one's first line for
    /// the file's. Empty in the first run.
    pub(crate) lead_in: &'static str,
    pub(crate) ends_file: bool,
}

/// One run or more. A template is never cut.
pub(crate) fn runs<'s>(linter: &Linter, text: &'s str) -> impl Iterator<Item = Run<'s>> {
    let is_whole = text.len() <= linter.mode.run_sizes.largest_whole || linter.templater.is_templated(text);
    let mut next = Some(("", text));
    from_fn(move || {
        let (lead_in, rest) = next.take()?;
        let cut = (!is_whole).then(|| first_cut(linter, rest)).flatten();
        let (lines, later) = rest.split_at(cut.unwrap_or(rest.len()));
        next = cut.map(|_| (lead_in_after(lines), later));
        let text = if lead_in.is_empty() { lines.into() } else { [lead_in, lines].concat().into() };
        Some(Run { text, lead_in, ends_file: cut.is_none() })
    })
}

fn lead_in_after(lines: &str) -> &'static str {
    match lines.as_bytes() {
        [.., b'\r', b'\n'] => "--\r\n",
        [.., b'\r'] => "--\r",
        _ => "--\n",
    }
}

/// The window grows fourfold until it holds a cut, which keeps the total time linear.
fn first_cut(linter: &Linter, text: &str) -> Option<usize> {
    let least = linter.mode.run_sizes.window;
    let mut window = least;
    while window < text.len() {
        let head = &text[..text.floor_char_boundary(window)];
        let tree = (window == least || may_end_statement(head, linter)).then(|| linter.parse(head));
        if let Some(cut) = tree.as_ref().and_then(|tree| last_cut(linter, tree)) {
            return Some(cut);
        }
        // Rows are one token once their end is in sight. Until then they would fill the memory with tokens.
        let rows_end = match tree.as_ref().and_then(open_copy) {
            Some(_) => window + memmem::find(&text.as_bytes()[window - 1..], br"\.")?,
            None => 0,
        };
        window = window.saturating_mul(4).max(rows_end + least);
    }
    None
}

/// A look at the tokens spares one huge statement the parses that would find no cut.
fn may_end_statement(text: &str, linter: &Linter) -> bool {
    let dialect = linter.config.core.dialect;
    dialect.has(Feature::OptionalTerminators) || lex(text, dialect).tokens.iter().any(Token::ends_statement)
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
        for window in 5..120 {
            let cutting = linter(config, RunSizes { largest_whole: 0, window });
            let cut_up: Vec<_> = runs(&cutting, text).map(|run| run.text).collect();
            assert!(cut_up.len() > 1);
            assert!(cutting.lint(text, None) == violations, "window {window} gives {cut_up:#?}");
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
        let routine = "CREATE PROCEDURE p AS\nSELECT 1;\nSELECT a + b FROM t;\nGO\n";
        assert_cuts_change_nothing("dialect = tsql", &routine.repeat(12));
    }

    #[test]
    fn a_comment_or_a_slash_may_end_the_line_before_a_cut() {
        assert_cuts_change_nothing("", &"SELECT  1; -- noqa: CP01\nSELECT 2; /* b\n   c */\n".repeat(8));
        assert_cuts_change_nothing("dialect = oracle", &"SELECT  1 FROM dual\n/\n".repeat(12));
    }

    #[test]
    fn a_cut_may_lie_before_an_indent_or_many_empty_lines() {
        let indented = "    SELECT a, b, c, d FROM t WHERE a = 1 AND b = 2;\n";
        let commented = format!("{indented}    -- note\n{indented}-- margin\n");
        let spread = "SELECT  1;\n\n\n\n\nSELECT 2;\n  \n\t\n \n\n";
        for (style, line_end) in [("default", "\n"), ("compact", "\r"), ("river", "\r\n")] {
            let config = format!("max_line_length = 48\n[sqllint:layout]\nstyle = {style}");
            for statements in [indented.repeat(8), commented.repeat(5), spread.repeat(8)] {
                assert_cuts_change_nothing(&config, &format!("BEGIN;\n{statements}").replace('\n', line_end));
            }
        }
    }

    #[test]
    fn comments_stay_in_their_batch() {
        let statements = "SELECT  1;\n-- one\n\n\n-- two\nSELECT 2;\nSELECT 3;\n";
        assert_cuts_change_nothing("dialect = tsql", &statements.repeat(6));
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
        let copy = "COPY t (a) FROM stdin;\nselect  1;\n\\N\nselect  2;\n\\.\nSELECT  3;\n";
        assert_cuts_change_nothing("dialect = postgres", &copy.repeat(6));
        let client_copy = copy.replace("COPY t (a) FROM stdin;", "\\copy t from stdin") + "SELECT 4;\n";
        assert_cuts_change_nothing("dialect = postgres", &client_copy.repeat(6));
        let terminated = "--#SET TERMINATOR ~\nSELECT 1;\nSELECT 2;\nSELECT 3~\n";
        assert_cuts_change_nothing("dialect = db2", &("SELECT  0;\n".repeat(50) + &terminated.repeat(6)));
    }
}
