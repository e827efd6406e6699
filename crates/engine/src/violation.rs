//! What linting reports.

use std::ops::Range;

use sqllint_rules::{Rule, Safety};

/// One thing that is wrong with a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub origin: Origin,
    /// What is wrong here. It may quote the text, control characters included.
    pub message: String,
    /// What to do about it.
    pub help: Option<&'static str>,
    /// Bytes of the text as it was given.
    pub span: Range<usize>,
    pub start: Position,
    /// Just past the last character.
    pub end: Position,
    /// A warning is shown, but fails no run.
    pub is_warning: bool,
    pub fix: Option<Fix>,
}

/// What found a violation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Rule(&'static Rule),
    /// `LXR`: text that is no SQL token.
    Lexer,
    /// `PRS`: a statement that does not parse, or a malformed `noqa`.
    Parser,
    /// `TMP`: a fault in a template.
    Templater,
    /// `NOQA`: a `noqa` comment that silences nothing.
    UnusedNoqa,
}

/// A place in a text, in characters. A line end is one character, whether it is `\n`, `\r\n` or `\r`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// From 1.
    pub line: u32,
    /// From 1.
    pub column: u32,
    /// From 0, at the start of the text.
    pub offset: u32,
}

/// The fix of one violation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    pub safety: Safety,
    /// In order. Empty unless the linter was made [`with_edits`](crate::Linter::with_edits).
    pub edits: Vec<Edit>,
}

/// New text for a part of the text, with that text's line ends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// Bytes of the text as it was given. Empty for an insertion.
    pub span: Range<usize>,
    pub start: Position,
    pub end: Position,
    pub text: String,
}

impl Violation {
    #[inline]
    pub fn code(&self) -> &'static str {
        self.origin.code()
    }

    /// The rule's name; empty if no rule found it.
    #[inline]
    pub fn name(&self) -> &'static str {
        self.origin.rule().map_or("", |rule| rule.name)
    }

    /// How safe its fix is, if it has one.
    #[inline]
    pub fn safety(&self) -> Option<Safety> {
        self.fix.as_ref().map(|fix| fix.safety)
    }
}

impl Origin {
    /// The origins that mean that some of the text could not be read.
    pub(crate) const ERRORS: [Self; 3] = [Self::Lexer, Self::Parser, Self::Templater];

    #[inline]
    pub fn code(self) -> &'static str {
        match self {
            Self::Rule(rule) => rule.code,
            Self::Lexer => "LXR",
            Self::Parser => "PRS",
            Self::Templater => "TMP",
            Self::UnusedNoqa => "NOQA",
        }
    }

    #[inline]
    pub fn rule(self) -> Option<&'static Rule> {
        match self {
            Self::Rule(rule) => Some(rule),
            _ => None,
        }
    }
}
