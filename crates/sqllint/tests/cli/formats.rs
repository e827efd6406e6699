//! The report formats.

use serde_json::{Value, json};

use crate::project::{CLEAN, FAULTY, Project};

fn project() -> Project {
    Project::with(&[("a b.sql", FAULTY), ("c.sql", CLEAN)])
}

#[test]
fn json_has_sqlfluffs_records_for_every_file() {
    let report = project().run("lint --format json").exits(1).json();
    let place = json!({
        "start_line_no": 1, "start_line_pos": 10, "start_file_pos": 9,
        "end_line_no": 1, "end_line_pos": 14, "end_file_pos": 13,
    });
    let placed = |mut value: Value| {
        value.as_object_mut().unwrap().extend(place.as_object().unwrap().clone());
        value
    };
    let violation = placed(json!({
        "code": "CP01",
        "name": "capitalisation.keywords",
        "description": report[0]["violations"][0]["description"].as_str().unwrap(),
        "warning": false,
        "fixes": [placed(json!({ "type": "replace", "edit": "FROM" }))],
    }));
    assert_eq!((&report[0]["filepath"], &report[0]["violations"]), (&json!("a b.sql"), &json!([violation])));
    assert_eq!((&report[1]["filepath"], &report[1]["violations"]), (&json!("c.sql"), &json!([])));
    let statistics = json!({ "source_chars": 16, "templated_chars": 16, "segments": 15, "raw_segments": 4 });
    assert_eq!(report[1]["statistics"], statistics);
}

#[test]
fn yaml_has_the_same_records() {
    let yaml: Value = serde_yaml::from_str(&project().run("lint -f YAML").stdout).unwrap();
    assert_eq!(yaml, project().run("lint -f json").json());
}

#[test]
fn yaml_quotes_what_older_readers_would_take_for_a_flag() {
    Project::of("SELECT 1 FROM t INNER JOIN u on TRUE\n")
        .run("lint -r CP01 -f yaml")
        .prints("edit: \"ON\"\n");
}

#[test]
fn a_report_without_findings_or_files_is_still_a_document() {
    for project in [Project::with(&[]), Project::of(CLEAN)] {
        for format in ["json", "sarif", "gitlab", "github-annotation"] {
            assert!(!project.run(&format!("lint -f {format}")).exits(0).json().is_null());
        }
        assert!(serde_yaml::from_str::<Value>(&project.run("lint -f yaml").stdout).unwrap().is_array());
    }
}

