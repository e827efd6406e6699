//! Notices fixes that undo each other, as those of two branches of a template can, and ends the circle at a
//! text that a second `fix` leaves alone.
//!
//! A second `fix` would begin with the first rule, and might then take another way. So where the loop finds
//! itself in a circle it begins afresh, just as that one would, until it comes back to a text that it has
//! begun with.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

/// One or two are usual.
const MOST_BEGINNINGS: usize = 16;

/// What the loop should do with its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Course {
    GoOn,
    BeginAfresh,
    Stop,
}

/// Texts are known by their hashes.
#[derive(Default)]
pub(super) struct History {
    beginnings: Vec<u64>,
    /// Since the last beginning: the text of each step, and the rule whose turn it was.
    steps: Vec<(u64, usize)>,
}

impl History {
    /// Records a step that is about to be taken.
    pub(super) fn course(&mut self, text: &str, next_rule: usize) -> Course {
        let text = FxBuildHasher.hash_one(text);
        let is_circle = self.steps.contains(&(text, next_rule));
        let has_moved = self.steps.iter().any(|&(earlier, _)| earlier != text);
        if (self.beginnings.contains(&text) && (has_moved || is_circle))
            || self.beginnings.len() > MOST_BEGINNINGS
        {
            Course::Stop
        } else if is_circle || self.beginnings.is_empty() {
            self.beginnings.push(text);
            self.steps = vec![(text, 0)];
            Course::BeginAfresh
        } else {
            self.steps.push((text, next_rule));
            Course::GoOn
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Course::*;
    use super::*;

    fn courses(steps: &[(&str, usize)]) -> Vec<Course> {
        let mut history = History::default();
        steps.iter().map(|&(text, next_rule)| history.course(text, next_rule)).collect()
    }

    #[test]
    fn a_step_that_changes_nothing_lets_the_later_rules_have_their_turn() {
        assert_eq!(courses(&[("a", 0), ("a", 5), ("a", 5)]), [BeginAfresh, GoOn, Stop]);
    }

    #[test]
    fn the_first_text_ends_a_circle() {
        assert_eq!(courses(&[("a", 0), ("b", 3), ("a", 3)]), [BeginAfresh, GoOn, Stop]);
    }

    #[test]
    fn a_later_circle_is_gone_round_once_more_from_the_first_rule() {
        let steps = [("a", 0), ("b", 3), ("c", 3), ("b", 3), ("c", 3), ("b", 3)];
        assert_eq!(courses(&steps), [BeginAfresh, GoOn, GoOn, BeginAfresh, GoOn, Stop]);
    }
}
