//! A file that a run will work on.

use std::borrow::Cow;
use std::fs::{File, Metadata};
use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use sqllint_engine::Linter;

use crate::status::Failure;

/// A file, or standard input, with the linter of its folder.
pub(crate) struct Input {
    /// As the user would write it. Standard input has that of `--stdin-filename`, or [`Self::STDIN_NAME`].
    pub(crate) path: PathBuf,
    pub(crate) linter: Arc<Linter>,
    pub(crate) size: u64,
    /// The same for all names of one file, where the system tells.
    identity: Option<(u64, u64)>,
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
        let mut bytes = Vec::new();
        let outcome = if self.is_stdin {
            std::io::stdin().read_to_end(&mut bytes)
        } else {
            // The size is known, and through `take` the file is not asked for it again.
            let _ = bytes.try_reserve_exact(self.size as usize + 1);
            File::open(&self.path).and_then(|file| file.take(u64::MAX).read_to_end(&mut bytes))
        };
        outcome.map(|_| bytes).map_err(|error| Failure::io(&self.path, "be read", &error))
    }
}

/// Two links to one file would race each other. The file's own name is preferred, for its folder's config.
pub(crate) fn keep_one_name_for_each_file(inputs: &mut Vec<Input>) {
    let mut seen = FxHashSet::default();
    let repeated: FxHashSet<_> =
        inputs.iter().filter_map(|input| input.identity).filter(|id| !seen.insert(*id)).collect();
    let is_repeated = |input: &Input| input.identity.is_some_and(|id| repeated.contains(&id));
    let own_names = inputs.iter().filter(|input| is_repeated(input) && !input.path.is_symlink());
    let has_own_name: FxHashSet<_> = own_names.map(|input| input.identity).collect();
    let mut taken = FxHashSet::default();
    inputs.retain(|input| {
        let is_outranked = || has_own_name.contains(&input.identity) && input.path.is_symlink();
        !is_repeated(input) || (!is_outranked() && taken.insert(input.identity))
    });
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
