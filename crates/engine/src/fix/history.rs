//! Notices fixes that undo each other, as those of two branches of a template can.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

/// The steps so far: a hash of the text that each began with, and the rule whose turn it was.
#[derive(Default)]
pub(super) struct History {
    steps: Vec<(u64, usize)>,
}

impl History {
    /// Records a step, and says whether the loop has been here before. Coming back to the first text counts
    /// whoever's turn it is, so that a second fix ends where the first one did.
    pub(super) fn has_come_round(&mut self, text: &str, next_rule: usize) -> bool {
        let step = (FxBuildHasher.hash_one(text), next_rule);
        let is_back_at_start = self.has_changed() && self.steps[0].0 == step.0;
        let is_repeated = self.steps.contains(&step);
        self.steps.push(step);
        is_back_at_start || is_repeated
    }

    pub(super) fn has_changed(&self) -> bool {
        self.steps.windows(2).any(|pair| pair[0].0 != pair[1].0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps_until_round(steps: &[(&str, usize)]) -> Option<usize> {
        let mut history = History::default();
        steps.iter().position(|&(text, next_rule)| history.has_come_round(text, next_rule))
    }

    #[test]
    fn a_step_that_changes_nothing_lets_the_later_rules_have_their_turn() {
        assert_eq!(steps_until_round(&[("a", 0), ("a", 5), ("b", 0), ("b", 5), ("b", 5)]), Some(4));
    }

    #[test]
    fn the_first_text_ends_a_circle() {
        assert_eq!(steps_until_round(&[("a", 0), ("b", 3), ("a", 3)]), Some(2));
    }
}
