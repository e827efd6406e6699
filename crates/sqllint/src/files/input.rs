//! A file that a run will work on.

use std::borrow::Cow;
use std::fs::Metadata;
use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;

use sqllint_engine::Linter;

use crate::status::Failure;

/// A file, or standard input, with the linter of its folder.
pub(crate) struct Input {
    /// As the user would write it. Standard input has that of `--stdin-filename`, or [`Self::STDIN_NAME`].
    pub(crate) path: PathBuf,
    pub(crate) linter: Arc<Linter>,
    pub(crate) size: u64,
    /// The same for all names of one file, where the system tells.
    pub(crate) identity: Option<(u64, u64)>,
    pub(crate) is_stdin: bool,
    /// Standard input under an ignored name is still read, since a fix must hand it back.
    pub(crate) is_ignored: bool,
}

impl Input {
    pub(crate) const STDIN_NAME: &str = "stdin";

    pub(crate) fn file(path: PathBuf, metadata: &Metadata, linter: Arc<Linter>) -> Self {
        Self {
            path,
            linter,
            size: metadata.len(),
            identity: identity(metadata),
            is_stdin: false,
            is_ignored: false,
        }
    }

    pub(crate) fn stdin(path: PathBuf, linter: Arc<Linter>, is_ignored: bool) -> Self {
        Self { path, linter, size: 0, identity: None, is_stdin: true, is_ignored }
    }

    pub(crate) fn name(&self) -> Cow<'_, str> {
        self.path.to_string_lossy()
    }

    pub(crate) fn read(&self) -> Result<Vec<u8>, Failure> {
        let bytes = if self.is_stdin {
            let mut bytes = Vec::new();
            std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
        } else {
            std::fs::read(&self.path)
        };
        bytes.map_err(|error| Failure::io(&self.path, "be read", &error))
    }
}

#[cfg(unix)]
fn identity(metadata: &Metadata) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    (metadata.ino() != 0).then(|| (metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
fn identity(_: &Metadata) -> Option<(u64, u64)> {
    None
}
