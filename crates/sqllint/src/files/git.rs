//! Asks Git which files have changed.

use std::path::{Path, PathBuf};
use std::process::Command;

use rustc_hash::FxHashSet;

use crate::status::{Failure, cause};

/// The absolute paths of the files that are untracked, or differ from where `HEAD` branched off the reference.
pub(crate) fn changed_since(reference: &str) -> Result<FxHashSet<PathBuf>, Failure> {
    let root = path_of(git(Path::new("."), &["rev-parse", "--show-toplevel"])?.trim_ascii_end());
    let commit = format!("{reference}^{{commit}}");
    let commit = git(&root, &["rev-parse", "--verify", "--end-of-options", &commit])
        .map_err(|_| Failure(format!("--changed-since: Git knows no commit or branch `{reference}`")))?;
    let commit = String::from_utf8_lossy(commit.trim_ascii_end());
    // A shallow clone may have both commits, but not the history that joins them.
    let changed = git(&root, &["diff", "--name-only", "-z", "--merge-base", &commit, "--"])
        .or_else(|_| git(&root, &["diff", "--name-only", "-z", &commit, "--"]))?;
    let untracked = git(&root, &["ls-files", "--others", "--exclude-standard", "-z"])?;
    let names = changed.split(|byte| *byte == 0).chain(untracked.split(|byte| *byte == 0));
    Ok(names.map(|name| root.join(path_of(name))).collect())
}

fn git(folder: &Path, arguments: &[&str]) -> Result<Vec<u8>, Failure> {
    let output = Command::new("git")
        .current_dir(folder)
        .args(arguments)
        .output()
        .map_err(|error| Failure(format!("--changed-since cannot run git: {}", cause(&error))))?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    Err(Failure(format!("--changed-since: git says: {}", complaint.lines().next().unwrap_or_default())))
}

#[cfg(unix)]
fn path_of(bytes: &[u8]) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
fn path_of(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}
