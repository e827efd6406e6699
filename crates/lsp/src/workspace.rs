//! The client's folders, and the configs and linters that have been read in them.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use sqllint_config::{Config, Error, Origin, Reached, Resolver, Search, Source};
use sqllint_engine::{Linter, OptionsError};

pub(crate) struct Workspace {
    search: Search,
    pub(crate) folders: Vec<PathBuf>,
    /// By the folder that stands for the command line's working directory.
    resolvers: HashMap<PathBuf, Resolver>,
    /// One for each config of a folder.
    linters: Vec<Arc<Linter>>,
}

impl Workspace {
    pub(crate) fn new(search: Search) -> Self {
        Self { search, folders: Vec::new(), resolvers: HashMap::new(), linters: Vec::new() }
    }

    /// Drops all that was read from disk.
    pub(crate) fn forget(&mut self) {
        self.resolvers.clear();
        self.linters.clear();
    }

    /// The linter for a text, with its inline settings. `None` if the file is ignored.
    pub(crate) fn linter_for(
        &mut self,
        path: Option<&Path>,
        text: &str,
    ) -> Result<Option<Arc<Linter>>, Error> {
        let Some(config) = self.config_for(path)? else { return Ok(None) };
        let linter = self.linter_of(config)?;
        if path.is_some_and(|path| linter.skips(path)) {
            return Ok(None);
        }
        let Some(inline) = linter.config().with_inline(text, path)?.map(Arc::new) else {
            return Ok(Some(linter));
        };
        let linter = linter.reconfigured(Arc::clone(&inline)).map_err(|error| placed(&error, &inline))?;
        Ok(Some(Arc::new(linter)))
    }

    /// What there is to say about the config files and templates that have been read.
    pub(crate) fn notices(&self) -> impl Iterator<Item = String> {
        self.linters.iter().flat_map(|linter| {
            linter.config().notices().iter().map(ToString::to_string).chain(linter.notices())
        })
    }

    fn config_for(&mut self, path: Option<&Path>) -> Result<Option<Arc<Config>>, Error> {
        let resolver = match self.resolvers.entry(self.folder_of(path).to_owned()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(unknown) => {
                let search = Search { working_dir: unknown.key().clone(), ..self.search.clone() };
                unknown.insert(Resolver::new(search)?)
            }
        };
        match path {
            Some(path) if resolver.ignored_by(path, Reached::ByName)?.is_some() => Ok(None),
            Some(path) => resolver.for_file(path).map(Some),
            None => resolver.for_folder(Path::new("")).map(Some),
        }
    }

    /// The innermost folder that holds a file. A document outside them all counts to the first.
    fn folder_of(&self, path: Option<&Path>) -> &Path {
        let holding = self.folders.iter().filter(|folder| path.is_some_and(|path| path.starts_with(folder)));
        let innermost = holding.max_by_key(|folder| folder.as_os_str().len());
        innermost.or(self.folders.first()).unwrap_or(&self.search.working_dir)
    }

    fn linter_of(&mut self, config: Arc<Config>) -> Result<Arc<Linter>, Error> {
        if let Some(linter) = self.linters.iter().find(|linter| Arc::ptr_eq(linter.config(), &config)) {
            return Ok(Arc::clone(linter));
        }
        let linter = Arc::new(Linter::new(Arc::clone(&config)).map_err(|error| placed(&error, &config))?);
        self.linters.push(Arc::clone(&linter));
        Ok(linter)
    }
}

/// A fault in the templater's options, at the line that chose the templater.
fn placed(error: &OptionsError, config: &Config) -> Error {
    let origin =
        config.origin("core", "templater").unwrap_or(Origin { source: Source::Defaults, line: None });
    Error { origin, message: error.to_string() }
}
