use std::path::Path;
use std::sync::Arc;

use sqllint_config::{Resolver, Search};
use sqllint_template::Options;

use crate::{Disk, width, width_of};

#[test]
fn each_place_wins_over_those_before_it() {
    let places = [
        "../../.config/sqllint/sqlfmt.cfg",
        "../../.sqlfluff",
        "../.sqlfluff",
        "setup.cfg",
        "tox.ini",
        "pep8.ini",
        ".sqlfluff",
        "pyproject.toml",
        "sqlfmt.cfg",
        "models/.sqlfluff",
        "models/marts/setup.cfg",
    ];
    let disk = Disk::with(&[]);
    for (place, columns) in places.into_iter().zip(1..) {
        let text = if place.ends_with("toml") {
            width_of(columns).replace("sqllint", "tool.sqllint")
        } else {
            width_of(columns)
        };
        disk.write(place, text.as_bytes());
        assert_eq!(width(&disk.config("models/marts/a.sql").unwrap()), Some(columns), "{place}");
    }
}

#[test]
fn files_merge_key_by_key_and_say_where_each_came_from() {
    let disk = Disk::with(&[
        (".sqlfluff", "[sqlfluff]\nrules = LT01\nmax_line_length = 1"),
        ("a/sqlfmt.cfg", &width_of(2)),
    ]);
    let config = disk.config("a/q.sql").unwrap();
    assert_eq!((config.core.rules.as_slice(), width(&config)), (&["LT01".to_owned()][..], Some(2)));
    let origin = |key| config.origin("core", key).unwrap().to_string().replace('\\', "/");
    assert!(origin("rules").ends_with("project/.sqlfluff:2"));
    assert!(origin("max_line_length").ends_with("a/sqlfmt.cfg:2"));
    assert_eq!(origin("dialect"), "default");
}

#[test]
fn a_folder_does_not_configure_its_siblings_or_its_parent() {
    let disk = Disk::with(&[("a/.sqlfluff", &width_of(2))]);
    for file in ["q.sql", "b/q.sql", "a/../b/q.sql"] {
        assert_eq!(width(&disk.config(file).unwrap()), Some(80), "{file}");
    }
}

#[test]
fn nothing_above_the_home_folder_is_read() {
    let disk = Disk::with(&[("../../../.sqlfluff", &width_of(2))]);
    assert_eq!(width(&disk.config("q.sql").unwrap()), Some(80));
}

#[test]
fn the_extra_file_wins_over_folders_flags_over_it_and_comments_over_all() {
    let disk = Disk::with(&[("a/.sqlfluff", &width_of(1)), ("ci.cfg", &width_of(2))]);
    let mut search = Search { extra_file: Some("ci.cfg".into()), ..disk.search() };
    let resolve =
        |search: &Search| Resolver::new(search.clone()).unwrap().for_file(Path::new("a/q.sql")).unwrap();
    assert_eq!(width(&resolve(&search)), Some(2));
    search.overrides.push(("max_line_length", "3".into()));
    assert_eq!(width(&resolve(&search)), Some(3));
    assert_eq!(
        width(&resolve(&search).with_inline("-- sqllint:max_line_length:4", None).unwrap().unwrap()),
        Some(4)
    );
}

#[test]
fn local_config_can_be_left_unread() {
    let disk = Disk::with(&[(".sqlfluff", "not even valid"), ("../../.sqlfluff", &width_of(1))]);
    let mut resolver = Resolver::new(Search { ignore_local_config: true, ..disk.search() }).unwrap();
    assert_eq!(width(&resolver.for_file(Path::new("q.sql")).unwrap()), Some(80));
}

#[test]
fn a_missing_extra_file_is_an_error() {
    let error =
        Resolver::new(Search { extra_file: Some("ci.cfg".into()), ..Disk::with(&[]).search() }).unwrap_err();
    assert!(error.to_string().ends_with("ci.cfg: there is no such config file"), "{error}");
}

#[test]
fn folders_under_the_same_files_share_one_config() {
    let disk = Disk::with(&[
        (".sqlfluff", &width_of(1)),
        ("a/setup.cfg", "[flake8]"),
        ("c/.sqlfluff", &width_of(1)),
    ]);
    let mut resolver = disk.resolver();
    let [a, b, c] = ["a/q.sql", "b/q.sql", "c/q.sql"].map(|file| resolver.for_file(Path::new(file)).unwrap());
    assert!(Arc::ptr_eq(&a, &b) && !Arc::ptr_eq(&a, &c));
}

#[test]
fn paths_are_globs_from_the_folder_of_their_file() {
    let disk = Disk::with(&[
        (
            "[dbt]/.sqlfluff",
            "[sqlfluff:templater:jinja]\nload_macros_from_path = packages/*/macros, elsewhere",
        ),
        ("[dbt]/packages/one/macros/m.sql", ""),
        ("[dbt]/packages/two/macros/m.sql", ""),
    ]);
    let config = disk.config("[dbt]/models/q.sql").unwrap();
    let Options::Jinja(jinja) = &config.templater else { panic!("jinja is the default") };
    let package = |name| disk.search().working_dir.join(format!("[dbt]/packages/{name}/macros"));
    assert_eq!(jinja.load_macros_from_path, [package("one"), package("two"), "elsewhere".into()]);
}
