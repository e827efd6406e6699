//! Keeps the buffers of written entries for later ones. Fresh memory costs a page fault for every ten findings.

use std::sync::{Mutex, PoisonError};

const MOST_KEPT: usize = 32;
const LARGEST_KEPT: usize = 2 << 20;

static SPARE: Mutex<Vec<Vec<u8>>> = Mutex::new(Vec::new());

pub(super) fn take() -> Vec<u8> {
    SPARE.lock().unwrap_or_else(PoisonError::into_inner).pop().unwrap_or_default()
}

pub(super) fn give_back(mut buffer: Vec<u8>) {
    let mut spare = SPARE.lock().unwrap_or_else(PoisonError::into_inner);
    if spare.len() < MOST_KEPT && (1..=LARGEST_KEPT).contains(&buffer.capacity()) {
        buffer.clear();
        spare.push(buffer);
    }
}
