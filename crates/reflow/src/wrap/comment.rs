//! A long line that ends in a comment is mended by giving the comment a line of its own.

use sqllint_config::TrailingComments;
use sqllint_syntax::{Dialect, lex};

use super::LongLine;
use crate::{Fix, Place};

pub(super) fn move_off_line(line: &LongLine, fix: &mut Fix) {
    let (layout, comment) = (line.layout, line.atoms.end - 1);
    let atom = layout.atom(comment);
    // A `noqa` speaks of the line that it is on, and a setting would come into force on a line of its own.
    if !atom.is_literal
        || ["noqa", "sqlfluff:", "sqllint:"].iter().any(|word| layout.text(comment).contains(word))
        || line.indent.width() + atom.width() > line.limit
        || is_command_when_alone(layout.text(comment), layout.tree.dialect())
    {
        return;
    }
    match layout.config.indentation.trailing_comments {
        TrailingComments::After => fix.start_line(comment, line.indent),
        TrailingComments::Before if is_code_above(line, layout.text(comment)) => {}
        TrailingComments::Before => {
            fix.bring(Place::of_atom(comment), line.start);
            fix.insert_newline(line.start);
            fix.insert_blank(line.start, line.indent);
            fix.remove_blanks(comment);
        }
    }
}

/// As a notebook's `-- COMMAND ----------` is.
fn is_command_when_alone(comment: &str, dialect: Dialect) -> bool {
    !lex(comment, dialect).tokens.is_empty()
}

/// MySQL's `--note` is a comment only between statements.
fn is_code_above(line: &LongLine, comment: &str) -> bool {
    let tree = line.layout.tree;
    let before = &tree.tokens()[..line.layout.atom(line.atoms.start).gap()];
    before.last().is_some_and(|token| !token.ends_statement())
        && lex(&format!("1\n{comment}"), tree.dialect()).tokens.len() > 1
}
