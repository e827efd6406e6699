//! The bytes of an entry, in pages that are used again and again. Fresh memory costs a fault for every ten findings.

use std::mem;
use std::sync::{Mutex, PoisonError};

const PAGE_SIZE: usize = 32 << 10;

/// This leaves room for one more finding. A page grows if that takes more.
const FULL: usize = PAGE_SIZE - (4 << 10);

const MOST_SPARE: usize = 256;

static SPARE: Mutex<Vec<Vec<u8>>> = Mutex::new(Vec::new());

pub(super) struct Pages {
    full: Vec<Vec<u8>>,
    full_length: usize,
    last: Vec<u8>,
}

impl Default for Pages {
    /// Without a spare page it starts with none, since thousands of small entries may wait for a slow file.
    fn default() -> Self {
        Self { full: Vec::new(), full_length: 0, last: spare_page().unwrap_or_default() }
    }
}

fn spare_page() -> Option<Vec<u8>> {
    SPARE.lock().unwrap_or_else(PoisonError::into_inner).pop()
}

impl Pages {
    /// Where to append.
    #[inline]
    pub(super) fn end(&mut self) -> &mut Vec<u8> {
        if self.last.len() >= FULL {
            self.turn();
        }
        &mut self.last
    }

    fn turn(&mut self) {
        let full =
            mem::replace(&mut self.last, spare_page().unwrap_or_else(|| Vec::with_capacity(PAGE_SIZE)));
        self.full_length += full.len();
        self.full.push(full);
    }

    pub(super) fn len(&self) -> usize {
        self.full_length + self.last.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Shows `write` each page in turn, and keeps it for other entries.
    pub(super) fn drain(self, mut write: impl FnMut(&[u8])) {
        for mut page in self.full.into_iter().chain([self.last]) {
            write(&page);
            page.clear();
            let mut spare = SPARE.lock().unwrap_or_else(PoisonError::into_inner);
            if spare.len() < MOST_SPARE && (1..=4 * PAGE_SIZE).contains(&page.capacity()) {
                spare.push(page);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_of_any_size_come_back_in_order() {
        let parts: Vec<_> = (0..200u8).map(|part| vec![part; usize::from(part).pow(2) * 2]).collect();
        let (mut pages, mut written) = (Pages::default(), Vec::new());
        parts.iter().for_each(|part| pages.end().extend_from_slice(part));
        assert_eq!(pages.len(), parts.concat().len());
        pages.drain(|page| written.extend_from_slice(page));
        assert_eq!(written, parts.concat());
    }
}
