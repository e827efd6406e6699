//! `sqllint parse --format rows`: the form that the river style is laid out from, as JSON.

use serde_json::{Value, json};
use sqllint_config::Config;
use sqllint_reflow::{SpeltBody, SpeltRow, spell_rows};
use sqllint_syntax::Tree;

use crate::escape;

/// One array with a row on each line. A row with the keyword `;` stands between two statements.
pub(super) fn print(tree: &Tree, config: &Config) -> String {
    let separator = SpeltRow { keyword: ";".to_owned(), body: SpeltBody::Text(String::new()) };
    let mut json = b"[".to_vec();
    for (index, row) in spell_rows(tree, config).join(&separator).iter().enumerate() {
        json.extend(if index == 0 { "\n  " } else { ",\n  " }.bytes());
        escape::push_json(&mut json, &pair(row));
    }
    json.extend(b"\n]\n");
    String::from_utf8_lossy(&json).into_owned()
}

fn pair(row: &SpeltRow) -> Value {
    match &row.body {
        SpeltBody::Text(text) => json!([row.keyword, text]),
        SpeltBody::Group(rows) => json!([row.keyword, rows.iter().map(pair).collect::<Value>()]),
    }
}
