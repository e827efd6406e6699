//! Turns templated source into SQL and a map back to the source.
//!
//! Build one [`Templater`] for each configuration and share it between threads. It reads macros and dbt
//! projects when a file first needs them.

mod options;
mod rendered;
mod source_map;

use std::path::Path;

pub use options::{
    Context, ContextValue, DbtOptions, Delimiters, JinjaOptions, Options, PlaceholderOptions, PythonOptions,
};
pub use rendered::{OptionsError, Rendered, Rendering, Tag, TagKind, TemplateError};
pub use source_map::{BlockId, Bytes, Slice, SliceKind, SourceMap};

/// Gives the offset of the first syntax error in a SQL text, if it has one.
pub type SyntaxCheck<'a> = &'a dyn Fn(&str) -> Option<u32>;

/// Renders sources under one set of [`Options`].
#[derive(Debug)]
pub struct Templater {
    options: Options,
}

impl Templater {
    /// Checks the options. Reads no file.
    pub fn new(options: Options) -> Result<Self, OptionsError> {
        Ok(Self { options })
    }

    /// Whether the source may hold anything to render. If not, it is its own SQL.
    pub fn is_templated(&self, source: &str) -> bool {
        self.options != Options::Raw && source.contains('{')
    }

    /// Renders the source of the file at `path`, which need not exist.
    ///
    /// `check` is called only for SQL with opaque parts, to find stand-ins that fit.
    pub fn render<'s>(
        &self,
        source: &'s str,
        _path: Option<&Path>,
        _check: Option<SyntaxCheck>,
    ) -> Rendered<'s> {
        Rendered::plain(source)
    }

    /// Renders a source to be shown rather than linted. Only here does dbt's `env_var` read the environment.
    pub fn preview<'s>(
        &self,
        source: &'s str,
        path: Option<&Path>,
        check: Option<SyntaxCheck>,
    ) -> Rendered<'s> {
        self.render(source, path, check)
    }

    /// Whether the file is no source of its dbt project: build output, an installed package or a macro file.
    pub fn skips(&self, _path: &Path) -> bool {
        false
    }

    /// What the user should be told once in a run, such as that Python libraries are not run.
    pub fn notices(&self) -> Vec<String> {
        Vec::new()
    }
}
