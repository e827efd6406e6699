//! The limits that keep the parser's time linear and its stack bounded.

use super::Parser;

/// How deep brackets, CASE expressions and prefix operators may nest.
pub const MAX_NESTING: usize = 1000;

/// The stack that a thread needs to parse, and to walk, the deepest tree. Only what is used is ever touched.
pub const STACK_SIZE: usize = 128 << 20;

/// Bounds recursion that goes through no bracket, such as blocks within blocks.
const MAX_DEPTH: usize = 24 * MAX_NESTING;

/// A statement that takes more calls than this for each token is being read more than once.
const CALLS_BEFORE_MEMO: usize = 40;
const MAX_CALLS_PER_TOKEN: usize = 4000;

/// Why a statement was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    TooDeep,
    TooAmbiguous,
}

/// What one statement has used.
pub(super) struct Budget {
    first_token: usize,
    calls: usize,
    next_review: usize,
    depth: usize,
    nesting: usize,
    pub(super) uses_memo: bool,
    pub(super) refusal: Option<Refusal>,
}

impl Budget {
    pub(super) fn new(first_token: usize) -> Self {
        Self {
            first_token,
            calls: 0,
            next_review: 2000,
            depth: 0,
            nesting: 0,
            uses_memo: false,
            refusal: None,
        }
    }
}

impl Parser<'_> {
    /// Counts a call, and makes it unless the statement is given up.
    #[inline]
    pub(super) fn within_budget(&mut self, call: impl FnOnce(&mut Self) -> bool) -> bool {
        self.budget.calls += 1;
        if (self.budget.calls > self.budget.next_review || self.budget.depth > MAX_DEPTH) && !self.review() {
            return false;
        }
        self.budget.depth += 1;
        let has_matched = call(self);
        self.budget.depth -= 1;
        has_matched
    }

    pub(super) fn nested(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        if self.budget.nesting == MAX_NESTING {
            return self.refuse(Refusal::TooDeep);
        }
        self.budget.nesting += 1;
        let has_matched = parse(self);
        self.budget.nesting -= 1;
        has_matched
    }

    #[cold]
    fn review(&mut self) -> bool {
        let tokens = self.farthest.max(self.next) - self.budget.first_token + 50;
        if self.budget.refusal.is_some() || self.budget.depth > MAX_DEPTH {
            return self.refuse(Refusal::TooDeep);
        }
        if self.budget.calls > MAX_CALLS_PER_TOKEN * tokens {
            return self.refuse(Refusal::TooAmbiguous);
        }
        self.budget.uses_memo |= self.budget.calls > CALLS_BEFORE_MEMO * tokens;
        self.budget.next_review = self.budget.calls + 1000;
        true
    }

    /// Makes every later call fail. The first refusal is the one that counts.
    #[cold]
    pub(super) fn refuse(&mut self, refusal: Refusal) -> bool {
        self.budget.refusal.get_or_insert(refusal);
        self.budget.next_review = 0;
        false
    }
}
