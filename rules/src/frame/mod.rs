//! What all rules share: how they are declared, selected and run, and how they report.

pub(crate) mod batches;
mod checker;
mod context;
mod document;
mod edits;
mod explanation;
mod finding;
pub(crate) mod identifiers;
mod placement;
mod rule;
mod rule_set;
pub(crate) mod sameness;
mod selection;

pub use checker::Checker;
pub(crate) use context::Context;
pub use context::{Habit, Purpose, Reporting};
pub use document::Document;
pub(crate) use document::Place;
pub(crate) use edits::Edits;
pub use explanation::{Example, Explanation};
pub use finding::{Finding, Fix, Safety};
pub(crate) use rule::Check;
pub use rule::{Reach, Rule};
pub use rule_set::RuleSet;
pub use selection::Selection;
