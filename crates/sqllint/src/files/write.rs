//! Writes a file so that, whatever happens, it is whole: old or new.
//!
//! The new bytes go to a draft beside the file, which then takes the file's name. A draft is locked while it is
//! written, so a later run can tell one that a killed run left behind, and remove it.

use std::ffi::OsStr;
use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::inherit::inherit;
use crate::status::{Failure, cause};

const DRAFT_PREFIX: &str = ".sqllint-";
const DRAFT_SUFFIX: &str = ".tmp";

/// Why a file was left as it was.
#[derive(Debug, thiserror::Error)]
enum Obstacle {
    #[error("it was changed while sqllint worked on it, and that change is kept")]
    Changed,
    #[error("it is read-only")]
    ReadOnly,
    #[error("no file can be made in its folder: {}", cause(.0))]
    Folder(io::Error),
    #[error("{}", cause(.0))]
    Io(#[from] io::Error),
}

/// Replaces the bytes of a file, if they are still `old`. A link to it, its mode, owner and attributes stay.
pub(crate) fn replace(path: &Path, old: &[u8], new: &[u8]) -> Result<(), Failure> {
    try_replace(path, old, new).map_err(|obstacle| Failure::at(path, format_args!("not written: {obstacle}")))
}

/// Writes a file of our own making, such as a baseline, whether or not it exists.
pub(crate) fn create_or_replace(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    match fs::read(path) {
        Ok(old) if old == bytes => Ok(()),
        Ok(old) => replace(path, &old, bytes),
        Err(error) if error.kind() == ErrorKind::NotFound => create(path, bytes),
        Err(error) => Err(Failure::io(path, "be read", &error)),
    }
}

/// Writes a new file, and never over one that exists.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    let try_create = || -> Result<(), Obstacle> {
        let mut draft = draft_beside(path, None)?;
        draft.as_file_mut().write_all(bytes)?;
        Ok(draft.persist_noclobber(path).map(drop).map_err(|error| error.error)?)
    };
    try_create().map_err(|obstacle| Failure::at(path, format_args!("not written: {obstacle}")))
}

fn try_replace(path: &Path, old: &[u8], new: &[u8]) -> Result<(), Obstacle> {
    let mut metadata = path.symlink_metadata()?;
    let mut target = path.to_owned();
    if metadata.is_symlink() {
        target = path.canonicalize()?;
        metadata = target.metadata()?;
    }
    // Renaming needs no permission on the file itself, so it would pass over the wish of its owner.
    if metadata.permissions().readonly() {
        return Err(Obstacle::ReadOnly);
    }
    let mut draft = draft_beside(&target, Some(&metadata))?;
    if !inherit(draft.as_file(), &target, &metadata) {
        return overwrite(&target, draft, old, new);
    }
    draft.as_file_mut().write_all(new)?;
    draft.as_file().set_permissions(metadata.permissions())?;
    // Looking last leaves another writer the least time to slip in.
    drop(open_unchanged(&target, old)?);
    Ok(draft.persist(&target).map(drop).map_err(|error| error.error)?)
}

fn open_unchanged(path: &Path, expected: &[u8]) -> Result<File, Obstacle> {
    let mut file = OpenOptions::new().read(true).write(true).open(path)?;
    let mut present = Vec::with_capacity(expected.len() + 1);
    (&mut file).take(expected.len() as u64 + 1).read_to_end(&mut present)?;
    if present == expected { Ok(file) } else { Err(Obstacle::Changed) }
}

/// Writes into the file itself, where a new file would lose its other names, its owner or an attribute.
///
/// This is not atomic, so the old bytes lie beside the file for as long as it takes.
fn overwrite(path: &Path, mut draft: NamedTempFile, old: &[u8], new: &[u8]) -> Result<(), Obstacle> {
    draft.as_file_mut().write_all(old)?;
    let mut file = open_unchanged(path, old)?;
    let backup = draft.path().with_extension("old");
    draft.persist(&backup).map_err(|error| error.error)?;
    let mut fill = |bytes: &[u8]| {
        file.rewind()?;
        file.write_all(bytes)?;
        file.set_len(bytes.len() as u64)
    };
    let outcome = fill(new);
    if outcome.is_ok() || fill(old).is_ok() {
        fs::remove_file(&backup)?;
    }
    Ok(outcome?)
}

