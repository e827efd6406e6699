//! The config files of single folders, each read once.

use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::layer::Layer;
use crate::{Error, Source, formats};

/// The files that may configure a folder. A later one wins.
pub const CONFIG_FILES: [&str; 6] =
    ["setup.cfg", "tox.ini", "pep8.ini", ".sqlfluff", "pyproject.toml", "sqlfmt.cfg"];

#[derive(Debug, Default)]
pub(crate) struct Folders {
    layers: FxHashMap<PathBuf, Vec<Arc<Layer>>>,
}

impl Folders {
    /// The layers that the folder's own files hold.
    pub(crate) fn layers(&mut self, folder: &Path) -> Result<&[Arc<Layer>], Error> {
        if !self.layers.contains_key(folder) {
            let mut layers = Vec::new();
            for name in CONFIG_FILES {
                let path = folder.join(name);
                if let Some(bytes) = read_if_present(&path)? {
                    layers.push(Arc::new(formats::file(&path, bytes)?));
                }
            }
            layers.retain(|layer| !layer.is_empty());
            self.layers.insert(folder.to_owned(), layers);
        }
        Ok(&self.layers[folder])
    }
}

/// The bytes of a regular file. Anything else of that name, such as a folder or a pipe, counts as absent.
pub(crate) fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>, Error> {
    if path.is_file() { read(path).map(Some) } else { Ok(None) }
}

pub(crate) fn read(path: &Path) -> Result<Vec<u8>, Error> {
    std::fs::read(path).map_err(|error| Error {
        origin: Source::File(path.into()).whole(),
        message: match error.kind() {
            ErrorKind::NotFound => "there is no such config file".to_owned(),
            ErrorKind::IsADirectory => "this is a folder, not a config file".to_owned(),
            _ => format!("cannot be read: {error}"),
        },
    })
}

/// The path as seen from `base`, with `.` and `..` worked out without a look at the disk.
pub fn absolute(base: &Path, path: &Path) -> PathBuf {
    let mut whole = PathBuf::with_capacity(base.as_os_str().len() + path.as_os_str().len() + 1);
    whole.push(base);
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(whole.pop()),
            _ => whole.push(component),
        }
    }
    whole
}

/// The folder and those above it, up to the first that also holds `other`, from the outermost inward.
pub(crate) fn down_from_shared<'a>(folder: &'a Path, other: &Path) -> Vec<&'a Path> {
    let mut chain = Vec::new();
    for ancestor in folder.ancestors() {
        chain.push(ancestor);
        if other.starts_with(ancestor) {
            break;
        }
    }
    chain.reverse();
    chain
}
