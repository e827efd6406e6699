//! The tree gives back every byte, its segments nest, and its errors and indent marks fit it.
#![no_main]

use sqllint_fuzz::{Case, fuzzer, seeds};
use sqllint_syntax::{IndentCondition, IndentStep, Kind, Segment, Tree, first_error, parse};

fuzzer!(check: check, seeds: seeds::sql);

fn check(Case { dialect, text, .. }: &Case) {
    let tree = parse(text, *dialect);
    assert!(tree.to_string() == *text, "the tree does not give back the text");
    tree.segments().filter(|segment| !segment.is_token()).for_each(check_children);
    check_errors(&tree);
    check_indents(&tree);
    assert_eq!(first_error(text, *dialect).is_some(), !tree.errors().is_empty(), "the quick check disagrees");
}

fn check_children(parent: Segment) {
    let mut next_token = parent.token_range().start;
    for child in parent.children() {
        assert!(child.parent() == Some(parent), "a child names another parent");
        assert!(child.token_range().start == next_token, "children leave a hole");
        assert!(!child.token_range().is_empty(), "a segment is empty");
        next_token = child.token_range().end;
    }
    assert!(next_token == parent.token_range().end, "children do not fill their parent");
}

fn check_errors(tree: &Tree) {
    let unparsable = tree.segments().filter(|segment| segment.is(Kind::UNPARSABLE)).map(Segment::span);
    assert!(
        unparsable.eq(tree.errors().iter().map(|error| error.statement)),
        "errors and unparsable segments differ"
    );
    assert!(
        tree.errors().iter().all(|error| tree.text().get(error.span.range()).is_some()),
        "an error is misplaced"
    );
}

fn check_indents(tree: &Tree) {
    assert!(tree.indents().is_sorted_by_key(|mark| mark.gap), "indent marks are out of order");
    // A join's indent has two dedents, of which each config sees one.
    let marks =
        tree.indents().iter().filter(|mark| mark.condition != IndentCondition::IndentedUsingOnNewline);
    let depth: i32 = marks.map(|mark| if mark.step == IndentStep::Dedent { -1 } else { 1 }).sum();
    assert!(depth == 0, "indents and dedents do not balance");
}
