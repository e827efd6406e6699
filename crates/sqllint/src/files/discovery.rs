//! Finds the files at and under the paths that the user named.

use std::fs::Metadata;
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxHashSet;
use sqllint_config::{Reached, Resolver, absolute};
use walkdir::{DirEntry, WalkDir};

use super::write;
use crate::console::Console;
use crate::status::{Failure, Status, cause};

/// Folders that hold the history of files, never the files.
const VERSION_CONTROL: [&str; 4] = [".git", ".hg", ".jj", ".svn"];

/// Which files count.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) extensions: &'a [String],
    pub(crate) obeys_ignores: bool,
}

impl Scope<'_> {
    pub(crate) fn has_extension(self, path: &Path) -> bool {
        let name = path.as_os_str().as_encoded_bytes();
        self.extensions.iter().any(|extension| {
            name.len()
                .checked_sub(extension.len())
                .is_some_and(|at| name[at..].eq_ignore_ascii_case(extension.as_bytes()))
        })
    }
}

pub(crate) struct Found {
    pub(crate) path: PathBuf,
    pub(crate) metadata: Metadata,
    pub(crate) is_named: bool,
}

struct Finder<'a> {
    scope: Scope<'a>,
    resolver: &'a mut Resolver,
    console: &'a Console,
    found: Vec<Found>,
    status: Status,
}

/// The files in the order of their paths, each path once. A path that cannot be looked at is reported, makes
/// the status `Failed`, and holds up no other.
pub(crate) fn find(
    paths: &[PathBuf],
    scope: Scope,
    resolver: &mut Resolver,
    console: &Console,
) -> Result<(Vec<Found>, Status), Failure> {
    let mut finder = Finder { scope, resolver, console, found: Vec::new(), status: Status::Clean };
    for path in paths {
        finder.named(path)?;
    }
    let Finder { mut found, status, resolver, .. } = finder;
    if paths.len() > 1 {
        let mut seen = FxHashSet::default();
        found.retain(|file| seen.insert(true_path(resolver.working_dir(), &file.path)));
    }
    found.sort_unstable_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
    Ok((found, status))
}

/// Only the disk knows where `..` leads after a link.
fn true_path(working_dir: &Path, path: &Path) -> PathBuf {
    let goes_up = path.components().any(|component| component == Component::ParentDir);
    goes_up.then(|| path.canonicalize().ok()).flatten().unwrap_or_else(|| absolute(working_dir, path))
}

/// Whether a file that the user named is ignored all the same, which deserves a warning.
pub(crate) fn is_named_but_ignored(
    path: &Path,
    resolver: &mut Resolver,
    console: &Console,
) -> Result<bool, Failure> {
    let Some(list) = resolver.ignored_by(path, Reached::ByName)? else { return Ok(false) };
    let list = list.file_name().unwrap_or_default().display();
    console.warn(format_args!("{}: skipped by a pattern in {list}; --no-ignore includes it", path.display()));
    Ok(true)
}

impl Finder<'_> {
    fn named(&mut self, path: &Path) -> Result<(), Failure> {
        match path.metadata() {
            Err(error) => self.fail(&Failure::io(path, "be read", &error)),
            Ok(metadata) if metadata.is_dir() => self.walk(path)?,
            Ok(_) if !self.scope.has_extension(path) => {
                self.console
                    .warn(format_args!("{}: skipped: its ending is not in `sql_file_exts`", path.display()));
            }
            Ok(metadata) if !metadata.is_file() => self.fail(&Failure::at(path, "is not a regular file")),
            Ok(metadata) => {
                if !(self.scope.obeys_ignores && is_named_but_ignored(path, self.resolver, self.console)?) {
                    self.found.push(Found { path: tidy(path), metadata, is_named: true });
                }
            }
        }
        Ok(())
    }

    /// Links to folders are not followed, so a loop of links ends no walk.
    fn walk(&mut self, root: &Path) -> Result<(), Failure> {
        let mut entries = WalkDir::new(root).min_depth(1).into_iter();
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {
                    let is_history = VERSION_CONTROL.iter().any(|name| entry.file_name() == *name);
                    if is_history || self.is_ignored(entry.path(), true)? {
                        entries.skip_current_dir();
                    }
                }
                Ok(entry) => self.walked_file(&entry)?,
                Err(error) => {
                    let reason = error.io_error().map_or_else(|| error.to_string(), cause);
                    self.fail(&Failure::at(
                        tidy(error.path().unwrap_or(root)),
                        format!("cannot be read: {reason}"),
                    ));
                }
            }
        }
        Ok(())
    }

    fn walked_file(&mut self, entry: &DirEntry) -> Result<(), Failure> {
        if write::is_draft(entry.file_name()) {
            write::remove_if_abandoned(entry.path());
        } else if self.scope.has_extension(entry.path()) && !self.is_ignored(entry.path(), false)? {
            let path = tidy(entry.path());
            match path.metadata() {
                Ok(metadata) if metadata.is_file() => {
                    self.found.push(Found { path, metadata, is_named: false })
                }
                Ok(_) => {}
                Err(error) if entry.path_is_symlink() => {
                    self.console.warn(format_args!(
                        "{}: skipped: the link is broken: {}",
                        path.display(),
                        cause(&error)
                    ));
                }
                Err(error) => self.fail(&Failure::io(path, "be read", &error)),
            }
        }
        Ok(())
    }

    fn is_ignored(&mut self, path: &Path, is_folder: bool) -> Result<bool, Failure> {
        Ok(self.scope.obeys_ignores
            && self.resolver.ignored_by(path, Reached::ByWalk { is_folder })?.is_some())
    }

    fn fail(&mut self, failure: &Failure) {
        self.console.error(failure);
        self.status = Status::Failed;
    }
}

/// The path without `.` and doubled separators.
fn tidy(path: &Path) -> PathBuf {
    path.components().filter(|component| *component != Component::CurDir).collect()
}
