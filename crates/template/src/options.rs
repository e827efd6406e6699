//! What the caller can configure.

use std::path::PathBuf;

/// Which templater reads the source, with its settings.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Options {
    /// The source is the SQL.
    #[default]
    Raw,
    Jinja(JinjaOptions),
    Dbt(DbtOptions),
    Placeholder(PlaceholderOptions),
    Python(PythonOptions),
}

/// A value in a templater's context.
#[derive(Clone, Debug, PartialEq)]
pub enum ContextValue {
    None,
    Bool(bool),
    Integer(i64),
    Float(f64),
    /// Jinja and Python read text that is a Python literal, such as `['a', 'b']`, as that value.
    Text(String),
    List(Vec<ContextValue>),
    Tuple(Vec<ContextValue>),
    Map(Context),
}

/// Named values, in the order of the config.
pub type Context = Vec<(String, ContextValue)>;

/// Settings of the `jinja` templater. Paths are absolute or relative to the working directory.
#[derive(Clone, Debug, PartialEq)]
pub struct JinjaOptions {
    pub context: Context,
    /// Jinja texts that define macros.
    pub macros: Vec<String>,
    pub load_macros_from_path: Vec<PathBuf>,
    pub exclude_macros_from_path: Vec<PathBuf>,
    pub loader_search_path: Vec<PathBuf>,
    /// A folder of Python modules. They are not run: what they define is opaque.
    pub library_path: Option<PathBuf>,
    pub apply_dbt_builtins: bool,
    /// `ignore = templating`: an undefined name stands for itself, and is no error.
    pub ignore_templating: bool,
    /// `render_variant_limit`: the most renderings of one file.
    pub variant_limit: usize,
    pub delimiters: Delimiters,
}

impl Default for JinjaOptions {
    fn default() -> Self {
        Self {
            context: Context::new(),
            macros: Vec::new(),
            load_macros_from_path: Vec::new(),
            exclude_macros_from_path: Vec::new(),
            loader_search_path: Vec::new(),
            library_path: None,
            apply_dbt_builtins: true,
            ignore_templating: false,
            variant_limit: 5,
            delimiters: Delimiters::default(),
        }
    }
}

/// The texts that open and close Jinja's tags, named as in the config.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Delimiters {
    pub variable_start_string: String,
    pub variable_end_string: String,
    pub block_start_string: String,
    pub block_end_string: String,
    pub comment_start_string: String,
    pub comment_end_string: String,
}

impl Default for Delimiters {
    fn default() -> Self {
        Self {
            variable_start_string: "{{".into(),
            variable_end_string: "}}".into(),
            block_start_string: "{%".into(),
            block_end_string: "%}".into(),
            comment_start_string: "{#".into(),
            comment_end_string: "#}".into(),
        }
    }
}

/// Settings of the `dbt` templater.
#[derive(Clone, Debug, PartialEq)]
pub struct DbtOptions {
    /// The folder of `dbt_project.yml`. If unset, it is the nearest such folder above each file.
    pub project_dir: Option<PathBuf>,
    /// The value of `target.name`.
    pub target: Option<String>,
    /// The name of the SQL dialect, which decides `target.type` and what `adapter.dispatch` picks.
    pub dialect: String,
    /// Variables that override those of the project, as `--vars` does.
    pub context: Context,
    /// `render_variant_limit`: the most renderings of one file.
    pub variant_limit: usize,
}

impl Default for DbtOptions {
    fn default() -> Self {
        Self {
            project_dir: None,
            target: None,
            dialect: "ansi".into(),
            context: Context::new(),
            variant_limit: 5,
        }
    }
}

/// Settings of the `placeholder` templater. Exactly one of the style and the regex must be set.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlaceholderOptions {
    pub param_style: Option<String>,
    pub param_regex: Option<String>,
    /// The SQL for each parameter, by name or by position. A parameter without one stands for its name.
    pub context: Context,
}

/// Settings of the `python` templater.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PythonOptions {
    pub context: Context,
    /// `ignore = templating`: an undefined name stands for itself, and is no error.
    pub ignore_templating: bool,
}
