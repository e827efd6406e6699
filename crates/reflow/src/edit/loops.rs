//! Text in a template loop is laid out once for each pass, but stands in the source only once.

use sqllint_template::{Coverage, SliceKind, SourceMap};

use super::SourceEdit;

pub(crate) fn has_loop(map: &SourceMap) -> bool {
    map.slices().iter().any(|slice| matches!(slice.kind, SliceKind::LoopBack(_)))
}

/// Sorts the edits of all passes, and keeps one of each that every pass over its text asks for.
pub(super) fn reconcile<'a>(
    mut edits: Vec<SourceEdit<'a>>,
    source: &str,
    map: &SourceMap,
) -> Vec<SourceEdit<'a>> {
    edits.sort_by_key(|edit| (edit.source.start, edit.source.end));
    let rendered = Coverage::new(map.slices().iter().filter(|slice| slice.kind != SliceKind::Skipped));
    let mut agreed: Vec<SourceEdit> = Vec::new();
    for rivals in edits.chunk_by(|a, b| a.source == b.source) {
        let edit = &rivals[0];
        let is_clear = agreed.last().is_none_or(|last| last.source.end <= edit.source.start);
        let is_unopposed = rivals.iter().all(|rival| rival.text == edit.text);
        if is_clear
            && is_unopposed
            && (rivals.len() >= passes_over(edit, &rendered) || is_harmless(edit, source))
        {
            agreed.push(edit.clone());
        }
    }
    agreed
}

/// Whether an edit only indents a line, or breaks one at a blank. That can harm no pass, so one in which the line
/// prints nothing, and which has no view on it, is taken to agree.
fn is_harmless(edit: &SourceEdit, source: &str) -> bool {
    let (before, rest) = source.split_at(edit.source.start as usize);
    let old = &rest[..edit.source.len()];
    let is_at_blank = !old.is_empty() && edit.text.starts_with('\n');
    (before.ends_with('\n') || is_at_blank)
        && old.trim_matches([' ', '\t']).is_empty()
        && edit.text.trim().is_empty()
}

/// An insertion at the edge of a block is passed as often as the rarer of its two sides.
fn passes_over(edit: &SourceEdit, rendered: &Coverage) -> usize {
    let at = |offset: u32| rendered.of(&(offset..offset + 1));
    let start = edit.source.start;
    if edit.source.is_empty() { at(start).min(at(start.saturating_sub(1))) } else { at(start) }
}
