//! `sqllint init`.

use crate::project::{CLEAN, Project};

#[track_caller]
fn assert_detects(project: &Project, settings: &[&str]) {
    project.run("init").exits(0).prints("Wrote sqlfmt.cfg");
    let config = project.read("sqlfmt.cfg");
    for setting in settings {
        assert!(config.contains(setting), "{setting} is not in:\n{config}");
    }
    assert_eq!(project.run("lint").exits(0).stderr, "", "{config}");
}

#[test]
fn the_habits_of_a_project_become_its_config() {
    let long_name = "c".repeat(90);
    let sql = format!("select\n  a\n  , b\n  , {long_name}\nfrom t\nwhere\n  a > 1\n  and b is null\n");
    let settings = [
        "dialect = ansi",
        "max_line_length = 100",
        "tab_space_size = 2",
        "[sqllint:layout:type:comma]\nline_position = leading",
        "[sqllint:rules:capitalisation.keywords]\ncapitalisation_policy = lower",
    ];
    assert_detects(&Project::of(&sql), &settings);
}

#[test]
fn the_dialect_is_one_that_reads_the_sql() {
    assert_detects(
        &Project::of("DECLARE @n INT = 1;\nGO\nSELECT a FROM t WITH (NOLOCK);\n"),
        &["dialect = tsql"],
    );
}

#[test]
fn the_templater_is_one_that_reads_the_sql() {
    let dbt = Project::with(&[
        ("dbt_project.yml", "name: shop"),
        ("models/a.sql", "SELECT a FROM {{ ref('b') }}\n"),
    ]);
    assert_detects(&dbt, &["templater = dbt"]);
    let python = Project::of("SELECT a FROM t\nWHERE a = %(wanted)s\n");
    assert_detects(&python, &["templater = placeholder", "param_style = pyformat"]);
}

#[test]
fn a_config_is_never_overwritten() {
    let project = Project::with(&[("a.sql", CLEAN), ("sqlfmt.cfg", "# mine")]);
    project.run("init").exits(2).says("sqlfmt.cfg: exists already");
    assert_eq!(project.read("sqlfmt.cfg"), "# mine");
}

#[test]
fn a_folder_and_a_dialect_can_be_given() {
    let project = Project::with(&[("db/a.sql", CLEAN), ("docs/a.txt", "")]);
    project.run("init docs").exits(2).says("docs: has no SQL files");
    project.run("init db --dialect postgres").exits(0);
    assert!(project.read("db/sqlfmt.cfg").contains("dialect = postgres"));
}
