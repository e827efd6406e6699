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
                // The client acts only on a `/` that is alone on its line. If this one is not, what is left might be.
                // If the one before is not, this one is needed.
                let own = batch.token_range();
                let slashes = &batch.tree().tokens()[own.start.saturating_sub(1)..own.end];
                if slashes.iter().all(|slash| slash.lexeme == Lexeme::Delimiter) {
                    edits.delete(line);
                }
                Safety::Unsafe
            });
    }
}
