//! The edits of one step, which never overlap.

use std::collections::BTreeMap;

use sqllint_rules::SourceEdit;
use sqllint_template::Bytes;

/// Edits of code, by where they start.
#[derive(Default)]
pub(super) struct Batch<'t> {
    edits: BTreeMap<u32, &'t SourceEdit<'t>>,
}

impl<'t> Batch<'t> {
    /// Whether an edit of the batch overlaps or touches one of these. Edits that only touch may still depend
    /// on each other, as removing an alias and giving it an `AS` do.
    pub(super) fn collides_with(&self, edits: &[SourceEdit]) -> bool {
        edits.iter().any(|edit| {
            let last_before = self.edits.range(..=edit.source.end).next_back();
            last_before.is_some_and(|(_, other)| other.source.end >= edit.source.start)
        })
    }

    pub(super) fn add(&mut self, edits: &'t [SourceEdit<'t>]) {
        self.edits.extend(edits.iter().map(|edit| (edit.source.start, edit)));
    }

    pub(super) fn into_edits(self) -> Vec<SourceEdit<'t>> {
        self.edits.into_values().cloned().collect()
    }
}

/// Whether the edit only changes the case of a bare word, which leaves the tree and the layout as they are.
pub(super) fn is_recasing(edit: &SourceEdit, source: &str) -> bool {
    let old = &source[edit.source.start as usize..edit.source.end as usize];
    let is_of_word = |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || b"_$#@".contains(&byte);
    old.eq_ignore_ascii_case(edit.text)
        && old.bytes().all(is_of_word)
        && !old.starts_with(|first: char| first.is_ascii_digit() || first == '$')
}

/// Adds edits that only make sense together, such as a variant's layout: all, or if one conflicts, none. Both
/// lists are in order, and an edit that is there already is no conflict.
pub(super) fn merge<'t>(edits: &mut Vec<SourceEdit<'t>>, mut more: Vec<SourceEdit<'t>>) {
    if edits.is_empty() {
        *edits = more;
        return;
    }
    let key = |source: &Bytes| (source.start, source.end);
    more.retain(|edit| {
        let found = edits.binary_search_by_key(&key(&edit.source), |other| key(&other.source));
        !found.is_ok_and(|index| edits[index] == *edit)
    });
    let conflicts = |edit: &SourceEdit| {
        let next = edits.partition_point(|other| other.source.end < edit.source.start);
        let mut near = edits[next..].iter().take_while(|other| other.source.start <= edit.source.end);
        near.any(|other| overlap(&other.source, &edit.source))
    };
    if !more.iter().any(conflicts) {
        edits.append(&mut more);
        edits.sort_by_key(|edit| key(&edit.source));
    }
}

fn overlap(a: &Bytes, b: &Bytes) -> bool {
    a == b || (a.start < b.end && b.start < a.end)
}
