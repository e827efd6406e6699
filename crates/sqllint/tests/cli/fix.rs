//! `fix` and `format`.

use crate::project::{CLEAN, FAULTY, NEEDS_UNSAFE_FIX, Project};

#[test]
fn safe_fixes_are_made_and_the_rest_is_reported() {
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", NEEDS_UNSAFE_FIX)]);
    let run = project.run("fix").exits(1).finds(&["b.sql:1:10: CV05"]);
    run.prints("Made 1 fix in 1 of 2 files; 1 finding left, 1 fixable with `--unsafe-fixes`.");
    assert_eq!([project.read("a.sql"), project.read("b.sql")], [CLEAN, NEEDS_UNSAFE_FIX]);
    assert_eq!(project.names(), ["a.sql", "b.sql"]);
}

#[test]
fn unsafe_fixes_come_by_flag_or_by_config() {
    for (arguments, config) in
        [("fix --unsafe-fixes", ""), ("format --unsafe-fixes", ""), ("fix", "unsafe_fixes = True")]
    {
        let project =
            Project::with(&[("a.sql", NEEDS_UNSAFE_FIX), ("sqlfmt.cfg", &format!("[sqllint]\n{config}"))]);
        project.run(arguments).exits(0);
        assert_eq!(project.read("a.sql"), "SELECT a IS NULL AS b\n");
    }
}

#[test]
fn a_clean_file_is_not_touched() {
    let project = Project::of(CLEAN);
    let file = std::fs::File::options().write(true).open(project.path("a.sql")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH).unwrap();
    project.run("fix").exits(0).prints("Nothing was changed");
    assert_eq!(project.path("a.sql").metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
}

#[test]
fn format_keeps_to_its_own_rules() {
    let project = Project::of("SELECT COUNT(1) from t\n");
    project.run("format --rules CP01").exits(2).says("fixed set of rules");
    project.run("format -e CP01").exits(0).prints("Nothing was changed");
    project.run("format").exits(0);
    assert_eq!(project.read("a.sql"), "SELECT COUNT(1) FROM t\n");
}

#[test]
fn diff_prints_a_patch_and_writes_nothing() {
    let project = Project::with(&[("a.sql", "-- top\nSELECT a from t"), ("b.sql", CLEAN)]);
    let run = project.run("fix --diff -r CP01").exits(1).says("Would make 1 fix in 1 of 2 files");
    let no_end = "\\ No newline at end of file";
    let patch = format!(
        "--- a.sql\n+++ a.sql\n@@ -1,2 +1,2 @@\n -- top\n-SELECT a from t\n{no_end}\n+SELECT a FROM t\n{no_end}\n"
    );
    assert_eq!(run.stdout, patch);
    assert_eq!(project.read("a.sql"), "-- top\nSELECT a from t");
    assert_eq!(project.run("format --diff b.sql").exits(0).stdout, "");
}

#[test]
fn standard_input_comes_back_on_standard_output_fixed_or_not() {
    let project = Project::with(&[(".sqlfluffignore", "old.sql")]);
    for command in ["fix", "format"] {
        assert_eq!(project.pipe(FAULTY, &format!("{command} -")).exits(0).stdout, CLEAN);
    }
    assert_eq!(project.pipe("SELECT (", "fix -").exits(1).says("stdin:1:").stdout, "SELECT (");
    assert_eq!(project.pipe("a\0\0\0b", "fix -").exits(1).stdout, "a\0\0\0b");
    assert_eq!(project.pipe(FAULTY, "fix - --stdin-filename old.sql").exits(0).stdout, FAULTY);
    assert_eq!(project.names(), [".sqlfluffignore"]);
}

#[test]
fn check_writes_only_after_a_yes() {
    for (answer, status, text) in [("y\n", 0, CLEAN), ("\n", 0, CLEAN), ("n\n", 1, FAULTY), ("", 1, FAULTY)] {
        let project = Project::of(FAULTY);
        project.pipe(answer, "fix --check").exits(status).prints("Fix 1 file? [Y/n]");
        assert_eq!(project.read("a.sql"), text, "{answer:?}");
    }
}

#[test]
fn a_suffix_leaves_the_original_alone() {
    for (arguments, config) in
        [("fix --fixed-suffix _new", ""), ("format -x _new", ""), ("fix", "fixed_suffix = _new")]
    {
        let project = Project::with(&[("a.sql", FAULTY), (".sqlfluff", &format!("[sqlfluff]\n{config}"))]);
        project.run(arguments).exits(0);
        assert_eq!([project.read("a.sql"), project.read("a_new.sql")], [FAULTY, CLEAN]);
    }
}

#[test]
fn a_suffix_cannot_lead_out_of_the_folder() {
    Project::of(FAULTY).run("fix -x /../../b").exits(2).says("path separator");
}

#[test]
fn the_statements_around_a_syntax_error_are_fixed_unless_the_config_forbids_it() {
    let (before, after) = ("SELECT a from t;\nselect   1 +;\n", "SELECT a FROM t;\nselect   1 +;\n");
    for (flag, config, expected) in
        [("", "", after), ("", "False", before), ("--FIX-EVEN-UNPARSABLE", "False", after)]
    {
        let project = Project::of(before);
        if !config.is_empty() {
            project.write(".sqlfluff", format!("[sqlfluff]\nfix_even_unparsable = {config}"));
        }
        project.run(&format!("fix {flag}")).exits(1).prints("PRS");
        assert_eq!(project.read("a.sql"), expected, "{flag} {config}");
    }
}

#[test]
fn force_and_show_lint_violations_say_that_they_change_nothing() {
    let run = Project::of(NEEDS_UNSAFE_FIX)
        .run("fix -f --force --show-lint-violations")
        .finds(&["a.sql:1:10: CV05"]);
    run.says("--force has no effect").says("--show-lint-violations has no effect");
}

#[test]
fn quiet_is_silent_when_all_is_fixed() {
    let run = Project::of(FAULTY).run("fix --quiet").exits(0);
    assert_eq!(run.stdout + &run.stderr, "");
}
