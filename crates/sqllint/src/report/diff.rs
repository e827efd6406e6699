//! The unified diff of `fix --diff`.

use std::fmt::Write;
use std::time::Duration;

use similar::{ChangeTag, TextDiff};

use crate::console::Palette;
use crate::escape;

/// After this, the diff of a huge file is finished in a coarser form, which is still right.
const EFFORT: Duration = Duration::from_secs(2);

/// A patch that `patch -p0` applies. For a terminal, its control characters are spelled out.
pub(crate) fn unified(name: &str, old: &str, new: &str, palette: Palette, is_terminal: bool) -> String {
    // Patch tools end a line at LF only, and at a tab the name of a file that has spaces.
    let (old, new): (Vec<_>, Vec<_>) =
        (old.split_inclusive('\n').collect(), new.split_inclusive('\n').collect());
    let name = format!("{}{}", escape::line(name), if name.contains(' ') { "\t" } else { "" });
    let mut patch = format!("{}\n", palette.paint(Palette::BOLD, format!("--- {name}\n+++ {name}")));
    let diff = TextDiff::configure().timeout(EFFORT).diff_slices(&old, &new);
    for hunk in diff.unified_diff().iter_hunks() {
        let _ = writeln!(patch, "{}", palette.paint(Palette::CYAN, hunk.header()));
        for change in hunk.iter_changes() {
            let line = change.value().strip_suffix('\n');
            let content = line.unwrap_or(change.value());
            let content =
                if is_terminal { escape::lines(content.trim_end_matches('\r')) } else { content.to_owned() };
            let _ = match change.tag() {
                ChangeTag::Equal => writeln!(patch, " {content}"),
                ChangeTag::Delete => {
                    writeln!(patch, "{}", palette.paint(Palette::RED, format!("-{content}")))
                }
                ChangeTag::Insert => {
                    writeln!(patch, "{}", palette.paint(Palette::GREEN, format!("+{content}")))
                }
            };
            if line.is_none() {
                patch.push_str("\\ No newline at end of file\n");
            }
        }
    }
    patch
}
