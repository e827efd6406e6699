//! A tree in one line for each statement, for tests and for writers of grammars.

use std::fmt;

use crate::{IndentCondition, IndentMark, IndentStep, Kind, Segment, Tree};

/// Prints nodes as `{kind …}`, keywords in capitals, other tokens as `text@kind`, and the indent marks that
/// count by default as `>>`, `>?` and `<<`.
pub struct Outline<'t>(pub &'t Tree<'t>);

impl fmt::Display for Outline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut marks = self.0.indents();
        self.0.root().children().try_for_each(|segment| {
            write_segment(f, segment, &mut marks)?;
            writeln!(f)
        })
    }
}

fn write_segment(f: &mut fmt::Formatter<'_>, segment: Segment, marks: &mut &[IndentMark]) -> fmt::Result {
    let kind = segment.kind();
    if kind == Kind::KEYWORD {
        return f.write_str(&segment.text().to_uppercase());
    }
    if segment.is_token() {
        return write!(f, "{}@{kind:?}", segment.text().replace('\n', "\\n"));
    }
    write!(f, "{{{kind:?}")?;
    for child in segment.children() {
        write_marks(f, segment, child.token_range().start, marks)?;
        f.write_str(" ")?;
        write_segment(f, child, marks)?;
    }
    write_marks(f, segment, segment.token_range().end, marks)?;
    f.write_str("}")
}

fn write_marks(
    f: &mut fmt::Formatter<'_>,
    parent: Segment,
    gap: usize,
    marks: &mut &[IndentMark],
) -> fmt::Result {
    use IndentCondition::{IndentedCtes, IndentedJoins, IndentedUsingOnNewline};
    while let [mark, rest @ ..] = *marks
        && (mark.parent, mark.gap as usize) == (parent.id(), gap)
    {
        *marks = rest;
        if !matches!(mark.condition, IndentedCtes | IndentedJoins | IndentedUsingOnNewline) {
            f.write_str(match mark.step {
                IndentStep::Indent => " >>",
                IndentStep::Implicit => " >?",
                IndentStep::Dedent => " <<",
            })?;
        }
    }
    Ok(())
}
