//! Finds the config of each folder.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::folders::{self, Folders, absolute, down_from_shared};
use crate::ignores::{Ignores, Reached};
use crate::layer::{CORE, Entry, Layer};
use crate::{Config, Error, Source, formats, renamed};

/// Where config is looked for.
#[derive(Clone, Debug, Default)]
pub struct Search {
    /// The absolute folder that relative paths start from.
    pub working_dir: PathBuf,
    pub home_dir: Option<PathBuf>,
    /// Folders with the user's own config, from the weakest to the strongest.
    pub user_dirs: Vec<PathBuf>,
    /// `--config`: a file that wins over all that are found.
    pub extra_file: Option<PathBuf>,
    /// `--ignore-local-config`: no file is read but `extra_file`.
    pub ignore_local_config: bool,
    /// Keys of `[sqllint]` with their values, which win over every file.
    pub overrides: Vec<(&'static str, String)>,
}

impl Search {
    /// A search from `working_dir`, with the user's folders taken from the environment.
    pub fn new(working_dir: PathBuf) -> Self {
        let home_dir = std::env::home_dir();
        let user_dirs = home_dir.as_deref().map(user_dirs).unwrap_or_default();
        Self { working_dir, home_dir, user_dirs, ..Self::default() }
    }
}

/// For each tool, the first of its usual folders that exists; then the home folder itself.
fn user_dirs(home: &Path) -> Vec<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let first_present = |tool: &str| {
        let candidates = [
            Some(home.join(".config")),
            variable("XDG_CONFIG_HOME"),
            cfg!(target_os = "macos").then(|| home.join("Library/Application Support")),
            variable("LOCALAPPDATA").map(|folder| folder.join(tool)),
        ];
        candidates.into_iter().flatten().map(|folder| folder.join(tool)).find(|folder| folder.is_dir())
    };
    ["sqlfluff", "sqllint"].into_iter().filter_map(first_present).chain([home.to_owned()]).collect()
}

/// Finds configs and ignore files, and reads each file once. To see changes on disk, make a new one.
///
/// Folders with the same files above them share one [`Config`], so `Arc::ptr_eq` tells configs apart.
#[derive(Debug)]
pub struct Resolver {
    search: Search,
    /// `extra_file` and `overrides`.
    top_layers: Vec<Arc<Layer>>,
    folders: Folders,
    ignores: Ignores,
    by_folder: FxHashMap<PathBuf, Arc<Config>>,
    /// Keyed by the addresses of the layers, which `folders` keeps alive.
    by_stack: FxHashMap<Vec<usize>, Arc<Config>>,
}

impl Resolver {
    /// Reads the search's `extra_file`, and nothing else yet.
    pub fn new(search: Search) -> Result<Self, Error> {
        let mut top_layers = Vec::new();
        if let Some(path) = &search.extra_file {
            let path = match (path.strip_prefix("~"), &search.home_dir) {
                (Ok(rest), Some(home)) => home.join(rest),
                _ => absolute(&search.working_dir, path),
            };
            top_layers.push(Arc::new(formats::file(&path, folders::read(&path)?)?));
        }
        let mut overrides = Layer::new(Source::CommandLine);
        for (key, text) in &search.overrides {
            overrides.insert(CORE, Entry::new(key, text, 0));
        }
        top_layers.push(Arc::new(renamed::migrate(overrides)?));
        Ok(Self {
            search,
            top_layers,
            folders: Folders::default(),
            ignores: Ignores::default(),
            by_folder: FxHashMap::default(),
            by_stack: FxHashMap::default(),
        })
    }

    pub fn working_dir(&self) -> &Path {
        &self.search.working_dir
    }

    /// The config of a file, which need not exist, before its inline comments.
    pub fn for_file(&mut self, path: &Path) -> Result<Arc<Config>, Error> {
        self.for_folder(path.parent().unwrap_or(path))
    }

    /// The config of the files directly in a folder.
    pub fn for_folder(&mut self, folder: &Path) -> Result<Arc<Config>, Error> {
        if let Some(config) = self.by_folder.get(folder) {
            return Ok(Arc::clone(config));
        }
        let layers = self.found_layers(&absolute(&self.search.working_dir, folder))?;
        let stack: Vec<usize> = layers.iter().map(|layer| Arc::as_ptr(layer).addr()).collect();
        let config = match self.by_stack.get(&stack) {
            Some(config) => Arc::clone(config),
            None => {
                Arc::new(Config::over_defaults(layers.into_iter().chain(self.top_layers.iter().cloned()))?)
            }
        };
        self.by_stack.insert(stack, Arc::clone(&config));
        self.by_folder.insert(folder.to_owned(), Arc::clone(&config));
        Ok(config)
    }

    /// The ignore file, or config file, whose pattern excludes the path.
    pub fn ignored_by(&mut self, path: &Path, reached: Reached) -> Result<Option<&Path>, Error> {
        let working_dir = &self.search.working_dir;
        self.ignores.matching(&absolute(working_dir, path), reached, working_dir, &mut self.folders)
    }

    /// The user's layers, then those of each folder from the outermost down to `folder`.
    ///
    /// The outermost is the one shared with the working directory, or, if that lies further out, the one just
    /// below the one shared with the home folder.
    fn found_layers(&mut self, folder: &Path) -> Result<Vec<Arc<Layer>>, Error> {
        let search = &self.search;
        if search.ignore_local_config {
            return Ok(Vec::new());
        }
        let from_working_dir = down_from_shared(folder, &search.working_dir);
        let from_home = down_from_shared(folder, search.home_dir.as_deref().unwrap_or(Path::new("")));
        let below_home = from_home.get(1..).unwrap_or_default();
        let chain = if below_home.len() > from_working_dir.len() { below_home } else { &from_working_dir };
        let user_dirs = search.user_dirs.iter().map(PathBuf::as_path).filter(|dir| !chain.contains(dir));
        let mut layers = Vec::new();
        for folder in user_dirs.chain(chain.iter().copied()) {
            layers.extend_from_slice(self.folders.layers(folder)?);
        }
        Ok(layers)
    }
}
