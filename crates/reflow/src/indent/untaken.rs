//! The levels that were opened without a line break, and so do not count towards the indent.

use std::iter::successors;

/// A stack of levels, innermost on top. Every stop keeps the stack that it met, so they share their entries.
#[derive(Clone, Copy, Default)]
pub(super) struct Untaken(u32);

#[derive(Clone, Copy, Default)]
struct Entry {
    level: i32,
    count: i32,
    below: Untaken,
}

/// The entries of all stacks. The first stands for the empty one.
pub(super) struct Stacks(Vec<Entry>);

impl Stacks {
    pub(super) fn with_capacity(capacity: usize) -> Self {
        let mut entries = Vec::with_capacity(capacity + 1);
        entries.push(Entry { level: i32::MIN, ..Entry::default() });
        Self(entries)
    }

    fn top(&self, stack: Untaken) -> Entry {
        self.0[stack.0 as usize]
    }

    pub(super) fn push(&mut self, below: Untaken, level: i32) -> Untaken {
        self.0.push(Entry { level, count: self.count(below) + 1, below });
        Untaken(self.0.len() as u32 - 1)
    }

    /// Without the levels above `level`.
    pub(super) fn up_to(&self, mut stack: Untaken, level: i32) -> Untaken {
        while self.top(stack).level > level {
            stack = self.top(stack).below;
        }
        stack
    }

    pub(super) fn count(&self, stack: Untaken) -> i32 {
        self.top(stack).count
    }

    pub(super) fn contains(&self, stack: Untaken, level: i32) -> bool {
        self.top(self.up_to(stack, level)).level == level
    }

    /// From the innermost out, each once.
    pub(super) fn levels(&self, stack: Untaken) -> impl Iterator<Item = i32> {
        let next =
            |entry: &Entry| (entry.count > 0).then(|| self.top(self.up_to(entry.below, entry.level - 1)));
        successors(Some(self.top(stack)), next).filter(|entry| entry.count > 0).map(|entry| entry.level)
    }
}
