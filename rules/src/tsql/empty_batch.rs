//! TQ03: a `GO` with nothing to run.

use sqllint_syntax::{Dialect, Kind, Segment};

use crate::frame::batches::empty_batch;
use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "TQ03",
    name: "tsql.empty_batch",
    groups: &["tsql"],
    summary: "Remove a GO that has nothing to run.",
    yml: include_str!("empty_batch.yml"),
    is_enabled: |config| config.core.dialect.inherits(Dialect::TSQL),
    check: Check::Each(&[Kind::BATCH], check),
    ..Rule::DEFAULT
};

fn check(batch: Segment, cx: &Context) {
    if let Some(line) = empty_batch(batch, Kind::GO_STATEMENT) {
        cx.report(batch, format_args!("This `GO` ends an empty batch.")).fix(|edits| {
            edits.delete(line);
            Safety::Safe
        });
    }
}