#[test]
fn sarif_has_results_with_uris_and_the_rules_that_they_use() {
    let report = project().run("lint -f sarif").exits(1).json();
    let (run, location) =
        (&report["runs"][0], &report["runs"][0]["results"][0]["locations"][0]["physicalLocation"]);
    assert_eq!((&report["version"], &run["tool"]["driver"]["name"]), (&json!("2.1.0"), &json!("sqllint")));
    assert_eq!([&run["results"][0]["ruleId"], &run["tool"]["driver"]["rules"][0]["id"]], ["CP01"; 2]);
    assert_eq!(location["artifactLocation"]["uri"], "a%20b.sql");
    assert_eq!(
        location["region"],
        json!({ "startLine": 1, "startColumn": 10, "endLine": 1, "endColumn": 14 })
    );
    let failed = project().run("lint -f sarif gone.sql").exits(2).json();
    assert_eq!(failed["runs"][0]["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn github_annotations_have_the_level_that_is_asked_for() {
    for (flag, checks, command) in [
        ("", "warning", "warning"),
        ("--annotation-level notice", "notice", "notice"),
        ("--annotation-level error", "failure", "error"),
        ("--annotation-level FAILURE", "failure", "error"),
    ] {
        let annotation = project().run(&format!("lint -f github-annotation {flag}")).json()[0].take();
        assert_eq!(
            [&annotation["path"], &annotation["file"], &annotation["annotation_level"]],
            ["a b.sql", "a b.sql", checks]
        );
        assert_eq!(
            [&annotation["start_line"], &annotation["start_column"], &annotation["end_column"]],
            [1, 10, 14]
        );
        let line = format!(
            "::group::a b.sql\n::{command} title=sqllint,file=a b.sql,line=1,col=10,endLine=1,endColumn=14::CP01: "
        );
        project()
            .run(&format!("lint -f github-annotation-native {flag}"))
            .prints(&line)
            .prints("]\n::endgroup::\n");
    }
}

#[test]
fn gitlab_fingerprints_are_unique_and_survive_moved_lines() {
    let issues = |prefix: &str| {
        Project::of(&format!("{prefix}SELECT a from t;\nSELECT a from t;\n")).run("lint -f gitlab").json()
    };
    let (before, after) = (issues(""), issues("-- new\n"));
    assert_eq!(
        [&before[0]["check_name"], &before[0]["severity"], &before[0]["location"]["path"]],
        ["CP01", "major", "a.sql"]
    );
    assert_eq!(after[1]["location"]["positions"]["begin"], json!({ "line": 3, "column": 10 }));
    assert_ne!(before[0]["fingerprint"], before[1]["fingerprint"]);
    assert_eq!(
        [&before[0]["fingerprint"], &before[1]["fingerprint"]],
        [&after[0]["fingerprint"], &after[1]["fingerprint"]]
    );
}

#[test]
fn none_gives_only_the_status() {
    assert_eq!(project().run("lint -f none").exits(1).stdout, "");
}

#[test]
fn write_output_takes_the_report_and_leaves_the_summary() {
    let project = project();
    project.run("lint -f json --write-output report.json").exits(1).prints("1 finding in 1 of 2 files");
    assert_eq!(project.read("report.json"), project.run("lint -f json").stdout);
}

#[test]
fn full_shows_the_line_and_what_to_do() {
    let run =
        Project::of(&format!("-- é\n{FAULTY}")).run("lint -f full").prints("[a.sql:2:10]").prints("help: ");
    run.prints(" 2 │ SELECT a from t \n   ·          ──┬─\n").prints("capitalisation.keywords, fixable");
}

#[test]
fn full_shows_only_a_part_of_a_long_line_and_wraps_messages_on_request() {
    let items = "'ééé', ".repeat(2000);
    let project = Project::of(&format!("SELECT {items}1 from t WHERE a IN ({items}1)\n"));
    let run = project.run("lint -f full -r CP01").prints("[a.sql:1:14010]").prints("│ …");
    assert!(run.stdout.len() < 2000, "{run:?}");
    project.write(".sqlfluff", "[sqlfluff]\noutput_line_length = 30");
    assert!(project.run("lint -f full -r CP01").stdout.lines().next().unwrap().chars().count() <= 30);
}

#[test]
#[cfg(unix)]
fn file_names_and_sql_stay_text_in_every_format() {
    let sql = "SELECT '\x1b[2J\u{9b}' AS a from t;\nSELECT 1 \"\x1b]0;x\x07\n::error::y\" \"##[error]z\";\n";
    let project = Project::with(&[("::error::\x1b[31m,\n::warning::x##[error].sql", sql)]);
    for format in [
        "concise",
        "full",
        "json",
        "yaml",
        "sarif",
        "github-annotation",
        "github-annotation-native",
        "gitlab",
    ] {
        let report = project.run(&format!("lint -f {format} -r CP01")).exits(1).stdout;
        assert!(
            !report.contains(['\x1b', '\x07', '\u{9b}']) && !report.contains("##["),
            "{format}: {report}"
        );
        let is_ours = |line: &str| {
            ["::group::", "::warning title=sqllint,", "::endgroup::"].iter().any(|own| line.starts_with(own))
        };
        for command in report.lines().filter(|line| line.trim_start().starts_with("::")) {
            assert!(format == "github-annotation-native" && is_ours(command), "{format}: {command}");
        }
    }
}

#[test]
fn the_report_of_a_huge_file_is_written_in_pieces_that_join_up() {
    let padding = format!("-- {}\n", "x".repeat(1000)).repeat(3000);
    let huge = format!("SELECT a from t;\n\n{padding}").repeat(3) + FAULTY;
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", &huge), ("c.sql", FAULTY)]);
    let report = project.run("lint -r CP01 -f json").exits(1).json();
    let counts = [0, 1, 2].map(|file| report[file]["violations"].as_array().unwrap().len());
    assert_eq!((counts, &report[1]["violations"][3]["start_line_no"]), ([1, 4, 1], &json!(9007)));
    assert_eq!(report[1]["statistics"]["templated_chars"], huge.len());
}
