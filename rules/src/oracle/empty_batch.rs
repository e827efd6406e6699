//! OR01: a `/` with nothing new to run.

use sqllint_syntax::{Dialect, Kind, Lexeme, Segment};

use crate::frame::batches::empty_batch;
use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "OR01",
    name: "oracle.empty_batch",
    groups: &["oracle"],
    summary: "Remove a / that has nothing new to run.",
    yml: include_str!("empty_batch.yml"),
    is_enabled: |config| config.core.dialect.inherits(Dialect::ORACLE),
    check: Check::Each(&[Kind::BATCH], check),
    ..Rule::DEFAULT
};

fn check(batch: Segment, cx: &Context) {
    if let Some(line) = empty_batch(batch, Kind::SLASH_BUFFER_EXECUTOR) {
        cx.report(batch, format_args!("This `/` ends an empty batch, and runs the last statement again."))
            .fix(|edits| {
                // Where it shares its line, what is left might stand alone, and then be run.
                if batch
                    .leaves()
                    .all(|slash| slash.token().is_some_and(|token| token.lexeme == Lexeme::Delimiter))
                {
                    edits.delete(line);
                }
                Safety::Unsafe
            });
    }
}
