use rusqlite::Connection;
use rusqlite::config::DbConfig;
use sqllint_equivalence::{Case, Database};

use crate::assert_no_faults;

const CASES: u64 = 2000;

#[derive(Debug, PartialEq)]
struct Table {
    /// `None` for an expression without an alias, which SQLite names by its very text.
    names: Vec<Option<String>>,
    rows: Vec<Vec<String>>,
}

#[derive(Default)]
struct Tally {
    with_rows: u64,
    /// By a rule other than those of layout and capitalisation.
    restructured: u64,
    faults: Vec<(Case, String)>,
}

fn run(connection: &Connection, sql: &str, is_ordered: bool) -> rusqlite::Result<Table> {
    let mut statement = connection.prepare(sql)?;
    let is_name = |name: &&str| name.chars().all(|character| character.is_alphanumeric() || character == '_');
    let is_constant = |name: &&str| name.parse::<u8>().is_ok() || name.to_lowercase().parse::<bool>().is_ok();
    let name = |name| Some(name).filter(|name| is_name(name) && !is_constant(name)).map(str::to_owned);
    let names: Vec<_> = statement.column_names().map(name).collect();
    let cells = |row: &rusqlite::Row| {
        (0..names.len()).map(|index| Ok(format!("{:?}", row.get_ref(index)?))).collect()
    };
    let mut rows: Vec<Vec<String>> = statement.query_map([], cells)?.collect::<Result<_, _>>()?;
    if !is_ordered {
        rows.sort();
    }
    Ok(Table { names, rows })
}

fn try_cases(count: u64, unsafe_fixes: bool) -> Tally {
    let connection = Connection::open_in_memory().unwrap();
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DQS_DML, true).unwrap();
    connection.execute_batch(&Database::Sqlite.schema()).unwrap();
    let mut tally = Tally::default();
    for case in (0..count).map(|seed| Case::generate(Database::Sqlite, seed)) {
        let Ok(before) = run(&connection, &case.sql, case.is_ordered) else { continue };
        tally.with_rows += u64::from(!before.rows.is_empty());
        let fixed = case.linter(unsafe_fixes).unwrap().fix(&case.sql, None);
        let Some(text) = fixed.text else { continue };
        let restructures = fixed.applied.iter().any(|(rule, _)| !["LT", "CP"].contains(&&rule.code[..2]));
        tally.restructured += u64::from(restructures);
        let after = run(&connection, &text, case.is_ordered);
        if after.as_ref() != Ok(&before) {
            tally.faults.push((
                case,
                format!("gives {before:?}, but after {:?}\n{text}\ngives {after:?}", fixed.applied),
            ));
        }
    }
    tally
}

#[test]
fn fix_keeps_the_column_names_and_the_rows() {
    let Tally { with_rows, restructured, faults } = try_cases(CASES, false);
    assert_no_faults(faults);
    assert!(with_rows > CASES * 2 / 3, "only {with_rows} queries have rows");
    assert!(restructured > CASES * 2 / 3, "only {restructured} queries were restructured");
}

/// Shows that the comparison can fail.
#[test]
fn unsafe_fixes_do_change_results() {
    assert!(try_cases(100, true).faults.len() > 10);
}
