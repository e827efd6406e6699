use sqllint_syntax::{Dialect, Outline, parse, reparse};

fn assert_reparses(dialect: Dialect, before: &str, after: &str) {
    let again = reparse(after, dialect, parse(before, dialect).into_shape());
    let afresh = parse(after, dialect);
    assert_eq!(Outline(&again).to_string(), Outline(&afresh).to_string());
    assert_eq!((again.errors().len(), again.comments()), (afresh.errors().len(), afresh.comments()));
}

#[test]
fn other_gaps_and_case_give_the_tree_of_the_new_text() {
    assert_reparses(Dialect::ANSI, "select a,b /* x */ from t", "SELECT\n    A, -- y\n    b\nFROM t\n");
}

#[test]
fn other_tokens_are_parsed_afresh() {
    assert_reparses(Dialect::ANSI, "select a, b", "select a  b");
    assert_reparses(Dialect::ANSI, "select a, b", "select a. b");
    assert_reparses(Dialect::ANSI, "select a,,b", "select a, ,b");
}

#[test]
fn a_gap_that_the_grammar_looks_at_is_looked_at_again() {
    assert_reparses(Dialect::POSTGRES, "select 'a'\n'b' as c", "select 'a' 'b' as c");
    assert_reparses(Dialect::TSQL, "again: select 1", "again : select 1");
}
