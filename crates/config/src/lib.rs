//! Finds, merges and validates sqllint's configuration.
//!
//! Each source of settings (the compiled-in `sqlfmt.cfg`, a file, the command line, a file's inline comments)
//! is read into a layer of untyped text. A [`Config`] is the typed view of a stack of layers, in which a later
//! layer wins. A [`Resolver`] finds the stack for each folder.
//!
//! ```
//! let config = sqllint_config::Config::parse("[sqllint]\ndialect = postgres")?;
//! assert_eq!(config.core.dialect.name(), "postgres");
//! assert_eq!(config.core.max_line_length.get(), Some(80));
//! # Ok::<(), sqllint_config::Error>(())
//! ```

mod config;
mod diagnostic;
mod folders;
mod formats;
mod ignores;
mod layer;
mod options;
mod reader;
mod renamed;
mod resolver;
mod suggest;
mod value;

pub use config::{Config, Setting};
pub use diagnostic::{Error, Notice, Origin, Source};
pub use folders::{CONFIG_FILES, absolute};
pub use ignores::{IGNORE_FILES, Reached};
pub use options::core::{Category, Core, TemplaterName};
pub use options::indentation::{
    ImplicitIndents, IndentUnit, Indentation, ListWrapping, TemplateBlocksIndent, TrailingComments,
};
pub use options::layout::{
    Align, Alignment, Coordinates, Layout, LinePosition, Position, Spacing, Style, TypeLayout, Width,
};
pub use options::rules;
pub use resolver::{Resolver, Search};
pub use suggest::did_you_mean;
pub use value::{Kinds, Limit, Names, Pattern, Words};
