//! Turns templated source into SQL and a map back to the source.
//!
//! Build one [`Templater`] for each configuration and share it between threads. It reads macros and dbt
//! projects when a file first needs them.

mod context;
mod coverage;
mod data;
mod dbt;
mod files;
mod jinja;
mod map_builder;
mod options;
mod placeholder;
mod python;
mod rendered;
mod source_map;
mod stand_in;

use std::path::Path;

pub use coverage::Coverage;
pub use options::{
    Context, ContextValue, DbtOptions, Delimiters, JinjaOptions, Options, PlaceholderOptions, PythonOptions,
};
pub use rendered::{OptionsError, Rendered, Rendering, Tag, TagKind, TemplateError};
pub use source_map::{BlockId, Bytes, Slice, SliceKind, SourceMap};

use crate::dbt::{DbtTemplater, Environment};
use crate::jinja::JinjaTemplater;
use crate::placeholder::PlaceholderTemplater;
use crate::python::PythonTemplater;

/// Gives the offset of the first syntax error in a SQL text, if it has one.
pub type SyntaxCheck<'a> = &'a dyn Fn(&str) -> Option<u32>;

/// Renders sources under one set of [`Options`].
#[derive(Debug)]
pub struct Templater(Kind);

#[derive(Debug)]
enum Kind {
    Raw,
    Jinja(Box<JinjaTemplater>),
    Dbt(DbtTemplater),
    Placeholder(PlaceholderTemplater),
    Python(PythonTemplater),
}

impl Templater {
    /// Checks the options. Reads no file.
    pub fn new(options: Options) -> Result<Self, OptionsError> {
        Ok(Self(match options {
            Options::Raw => Kind::Raw,
            Options::Jinja(options) => Kind::Jinja(Box::new(JinjaTemplater::new(options)?)),
            Options::Dbt(options) => Kind::Dbt(DbtTemplater::new(options)),
            Options::Placeholder(options) => Kind::Placeholder(PlaceholderTemplater::new(options)?),
            Options::Python(options) => Kind::Python(PythonTemplater::new(options)),
        }))
    }

    /// Whether the source may hold anything to render. If not, it is its own SQL.
    pub fn is_templated(&self, source: &str) -> bool {
        match &self.0 {
            Kind::Raw => false,
            Kind::Jinja(templater) => templater.scanner.has_tag(source),
            Kind::Dbt(templater) => templater.scanner().has_tag(source),
            Kind::Placeholder(templater) => templater.has_parameter(source),
            Kind::Python(_) => memchr::memchr2(b'{', b'}', source.as_bytes()).is_some(),
        }
    }

    /// Renders the source of the file at `path`, which need not exist.
    ///
    /// `check` is called only for SQL that rests on a guess, to find stand-ins and branches that fit.
    pub fn render<'s>(
        &self,
        source: &'s str,
        path: Option<&Path>,
        check: Option<SyntaxCheck>,
    ) -> Rendered<'s> {
        self.render_in(Environment::Hidden, source, path, check)
    }

    /// Renders a source to be shown rather than linted. Only here does dbt's `env_var` read the environment.
    pub fn preview<'s>(
        &self,
        source: &'s str,
        path: Option<&Path>,
        check: Option<SyntaxCheck>,
    ) -> Rendered<'s> {
        self.render_in(Environment::Visible, source, path, check)
    }

    /// Whether the file is no source of its dbt project: build output, an installed package or a macro file.
    pub fn skips(&self, path: &Path) -> bool {
        matches!(&self.0, Kind::Dbt(templater) if templater.skips(path))
    }

    /// What the user should be told once, after a run: that Python is not run, or that a macro file is broken.
    pub fn notices(&self) -> Vec<String> {
        match &self.0 {
            Kind::Jinja(templater) => templater.notices(),
            Kind::Dbt(templater) => templater.notices(),
            _ => Vec::new(),
        }
    }

    fn render_in<'s>(
        &self,
        environment: Environment,
        source: &'s str,
        path: Option<&Path>,
        check: Option<SyntaxCheck>,
    ) -> Rendered<'s> {
        match (&self.0, self.is_templated(source)) {
            (Kind::Raw, _) | (_, false) => Rendered::plain(source),
            (Kind::Jinja(templater), _) => templater.render(source, check),
            (Kind::Dbt(templater), _) => templater.render(source, path, check, environment),
            (Kind::Placeholder(templater), _) => templater.render(source),
            (Kind::Python(templater), _) => templater.render(source),
        }
    }
}
