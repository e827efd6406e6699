//! Text in a template loop is laid out once for each pass, but stands in the source only once.

use sqllint_template::{Coverage, SliceKind, SourceMap};

use super::SourceEdit;

pub(crate) fn has_loop(map: &SourceMap) -> bool {
    map.slices().iter().any(|slice| matches!(slice.kind, SliceKind::LoopBack(_)))
}

/// Sorts the edits of all passes, and keeps one of each that every pass over its text asks for.
pub(super) fn reconcile(mut edits: Vec<SourceEdit>, source: &str, map: &SourceMap) -> Vec<SourceEdit> {
    edits.sort_by_key(|edit| (edit.source.start, edit.source.end));
    let rendered = Coverage::new(map.slices().iter().filter(|slice| slice.kind != SliceKind::Skipped));
    let mut agreed: Vec<SourceEdit> = Vec::new();
    for rivals in edits.chunk_by(|a, b| a.source == b.source) {
        let edit = &rivals[0];
        let is_clear = agreed.last().is_none_or(|last| last.source.end <= edit.source.start);
        let is_unopposed = rivals.iter().all(|rival| rival.text == edit.text);
        if is_clear
            && is_unopposed
            && (rivals.len() >= passes_over(edit, &rendered) || is_indent(edit, source))
        {
            agreed.push(edit.clone());
        }
    }
    agreed
}

/// A pass in which a line prints nothing has no view on its indent, and no indent can harm it.
fn is_indent(edit: &SourceEdit, source: &str) -> bool {
    let is_blank = |text: &str| text.bytes().all(|byte| byte == b' ' || byte == b'\t');
    let (start, end) = (edit.source.start as usize, edit.source.end as usize);
    source[..start].ends_with('\n') && is_blank(&source[start..end]) && is_blank(&edit.text)
}

/// An insertion at the edge of a block is passed as often as the rarer of its two sides.
fn passes_over(edit: &SourceEdit, rendered: &Coverage) -> usize {
    let at = |offset: u32| rendered.of(&(offset..offset + 1));
    let start = edit.source.start;
    if edit.source.is_empty() { at(start).min(at(start.saturating_sub(1))) } else { at(start) }
}