/// A draft that is private if it is to replace a file, and has the usual mode if it is to be a new one.
fn draft_beside(path: &Path, replaced: Option<&Metadata>) -> Result<NamedTempFile, Obstacle> {
    let mut options = OpenOptions::new();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, if replaced.is_some() { 0o600 } else { 0o666 });
    #[cfg(not(unix))]
    let _ = replaced;
    let mut builder = tempfile::Builder::new();
    let draft =
        builder.prefix(DRAFT_PREFIX).suffix(DRAFT_SUFFIX).make_in(folder_of(path), |path| options.open(path));
    let draft = draft.map_err(|error| Obstacle::Folder(error.kind().into()))?;
    // Where files cannot be locked, no draft counts as abandoned either.
    let _ = draft.as_file().try_lock();
    Ok(draft)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub(crate) fn is_draft(name: &OsStr) -> bool {
    let name = name.as_encoded_bytes();
    name.starts_with(DRAFT_PREFIX.as_bytes()) && name.ends_with(DRAFT_SUFFIX.as_bytes())
}

/// Removes a draft that no live run holds. One that cannot be removed does no harm.
pub(crate) fn remove_if_abandoned(draft: &Path) {
    if draft.is_file() && File::open(draft).is_ok_and(|file| file.try_lock().is_ok()) {
        let _ = fs::remove_file(draft);
    }
}

/// Removes the abandoned drafts beside some files, which a walk would have met by itself.
pub(crate) fn sweep_beside(files: &[PathBuf]) {
    let mut folders: Vec<&Path> =
        files.iter().filter(|path| path.is_file()).map(|path| folder_of(path)).collect();
    folders.sort_unstable();
    folders.dedup();
    let entries = folders.into_iter().filter_map(|folder| folder.read_dir().ok()).flatten().flatten();
    entries.filter(|entry| is_draft(&entry.file_name())).for_each(|draft| remove_if_abandoned(&draft.path()));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names_in(folder: &Path) -> Vec<String> {
        let names = folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }

    #[test]
    fn an_edit_made_since_the_read_wins() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.sql");
        for theirs in ["select 2", "select 1, 2", "select"] {
            fs::write(&path, theirs).unwrap();
            let failure = replace(&path, b"select 1", b"SELECT 1").unwrap_err();
            assert!(failure.0.contains("a.sql: not written: it was changed"), "{failure}");
            assert_eq!(fs::read_to_string(&path).unwrap(), theirs);
            assert_eq!(names_in(folder.path()), ["a.sql"]);
        }
    }

    #[test]
    fn a_file_deleted_since_the_read_does_not_come_back() {
        let folder = tempfile::tempdir().unwrap();
        assert!(replace(&folder.path().join("a.sql"), b"old", b"new").is_err());
        assert!(names_in(folder.path()).is_empty());
    }

    #[test]
    fn only_a_draft_that_nobody_holds_is_swept_away() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.sql");
        fs::write(&path, "").unwrap();
        let live = draft_beside(&path, None).unwrap();
        let (_, abandoned) =
            draft_beside(&path, None).unwrap().keep().map(|(file, path)| (drop(file), path)).unwrap();
        sweep_beside(&[path]);
        assert!(live.path().exists() && !abandoned.exists());
    }

    #[test]
    fn create_leaves_an_existing_file_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("sqlfmt.cfg");
        create(&path, b"first").unwrap();
        assert!(create(&path, b"second").is_err());
        assert_eq!(fs::read(&path).unwrap(), b"first");
        assert_eq!(names_in(folder.path()), ["sqlfmt.cfg"]);
    }
}
