//! The `jinja` templater: templates that get their variables and macros from the config.

mod dbt_builtins;

use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use minijinja::Value;
use rustc_hash::FxHashMap;

use super::syntax::{Node, Scanner};
use super::{Host, Interpreter, Job, Library, Outcome, Policy, parse_text};
use crate::{JinjaOptions, OptionsError, Rendered, SyntaxCheck, context, files};

#[derive(Debug)]
pub(crate) struct JinjaTemplater {
    options: JinjaOptions,
    pub scanner: Scanner,
    library: OnceLock<Library>,
    /// The templates that have been included or imported, by name.
    loaded: Mutex<FxHashMap<String, Arc<[Node]>>>,
}

impl JinjaTemplater {
    pub(crate) fn new(mut options: JinjaOptions) -> Result<Self, OptionsError> {
        let scanner = Scanner::new(options.delimiters.clone());
        if !scanner.is_unambiguous() {
            return Err(OptionsError(
                "Jinja's delimiters must not be empty, and each tag must open differently.".into(),
            ));
        }
        if let Some(path) = options.load_macros_from_path.iter().find(|path| !path.exists()) {
            return Err(OptionsError(format!(
                "`load_macros_from_path` names {}, which does not exist.",
                path.display()
            )));
        }
        for text in &options.macros {
            parse_text(&scanner, text)
                .map_err(|cause| OptionsError(format!("The macro `{text}` has a fault on {cause}.")))?;
        }
        context::read_literals(&mut options.context);
        Ok(Self { options, scanner, library: OnceLock::new(), loaded: Mutex::default() })
    }

    pub(crate) fn render<'s>(&self, source: &'s str, check: Option<SyntaxCheck>) -> Rendered<'s> {
        Job { scanner: &self.scanner, host: self, variant_limit: self.options.variant_limit, check }
            .render(source)
    }

    pub(crate) fn notices(&self) -> Vec<String> {
        let python = self.options.library_path.iter().map(|path| {
            format!(
                "The Python in `library_path` ({}) is not run: what it defines is opaque.",
                path.display()
            )
        });
        let faults = self.library.get().into_iter().flat_map(Library::faults);
        python.chain(faults.map(|fault| format!("Macros cannot be loaded from {fault}."))).collect()
    }

    fn library(&self) -> &Library {
        self.library.get_or_init(|| {
            let excluded = &self.options.exclude_macros_from_path;
            let is_wanted = |file: &Path| !excluded.iter().any(|path| files::is_within(file, path));
            let mut library = Library::new(self.scanner.clone());
            for path in &self.options.load_macros_from_path {
                library.add_path(path, path, is_wanted);
            }
            for text in &self.options.macros {
                library.add("the config".into(), text.clone());
            }
            library
        })
    }

    fn load(&self, name: &str) -> Result<Option<Vec<Node>>, String> {
        let mut folders = self.options.loader_search_path.iter().chain(&self.options.load_macros_from_path);
        let found = folders.find_map(|folder| {
            let path = folder.join(name.trim_start_matches('/'));
            (files::is_within(&path, folder) && path.is_file()).then_some(path)
        });
        let parse = |path| files::read(path).and_then(|source| parse_text(&self.scanner, &source));
        found.as_deref().map(parse).transpose().map_err(|cause| format!("{name}: {cause}"))
    }
}

impl Host for JinjaTemplater {
    fn policy(&self) -> Policy {
        if self.options.ignore_templating { Policy::IgnoreUndefined } else { Policy::Report }
    }

    fn global(&self, interpreter: &mut Interpreter, name: &str) -> Outcome<Option<Value>> {
        if let Some(definition) = self.library().exported(interpreter, name)? {
            return Ok(Some(definition));
        }
        match context::get(&self.options.context, name) {
            Some(value) => interpreter.import(value).map(Some),
            None => Ok(self.options.apply_dbt_builtins.then(|| dbt_builtins::global(name)).flatten()),
        }
    }

    fn template(&self, name: &str) -> Outcome<Option<Arc<[Node]>>> {
        let mut loaded = self.loaded.lock().unwrap_or_else(PoisonError::into_inner);
        if !loaded.contains_key(name)
            && let Some(nodes) = self.load(name)?
        {
            loaded.insert(name.to_owned(), nodes.into());
        }
        Ok(loaded.get(name).cloned())
    }

    fn missing_attribute(&self, value: &Value) -> Option<Value> {
        (self.options.apply_dbt_builtins && value.as_str() == Some(dbt_builtins::VARIABLE))
            .then(|| value.clone())
    }

    fn has_foreign_code(&self) -> bool {
        self.options.library_path.is_some()
    }
}
