//! What running a rule gives: findings and fixes, placed in the source.
//!
//! A file may have a finding on every line, so their texts and edits lie in one arena, which is freed at once.

use sqllint_reflow::SourceEdit;
use sqllint_syntax::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Finding<'a> {
    /// Bytes of the source.
    pub span: Span,
    pub message: &'a str,
    pub fix: Option<Fix<'a>>,
    /// It lies partly in what a template printed, so it is not reported. Its fix, which edits only literal
    /// text, is still made in a file that has other fixes.
    pub is_hidden: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fix<'a> {
    pub safety: Safety,
    /// In order, with none touching the next. They may be left out unless they were asked for.
    pub edits: &'a [SourceEdit<'a>],
}

/// Whether one fix, in one place, can change what the statement does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Safety {
    /// The statement returns the same columns, in the same order, with the same rows.
    Safe,
    /// That could not be shown. Only `--unsafe-fixes` makes this fix.
    Unsafe,
}

impl Safety {
    pub(crate) fn safe_if(is_safe: bool) -> Self {
        if is_safe { Self::Safe } else { Self::Unsafe }
    }
}
