//! `docs/guarantees.md` names only tests that exist.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

#[test]
fn every_test_that_holds_a_promise_exists() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let page = fs::read_to_string(docs.join("guarantees.md")).unwrap();
    let paths: HashMap<_, _> =
        page.lines().filter_map(|line| line.strip_prefix('[')?.split_once("]: ")).collect();
    let last_cells = page.lines().filter_map(|line| line.strip_suffix(" |")?.rsplit(" | ").next());
    let lists = last_cells.flat_map(|cell| cell.split("<br>"));
    let lists: Vec<_> = lists.filter_map(|list| list.strip_prefix('[')?.split_once("]: ")).collect();
    assert!(!lists.is_empty());
    for (file, names) in lists {
        let source = fs::read_to_string(docs.join(paths[file])).unwrap();
        for name in names.split(", ").map(|name| name.trim_matches('`')) {
            assert!(source.contains(&format!("fn {name}()")), "{file} has no test `{name}`");
        }
    }
}
