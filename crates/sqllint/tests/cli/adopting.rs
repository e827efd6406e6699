//! Taking sqllint into a project that has findings: baselines, statistics, `noqa`, changed files and watching.

use std::io::{BufRead, BufReader};

use crate::project::{CLEAN, FAULTY, NEEDS_UNSAFE_FIX, Project, Run};

const STATEMENT: &str = "SELECT a from t;\n";

#[test]
fn a_baseline_records_todays_findings_and_then_hides_them() {
    let project = Project::with(&[("m/a b.sql", STATEMENT)]);
    project.run("lint --baseline known.txt").exits(0).says("known.txt: recorded 1 finding");
    let recorded = project.read("known.txt");
    assert!(
        recorded.starts_with("# sqllint baseline, format 1\nCP01 ") && recorded.ends_with(" 1 m/a b.sql\n"),
        "{recorded}"
    );

    project.write(
        "m/a b.sql",
        format!("-- moved down\r\n{}SELECT b from t;\n{STATEMENT}", STATEMENT.replace('\n', "\r\n")),
    );
    let run = project
        .run("lint --baseline known.txt")
        .exits(1)
        .finds(&["m/a b.sql:3:10: CP01", "m/a b.sql:4:10: CP01"]);
    run.prints("beside 1 in the baseline");
    assert_eq!(project.read("known.txt"), recorded);
}

#[test]
fn a_baseline_holds_from_any_working_directory() {
    let project = Project::with(&[("m/a.sql", FAULTY), ("ci/.keep", "")]);
    project.run("lint --baseline ci/known.txt");
    Run::of(project.sqllint("lint --baseline ../ci/known.txt").current_dir(project.path("m")), "")
        .exits(0)
        .prints("beside 1");
}

#[test]
fn an_update_replaces_the_entries_of_the_linted_files_and_drops_those_of_deleted_ones() {
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", FAULTY), ("c.sql", FAULTY)]);
    project.run("lint --baseline known.txt");
    project.write("a.sql", NEEDS_UNSAFE_FIX);
    std::fs::remove_file(project.path("c.sql")).unwrap();
    project.run("lint a.sql --baseline known.txt --update-baseline").exits(0);
    let entry = |line: &str| format!("{} {}", &line[..4], &line[line.len() - 5..]);
    assert_eq!(
        project.read("known.txt").lines().skip(1).map(entry).collect::<Vec<_>>(),
        ["CV05 a.sql", "CP01 b.sql"]
    );
}

#[test]
fn a_file_that_is_no_baseline_of_ours_is_refused_and_kept() {
    for (text, complaint) in [
        ("notes", "known.txt:1: this is not a baseline"),
        ("# sqllint baseline, format 2", "format 1, not 2"),
        ("# sqllint baseline, format 1\n<<<<<<< HEAD", "known.txt:2: expected"),
    ] {
        let project = Project::with(&[("a.sql", FAULTY), ("known.txt", text)]);
        project.run("lint --baseline known.txt --update-baseline").exits(2).says(complaint);
        assert_eq!(project.read("known.txt"), text);
    }
}

#[test]
fn statistics_count_by_rule() {
    let run = Project::with(&[("a.sql", NEEDS_UNSAFE_FIX), ("b.sql", FAULTY), ("c.sql", FAULTY)])
        .run("lint --statistics");
    let table = "findings  fixable  rule\n       2        2  CP01 capitalisation.keywords\n       1        0  CV05 convention.is_null\n";
    run.exits(1).prints(table).finds(&[]);
}

#[track_caller]
fn assert_noqa(before: &str, after: &str, status: i32) {
    let project = Project::of(before);
    project.run("lint --add-noqa -r CP01,CV05,LT05").exits(status);
    assert_eq!(project.read("a.sql"), after);
    project.run("lint -r CP01,CV05,LT05").exits(status);
}

#[test]
fn add_noqa_silences_each_line_and_extends_a_comment_that_is_there() {
    assert_noqa("SELECT a = NULL AS b from t\r\n", "SELECT a = NULL AS b from t  -- noqa: CP01, CV05\r\n", 0);
    assert_noqa("SELECT a from t -- why\n", "SELECT a from t -- why  -- noqa: CP01\n", 0);
    assert_noqa("SELECT a from t -- noqa: RF01", "SELECT a from t  -- noqa: CP01, RF01", 0);
}

#[test]
fn add_noqa_silences_the_long_line_that_it_makes() {
    let line = format!("SELECT {} from t", "a".repeat(60));
    assert_noqa(&format!("{line}\n"), &format!("{line}  -- noqa: CP01, LT05\n"), 0);
}

#[test]
fn add_noqa_writes_into_no_string_comment_or_tag() {
    for tail in ["WHERE a = 'x\ny'\n", "/* x\ny */\n", "{{ 'WHERE ' ~\r\n 'a' }}\n", "\n{{- ' WHERE a' }}\n"]
    {
        let kept = format!("SELECT a from t {tail}");
        assert_noqa(
            &format!("SELECT 1 as b;\r\n{kept}"),
            &format!("SELECT 1 as b;  -- noqa: CP01\r\n{kept}"),
            1,
        );
    }
}

#[test]
fn changed_since_takes_what_differs_from_the_branch_point_or_is_untracked() {
    let project = Project::with(&[("m/old.sql", FAULTY), ("m/edited.sql", CLEAN), ("m/gone.sql", FAULTY)]);
    let git = |arguments: &str| {
        let identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
        Run::of(project.command("git").args(identity).args(arguments.split(' ')), "").exits(0);
    };
    project.run("lint --changed-since main").exits(2).says("--changed-since");
    ["init -b main", "add .", "commit -m first", "switch -c topic", "rm m/gone.sql"]
        .into_iter()
        .for_each(git);
    project.write("m/committed é.sql", FAULTY);
    ["add .", "commit -m second"].into_iter().for_each(git);
    ["m/edited.sql", "m/new.sql"].into_iter().for_each(|name| project.write(name, FAULTY));

    let run = Run::of(project.sqllint("lint --changed-since main").current_dir(project.path("m")), "");
    run.finds(&["committed é.sql:1:10: CP01", "edited.sql:1:10: CP01", "new.sql:1:10: CP01"]);
    project.run("fix --changed-since HEAD").prints("in 2 files");
    project.run("lint --changed-since=--output=x").exits(2).says("knows no commit or branch");
}

#[test]
fn watch_lints_again_when_sql_or_config_changes() {
    let project = Project::with(&[("m/a.sql", CLEAN)]);
    let mut child = project.sqllint("lint --watch m").spawn().unwrap();
    let (sender, lines) = std::sync::mpsc::channel();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    std::thread::spawn(move || stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    // The time limit only keeps a failure from hanging.
    let next_line = || lines.recv_timeout(std::time::Duration::from_secs(60)).ok();
    let sees = |part: &str| std::iter::from_fn(next_line).any(|line| line.contains(part));

    let mut seen = vec![sees("No findings in 1 file")];
    project.write("m/b.sql", FAULTY);
    seen.push(sees("b.sql:1:10: CP01"));
    project.write("sqlfmt.cfg", "[sqllint]\nwarnings = CP01");
    seen.push(sees("CP01 warning"));
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(seen, [true; 3]);
}
