//! Reads the files that templates use. A template and its project are untrusted, so each read has a boundary.

use std::path::{Path, PathBuf};

use sqllint_text::Encoding;
use walkdir::WalkDir;

/// The text of a file in any encoding, with line feeds.
pub(crate) fn read(path: &Path) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    let (text, _) = sqllint_text::decode(bytes, Encoding::Detect).map_err(|error| error.to_string())?;
    Ok(sqllint_text::with_line_feeds(&text).into_owned())
}

/// Whether a path exists and, with its links resolved, lies in a folder or is that very path.
pub(crate) fn is_within(path: &Path, boundary: &Path) -> bool {
    matches!((path.canonicalize(), boundary.canonicalize()), (Ok(path), Ok(boundary)) if path.starts_with(&boundary))
}

/// The file at a path, or the `.sql` files below it, in the order of their names.
pub(crate) fn sql_files(path: &Path, boundary: &Path) -> Vec<PathBuf> {
    if !is_within(path, boundary) {
        return Vec::new();
    }
    let entries = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    entries
        .filter_entry(|entry| !entry.path_is_symlink() || is_within(entry.path(), boundary))
        .filter_map(Result::ok)
        .filter(|entry| entry.file_type().is_file())
        .filter(|entry| entry.depth() == 0 || entry.path().extension().is_some_and(|it| it == "sql"))
        .map(walkdir::DirEntry::into_path)
        .collect()
}
