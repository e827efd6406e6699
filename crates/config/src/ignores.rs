//! Ignore files, and the `ignore_paths` key.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use rustc_hash::FxHashMap;
use sqllint_text::Encoding;

use crate::folders::{Folders, down_from_shared, read_if_present};
use crate::layer::CORE;
use crate::value::items;
use crate::{Error, Source};

/// The files whose patterns keep files from being linted.
pub const IGNORE_FILES: [&str; 3] = [".sqlfluffignore", ".sqllintignore", GIT_IGNORE];

const GIT_IGNORE: &str = ".gitignore";

/// How a path came to be looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reached {
    /// The user named this file, so `.gitignore` does not apply to it.
    ByName,
    /// A walk down from a named folder found it.
    ByWalk { is_folder: bool },
}

/// The patterns of one file.
#[derive(Debug)]
struct Patterns {
    file: PathBuf,
    matcher: Gitignore,
    lines: Vec<String>,
}

impl Patterns {
    /// As in SQLFluff, and unlike in Git, the last pattern that fits the path or a folder above it decides. So
    /// `*` and then `!models/` leave all that is in `models`.
    fn excludes(&self, path: &Path, is_folder: bool) -> bool {
        if self.matcher.num_whitelists() == 0 {
            return self.matcher.matched_path_or_any_parents(path, is_folder).is_ignore();
        }
        path.ancestors()
            .take_while(|&outer| outer != self.matcher.path())
            .filter_map(|outer| self.matcher.matched(outer, is_folder || outer != path).inner().copied())
            .max_by_key(|glob| self.lines.iter().rposition(|line| line.trim_end() == glob.original()))
            .is_some_and(|glob| !glob.is_whitelist())
    }
}

/// Lists of patterns, from the outermost folder inward.
type Chain = Vec<Arc<Patterns>>;

/// Chains by folder: what each folder holds itself, and what is in force in it.
#[derive(Debug, Default)]
struct Chains {
    own: FxHashMap<PathBuf, Chain>,
    in_force: FxHashMap<PathBuf, Chain>,
}

impl Chains {
    fn in_force<'f>(
        &mut self,
        folder: &'f Path,
        scope: impl FnOnce() -> Vec<&'f Path>,
        mut load: impl FnMut(&Path) -> Result<Chain, Error>,
    ) -> Result<&Chain, Error> {
        if !self.in_force.contains_key(folder) {
            let mut chain = Chain::new();
            for outer in scope() {
                if !self.own.contains_key(outer) {
                    self.own.insert(outer.to_owned(), load(outer)?);
                }
                chain.extend_from_slice(&self.own[outer]);
            }
            self.in_force.insert(folder.to_owned(), chain);
        }
        Ok(&self.in_force[folder])
    }
}

#[derive(Debug, Default)]
pub(crate) struct Ignores {
    linters: Chains,
    git: Chains,
    is_repository: FxHashMap<PathBuf, bool>,
}

impl Ignores {
    /// The file that excludes an absolute path.
    pub(crate) fn matching(
        &mut self,
        path: &Path,
        reached: Reached,
        working_dir: &Path,
        folders: &mut Folders,
    ) -> Result<Option<&Path>, Error> {
        let Some(folder) = path.parent() else { return Ok(None) };
        let is_folder = reached == Reached::ByWalk { is_folder: true };
        let scope = || down_from_shared(folder, working_dir);

        // As in SQLFluff, each list stands alone: none can take back what another excludes.
        let chain = self.linters.in_force(folder, scope, |folder| linter_patterns(folder, folders))?;
        let excluding = chain.iter().find(|list| list.excludes(path, is_folder));
        if excluding.is_some() || reached == Reached::ByName {
            return Ok(excluding.map(|list| list.file.as_path()));
        }

        // As in Git, the innermost list that has a say decides.
        let git_scope = || repository_scope(folder, &mut self.is_repository).unwrap_or_else(scope);
        let load = |folder: &Path| Ok(Vec::from_iter(file_patterns(folder, GIT_IGNORE)?));
        let chain = self.git.in_force(folder, git_scope, load)?;
        let mut verdicts = chain.iter().rev().map(|list| (list, list.matcher.matched(path, is_folder)));
        let deciding = verdicts.find(|(_, verdict)| !verdict.is_none());
        Ok(deciding.filter(|(_, verdict)| verdict.is_ignore()).map(|(list, _)| list.file.as_path()))
    }
}

/// The folders from the root of the Git repository down to `folder`, if it is in one.
fn repository_scope<'f>(folder: &'f Path, known: &mut FxHashMap<PathBuf, bool>) -> Option<Vec<&'f Path>> {
    let is_root =
        |outer: &&Path| *known.entry(outer.to_path_buf()).or_insert_with(|| outer.join(".git").exists());
    folder.ancestors().find(is_root).map(|root| down_from_shared(folder, root))
}

fn linter_patterns(folder: &Path, folders: &mut Folders) -> Result<Chain, Error> {
    let mut chain = Chain::new();
    for name in IGNORE_FILES.into_iter().filter(|name| *name != GIT_IGNORE) {
        chain.extend(file_patterns(folder, name)?);
    }
    for layer in folders.layers(folder)? {
        if let (Some(entry), Source::File(file)) = (layer.get(CORE, "ignore_paths"), &layer.source) {
            chain.push(compile(folder, file, items(&entry.text).map(|pattern| (pattern, entry.line)))?);
        }
    }
    Ok(chain)
}

fn file_patterns(folder: &Path, name: &str) -> Result<Option<Arc<Patterns>>, Error> {
    let file = folder.join(name);
    let Some(bytes) = read_if_present(&file)? else { return Ok(None) };
    let (text, _) = sqllint_text::decode(bytes, Encoding::Detect).map_err(|error| Error {
        origin: Source::File(file.as_path().into()).whole(),
        message: error.to_string(),
    })?;
    compile(folder, &file, sqllint_text::with_line_feeds(&text).lines().zip(1..)).map(Some)
}

fn compile<'a>(
    folder: &Path,
    file: &Path,
    lines: impl Iterator<Item = (&'a str, u32)>,
) -> Result<Arc<Patterns>, Error> {
    let source = Source::File(file.into());
    let mut builder = GitignoreBuilder::new(folder);
    let mut patterns = Vec::new();
    for (pattern, line) in lines {
        patterns.push(pattern.to_owned());
        // Git passes over a pattern that it cannot read, so such a line must not stop us.
        if let (Err(error), false) = (builder.add_line(None, pattern), file.ends_with(GIT_IGNORE)) {
            return Err(Error { origin: source.at(line), message: error.to_string() });
        }
    }
    let matcher =
        builder.build().map_err(|error| Error { origin: source.whole(), message: error.to_string() })?;
    Ok(Arc::new(Patterns { file: file.to_owned(), matcher, lines: patterns }))
}
