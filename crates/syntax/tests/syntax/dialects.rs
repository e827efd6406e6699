//! Each dialect reads all of `test-fixtures/dialects/NAME.sql`, and no line of `NAME.invalid.sql`.

use sqllint_syntax::{Dialect, IndentStep, Kind, parse};

use crate::read;

#[test]
fn every_dialect_reads_its_statements() {
    let mut faults = Vec::new();
    for dialect in Dialect::all() {
        let text = read(&format!("dialects/{dialect}.sql"));
        let tree = parse(&text, dialect);
        if !tree.segments().any(|segment| segment.is(Kind::STATEMENT)) {
            faults.push(format!("{dialect}.sql has no statements"));
        }
        for error in tree.errors() {
            let line = 1 + text[..error.span.start as usize].matches('\n').count();
            faults.push(format!("{dialect}.sql:{line}: {}", error.message));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_dialect_refuses_its_typos() {
    let mut faults = Vec::new();
    for dialect in Dialect::all() {
        let text = read(&format!("dialects/{dialect}.invalid.sql"));
        let statements = text.lines().filter(|line| !line.is_empty() && !line.starts_with("--"));
        if statements.clone().count() == 0 {
            faults.push(format!("{dialect}.invalid.sql has no statements"));
        }
        let accepted = statements.filter(|statement| parse(statement, dialect).errors().is_empty());
        faults.extend(accepted.map(|statement| format!("{dialect} accepts: {statement}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_statement_closes_the_indents_that_it_opens() {
    use sqllint_syntax::IndentCondition::IndentedUsingOnNewline;
    let mut faults = Vec::new();
    for dialect in Dialect::all() {
        let text = read(&format!("dialects/{dialect}.sql"));
        let tree = parse(&text, dialect);
        let mut balances = vec![0; tree.segments().len()];
        for mark in tree.indents().iter().filter(|mark| mark.condition != IndentedUsingOnNewline) {
            let parent = tree.segment(mark.parent);
            let statement = parent.ancestors().filter(|segment| segment.is(Kind::STATEMENT)).last();
            balances[statement.unwrap_or(parent).id() as usize] +=
                if mark.step == IndentStep::Dedent { -1 } else { 1 };
        }
        let unbalanced = tree.segments().filter(|segment| balances[segment.id() as usize] != 0);
        faults.extend(unbalanced.map(|statement| format!("{dialect}: {}", statement.text())));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
