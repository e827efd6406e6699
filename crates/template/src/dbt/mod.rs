//! The `dbt` templater: reads a project from its files, with no profile and no connection.

mod adapter;
mod config;
mod model;
mod project;
mod relation;
mod warehouse;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use self::model::{Model, ModelHost};
use self::project::Project;
use self::warehouse::Warehouse;
use crate::jinja::{Job, Scanner};
use crate::{DbtOptions, Rendered, SyntaxCheck, TemplateError};

/// Whether `env_var` may read the environment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Environment {
    Hidden,
    Visible,
}

/// What all models of a run share.
#[derive(Debug)]
struct Settings {
    options: DbtOptions,
    warehouse: Warehouse,
    scanner: Scanner,
}

/// A project, or what is wrong with its `dbt_project.yml`.
type Loaded = Result<Arc<Project>, String>;

/// What the files of one folder belong to.
#[derive(Clone, Debug, Default)]
struct Place {
    project: Option<Loaded>,
    /// The folder's path within the project.
    within: PathBuf,
    is_skipped: bool,
}

#[derive(Debug, Default)]
struct Cache {
    /// By the folder as it was given.
    places: FxHashMap<PathBuf, Arc<Place>>,
    /// By the folder with its links resolved. Most hold no project.
    projects: FxHashMap<PathBuf, Option<Loaded>>,
}

#[derive(Debug)]
pub(crate) struct DbtTemplater {
    settings: Arc<Settings>,
    cache: Mutex<Cache>,
    /// Serves the files that lie in no project.
    empty_project: std::sync::OnceLock<Arc<Project>>,
    /// A `project_dir` that holds no project.
    stray_project_dir: Option<PathBuf>,
}

impl DbtTemplater {
    pub(crate) fn new(mut options: DbtOptions) -> Self {
        let stray_project_dir = options.project_dir.take_if(|folder| !Project::is_in(folder));
        crate::context::read_literals(&mut options.context);
        let warehouse = Warehouse::of_dialect(&options.dialect);
        let settings = Arc::new(Settings { options, warehouse, scanner: Scanner::default() });
        Self {
            settings,
            cache: Mutex::default(),
            empty_project: std::sync::OnceLock::new(),
            stray_project_dir,
        }
    }

    pub(crate) fn scanner(&self) -> &Scanner {
        &self.settings.scanner
    }

    pub(crate) fn render<'s>(
        &self,
        source: &'s str,
        path: Option<&Path>,
        check: Option<SyntaxCheck>,
        environment: Environment,
    ) -> Rendered<'s> {
        let path = path.unwrap_or(Path::new("model.sql"));
        let place = self.place(path);
        let project = match place.project.clone() {
            Some(Ok(project)) => project,
            Some(Err(message)) => return Rendered::failed(TemplateError { source_range: 0..0, message }),
            None => self.empty_project.get_or_init(Arc::default).clone(),
        };
        let path = place.within.join(path.file_name().unwrap_or_default());
        let host = ModelHost(Arc::new(Model { settings: self.settings.clone(), project, path, environment }));
        let variant_limit = self.settings.options.variant_limit;
        Job { scanner: self.scanner(), host: &host, variant_limit, check }.render(source)
    }

    pub(crate) fn skips(&self, path: &Path) -> bool {
        self.place(path).is_skipped
    }

    pub(crate) fn notices(&self) -> Vec<String> {
        let cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let faults = cache.projects.values().flatten().flatten().flat_map(|project| project.faults());
        let mut notices: Vec<_> =
            faults.map(|fault| format!("Macros are opaque because of {fault}.")).collect();
        notices.sort();
        notices.extend(self.stray_project_dir.iter().map(|folder| {
            format!(
                "`project_dir` is {}, which has no dbt_project.yml: each file's nearest project is used.",
                folder.display()
            )
        }));
        if self.empty_project.get().is_some() {
            notices.push("Some files lie in no dbt project: their macros and variables are opaque.".into());
        }
        notices
    }

    fn place(&self, file: &Path) -> Arc<Place> {
        let folder = file.parent().unwrap_or(Path::new(""));
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(place) = cache.places.get(folder) {
            return place.clone();
        }
        let place = Arc::new(cache.locate(&resolved(folder), self.settings.options.project_dir.as_deref()));
        cache.places.insert(folder.to_owned(), place.clone());
        place
    }
}

impl Cache {
    /// Every project around a folder has a say in skipping it, since an installed package is a project too.
    fn locate(&mut self, folder: &Path, project_dir: Option<&Path>) -> Place {
        let around: Vec<_> =
            folder.ancestors().filter_map(|root| Some((root, self.project_at(root)?))).collect();
        let is_skipped = around.iter().any(|(_, project)| project.as_ref().is_ok_and(|it| it.skips(folder)));
        let root = project_dir.map(resolved).or_else(|| around.first().map(|(root, _)| root.to_path_buf()));
        let within = root.as_ref().and_then(|root| folder.strip_prefix(root).ok()).unwrap_or(Path::new(""));
        Place {
            project: root.as_ref().and_then(|root| self.project_at(root)),
            within: within.into(),
            is_skipped,
        }
    }

    fn project_at(&mut self, root: &Path) -> Option<Loaded> {
        let load = || Project::is_in(root).then(|| Project::load(root, root).map(Arc::new));
        self.projects.entry(root.to_owned()).or_insert_with(load).clone()
    }
}

/// A folder as an absolute path, without links if it exists.
fn resolved(folder: &Path) -> PathBuf {
    let folder = Path::new(".").join(folder);
    folder.canonicalize().or_else(|_| std::path::absolute(&folder)).unwrap_or(folder)
}
