//! The keys of `[sqllint:indentation]`.

use std::num::NonZeroU8;

use sqllint_syntax::IndentCondition;

use crate::value::Kinds;

options! {
    /// The keys of `[sqllint:indentation]`. `sqlfmt.cfg` explains each.
    Indentation {
        indent_unit: IndentUnit,
        tab_space_size: NonZeroU8,
        indented_joins: bool,
        indented_ctes: bool,
        indented_using_on: bool,
        indented_using_on_newline: bool,
        indented_on_contents: bool,
        indented_then: bool,
        indented_then_contents: bool,
        implicit_indents: ImplicitIndents,
        template_blocks_indent: TemplateBlocksIndent,
        skip_indentation_in: Kinds,
        skip_implicit_indents_in: Kinds,
        trailing_comments: TrailingComments,
        list_wrapping: ListWrapping,
        ignore_comment_lines: bool,
    }
}

impl Indentation {
    /// Whether an indent mark with this condition counts.
    #[inline]
    pub fn meets(&self, condition: IndentCondition) -> bool {
        match condition {
            IndentCondition::Always => true,
            IndentCondition::IndentedJoins => self.indented_joins,
            IndentCondition::IndentedCtes => self.indented_ctes,
            IndentCondition::IndentedUsingOn => self.indented_using_on,
            IndentCondition::IndentedUsingOnNewline => self.indented_using_on_newline,
            IndentCondition::NotIndentedUsingOnNewline => !self.indented_using_on_newline,
            IndentCondition::IndentedOnContents => self.indented_on_contents,
            IndentCondition::IndentedThen => self.indented_then,
            IndentCondition::IndentedThenContents => self.indented_then_contents,
        }
    }
}

choices! {
    /// What an indent is made of.
    IndentUnit { Space = "space", Tab = "tab" }

    /// Whether `WHERE a` may open an indent without a line break after the keyword.
    ImplicitIndents { Forbid = "forbid", Allow = "allow", Require = "require" }

    /// Whether the body of a template block is indented. `Force` does so even where blocks do not balance.
    TemplateBlocksIndent { Yes = "true", No = "false", Force = "force" }

    /// Where a comment goes when it makes its line too long.
    TrailingComments { Before = "before", After = "after" }

    /// How a list that is too long for its line is broken.
    ListWrapping { OnePerLine = "one_per_line", Fill = "fill" }
}
