//! A dbt project or an installed package: its `dbt_project.yml`, and its macros once they are needed.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::jinja::Library;
use crate::{Context, ContextValue, context, data, files};

const PROJECT_FILE: &str = "dbt_project.yml";

#[derive(Debug, Default)]
pub(super) struct Project {
    pub name: String,
    root: PathBuf,
    /// The folder of the project that is linted. Nothing outside it is read, whatever a setting or a link says.
    boundary: PathBuf,
    settings: Context,
    macros: OnceLock<Library>,
    packages: OnceLock<Vec<Arc<Project>>>,
}

impl Project {
    pub(super) fn is_in(folder: &Path) -> bool {
        folder.join(PROJECT_FILE).is_file()
    }

    pub(super) fn load(root: &Path, boundary: &Path) -> Result<Self, String> {
        let path = root.join(PROJECT_FILE);
        let fault = |cause: &str| format!("{} cannot be read: {cause}.", path.display());
        if !files::is_within(&path, boundary) {
            return Err(fault("it links to a file outside the project"));
        }
        let settings = match files::read(&path).and_then(|text| data::from_yaml(&text)) {
            Ok(ContextValue::Map(settings)) => settings,
            Ok(_) => return Err(fault("it is not a mapping")),
            Err(cause) => return Err(fault(&cause)),
        };
        let name =
            context::get(&settings, "name").and_then(ContextValue::as_text).unwrap_or_default().to_owned();
        Ok(Self { name, root: root.into(), boundary: boundary.into(), settings, ..Self::default() })
    }

    pub(super) fn setting(&self, key: &str) -> Option<&ContextValue> {
        context::get(&self.settings, key)
    }

    /// A variable. One that is set under the project's own name beats a global one.
    pub(super) fn variable(&self, name: &str) -> Option<&ContextValue> {
        let variables = self.setting("vars")?;
        variables.get(&self.name).and_then(|own| own.get(name)).or_else(|| variables.get(name))
    }

    /// The packages that `dispatch` is configured to search for the macros of a namespace.
    pub(super) fn search_order(&self, namespace: &str) -> Option<impl Iterator<Item = &str>> {
        let is_for_namespace = |entry: &&ContextValue| {
            entry.get("macro_namespace").and_then(ContextValue::as_text) == Some(namespace)
        };
        let entry = self.setting("dispatch")?.items().iter().find(is_for_namespace)?;
        Some(entry.get("search_order")?.items().iter().filter_map(ContextValue::as_text))
    }

    /// Whether a folder holds build output, installed packages or macros.
    pub(super) fn skips(&self, folder: &Path) -> bool {
        let skipped =
            [self.folders("target-path", &["target"]), self.package_folders(), self.macro_folders()];
        skipped.iter().flatten().any(|skipped| *skipped != self.root && folder.starts_with(skipped))
    }

    pub(super) fn macros(&self) -> &Library {
        self.macros.get_or_init(|| {
            let mut library = Library::default();
            for folder in self.macro_folders() {
                library.add_path(&folder, &self.boundary, |_| true);
            }
            library
        })
    }

    /// This project or an installed package, by name.
    pub(super) fn package<'p>(self: &'p Arc<Self>, name: &str) -> Option<&'p Arc<Self>> {
        if self.name == name {
            return Some(self);
        }
        self.packages.get_or_init(|| self.installed_packages()).iter().find(|package| package.name == name)
    }

    /// What is wrong with the macro files that have been used.
    pub(super) fn faults(&self) -> Vec<String> {
        let packages = self.packages.get().into_iter().flatten().map(|package| &**package);
        std::iter::once(self)
            .chain(packages)
            .filter_map(|it| it.macros.get())
            .flat_map(Library::faults)
            .collect()
    }

    /// A package that cannot be read is as good as not installed.
    fn installed_packages(&self) -> Vec<Arc<Self>> {
        let folders =
            self.package_folders().into_iter().filter(|folder| files::is_within(folder, &self.boundary));
        let entries = folders.filter_map(|folder| folder.read_dir().ok()).flatten().flatten();
        entries.filter_map(|entry| Self::load(&entry.path(), &self.boundary).ok()).map(Arc::new).collect()
    }

    fn macro_folders(&self) -> Vec<PathBuf> {
        self.folders("macro-paths", &["macros"])
    }

    fn package_folders(&self) -> Vec<PathBuf> {
        self.folders("packages-install-path", &["dbt_packages", "dbt_modules"])
    }

    pub(super) fn folders(&self, key: &str, defaults: &[&str]) -> Vec<PathBuf> {
        // A path that is itself a template depends on the environment, and is most often the default.
        let configured =
            self.setting(key).into_iter().flat_map(ContextValue::items).filter_map(ContextValue::as_text);
        let configured: Vec<&str> = configured.filter(|path| !path.contains("{{")).collect();
        let paths = if configured.is_empty() { defaults } else { &configured };
        paths.iter().map(|path| self.root.join(path)).collect()
    }
}
