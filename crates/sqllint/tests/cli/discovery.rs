//! Which files a run works on.

use crate::project::{FAULTY, Project};

fn project(files: &[&str]) -> Project {
    Project::with(&files.iter().map(|name| (*name, FAULTY)).collect::<Vec<_>>())
}

#[track_caller]
fn assert_lints(project: &Project, arguments: &str, files: &[&str]) {
    let findings: Vec<_> = files.iter().map(|file| format!("{file}:1:10: CP01")).collect();
    project.run(&format!("lint {arguments}")).finds(&findings.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn a_walk_finds_sql_by_its_ending_in_any_case() {
    let project =
        project(&["b.SQL", "a dir/é.sql.j2", ".hidden/c.ddl", "d.txt", ".git/e.sql", "f.sql/g.dml"]);
    assert_lints(&project, "", &[".hidden/c.ddl", "a dir/é.sql.j2", "b.SQL", "f.sql/g.dml"]);
    project.write(".sqlfluff", "[sqlfluff]\nsql_file_exts = .txt");
    assert_lints(&project, ".", &["d.txt"]);
}

#[test]
fn a_named_file_with_another_ending_is_skipped_with_a_warning() {
    project(&["a.txt"])
        .run("lint a.txt")
        .exits(0)
        .says("a.txt: skipped: its ending is not in `sql_file_exts`");
}

#[test]
fn a_file_that_is_named_twice_is_linted_once() {
    let project = project(&["a/b.sql", "c.sql"]);
    assert_lints(&project, "c.sql ./a/b.sql a a/../c.sql .", &["a/b.sql", "c.sql"]);
}

#[test]
fn ignore_files_hold_unless_they_are_disregarded() {
    let project = project(&["a.sql", "b.sql", "build/c.sql", "d.sql"]);
    [(".sqlfluffignore", "a.sql"), (".sqllintignore", "b.sql"), (".gitignore", "build/")]
        .into_iter()
        .for_each(|(name, pattern)| project.write(name, pattern));
    assert_lints(&project, "", &["d.sql"]);
    assert_lints(&project, "--disregard-sqlfluffignores", &["a.sql", "b.sql", "build/c.sql", "d.sql"]);
    project.run("lint a.sql").exits(0).says("a.sql: skipped by a pattern in .sqlfluffignore");
}

#[test]
fn what_git_ignores_is_linted_when_named() {
    let project = project(&["build/c.sql"]);
    project.write(".gitignore", "build/");
    assert_lints(&project, "build/c.sql", &["build/c.sql"]);
    assert_lints(&project, "build", &["build/c.sql"]);
}

#[test]
fn the_build_output_and_packages_of_dbt_are_passed_over() {
    let project = project(&["models/a.sql", "target/compiled/a.sql", "dbt_packages/tools/models/b.sql"]);
    project.write("dbt_project.yml", "name: shop");
    assert_lints(&project, "--templater dbt", &["models/a.sql"]);
}

#[test]
fn a_tree_of_many_files_is_reported_whole_and_in_order() {
    let mut names: Vec<_> =
        (0..1500).map(|number| format!("{}/{}/{number}.sql", number % 7, number % 11)).collect();
    names.sort();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    assert_lints(&project(&names), "", &names);
}
