//! Lints and fixes one SQL text.
//!
//! ```
//! use sqllint_engine::{Config, Linter};
//!
//! let config = Config::parse("[sqllint]\ndialect = postgres\nrules = capitalisation, convention\n")?;
//! let linter = Linter::new(config)?;
//! let sql = "SELECT id from parcels WHERE weight = NULL\n";
//!
//! let violations = linter.lint(sql, None);
//! let found: Vec<_> = violations.iter().map(|found| (found.code(), found.start.column)).collect();
//! assert_eq!(found, [("CP01", 11), ("CV05", 37)]);
//!
//! // `IS NULL` would select other rows, so that fix waits for `unsafe_fixes = True`.
//! let fixed = linter.fix(sql, None);
//! assert_eq!(fixed.text.as_deref(), Some("SELECT id FROM parcels WHERE weight = NULL\n"));
//! assert_eq!(fixed.violations.len(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The engine writes no file and prints nothing; only a templater reads files. To take SQL nested to the
//! parser's limit, call it on a thread with [`STACK_SIZE`] bytes of stack.
//!
//! What these pages show keeps working in later versions. Hidden items, and the other `sqllint-` crates, serve the
//! command line and may change.

mod analysis;
mod codes;
mod errors;
mod fix;
mod line_ends;
mod linter;
mod locator;
mod manual;
mod noqa;
mod report;
mod runs;
mod silencing;
mod size;
mod variants;
mod violation;

pub use fix::{Breach, Fixed, Refusal};
pub use linter::Linter;
pub use manual::{explain, reference};
pub use size::Size;
pub use sqllint_config::Config;
pub use sqllint_rules::{Example, Explanation, Rule, Safety, Selection, rules};
pub use sqllint_syntax::STACK_SIZE;
pub use sqllint_template::OptionsError;
pub use sqllint_text::with_line_feeds;
pub use violation::{Edit, Fix, Origin, Position, Violation};
