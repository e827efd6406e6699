//! The rules of sqllint, one folder for each group, and the frame that they run in.
//!
//! A rule is a file with a static [`Rule`] and a plain function, listed in its group's `RULES`. The `.yml`
//! beside it holds its [`Explanation`] and the examples that test it. `convention/coalesce.rs` is a short one
//! to start from.

mod frame;

mod aliasing;
mod ambiguous;
mod capitalisation;
mod convention;
mod jinja;
mod layout;
mod oracle;
mod postgres;
mod references;
mod structure;
mod tsql;

pub use frame::{
    Checker, Document, Example, Explanation, Finding, Fix, Habit, Purpose, Reach, Reporting, Rule, RuleSet,
    Safety, Selection,
};
pub use sqllint_reflow::SourceEdit;

/// Every rule, in the order of their codes, which is the order in which their fixes are made.
pub fn rules() -> impl Iterator<Item = &'static Rule> + Clone {
    [
        aliasing::RULES,
        ambiguous::RULES,
        capitalisation::RULES,
        convention::RULES,
        jinja::RULES,
        layout::RULES,
        oracle::RULES,
        postgres::RULES,
        references::RULES,
        structure::RULES,
        tsql::RULES,
    ]
    .into_iter()
    .flatten()
    .copied()
}
