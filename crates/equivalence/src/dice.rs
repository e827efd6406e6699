//! Seeded choices.

use std::cell::RefCell;
use std::ops::RangeInclusive;

/// Takes `&self`, so that one choice can be an argument of another.
pub(crate) struct Dice(RefCell<fastrand::Rng>);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(RefCell::new(fastrand::Rng::with_seed(seed)))
    }

    pub(crate) fn roll(&self, range: RangeInclusive<u32>) -> u32 {
        self.0.borrow_mut().u32(range)
    }

    pub(crate) fn chance(&self, percent: u32) -> bool {
        self.roll(1..=100) <= percent
    }

    pub(crate) fn pick<T: Clone>(&self, choices: &[T]) -> T {
        choices[self.roll(1..=choices.len() as u32) as usize - 1].clone()
    }

    pub(crate) fn pick_if_any<T: Clone>(&self, choices: impl Iterator<Item = T>) -> Option<T> {
        let choices: Vec<_> = choices.collect();
        (!choices.is_empty()).then(|| self.pick(&choices))
    }

    /// The text, or else nothing.
    pub(crate) fn maybe(&self, percent: u32, text: impl FnOnce() -> String) -> String {
        if self.chance(percent) { text() } else { String::new() }
    }
}
