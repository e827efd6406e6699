//! The parts of a function call.

use sqllint_syntax::{Kind, Segment};

/// Whether a `function` segment calls the unqualified function `name`.
pub(super) fn is_call_of(function: Segment, name: &str) -> bool {
    function
        .first_child()
        .is_some_and(|called| called.is(Kind::FUNCTION_NAME) && called.text().eq_ignore_ascii_case(name))
}

/// What stands between the brackets of a call, commas and keywords included.
pub(super) fn contents(function: Segment) -> impl Iterator<Item = Segment> + Clone {
    let brackets =
        function.child(Kind::FUNCTION_CONTENTS).and_then(|contents| contents.child(Kind::BRACKETED));
    brackets
        .into_iter()
        .flat_map(Segment::children)
        .filter(|part| !part.is_any(&[Kind::START_BRACKET, Kind::END_BRACKET]))
}
