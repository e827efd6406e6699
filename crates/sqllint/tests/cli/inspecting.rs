//! `parse`, `render`, `config`, and the commands that describe sqllint.

use serde_json::{Value, json};

use crate::project::{CLEAN, Project};

/// The text of all leaves of a tree in JSON, with positions, which keeps its children in lists.
fn leaves(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(children) => children.iter().map(leaves).collect(),
        Value::Object(record) => record.values().map(leaves).collect(),
        _ => String::new(),
    }
}

#[test]
fn parse_lists_segments_with_their_places() {
    let project = Project::of("SELECT a -- why\n");
    project.run("parse a.sql").exits(0).prints("   1:8           select_clause_element\n").prints("'-- why'");
    for flag in ["--code-only", "-c"] {
        let listing = project.pipe(CLEAN, &format!("parse - {flag}")).prints("from_clause").stdout;
        assert!(!listing.contains("whitespace") && !listing.contains("indent"), "{listing}");
    }
    project.run("parse a.sql --include-meta").prints("indent\n");
}

#[test]
fn parse_gives_sqlfluffs_records() {
    let project = Project::of("SELECT 1\n");
    let clause = json!({ "keyword": "SELECT", "whitespace": " ", "select_clause_element": { "numeric_literal": "1" } });
    let file = json!({ "statement": { "select_statement": { "select_clause": clause } }, "newline": "\n" });
    let records = json!([{ "filepath": "a.sql", "segments": { "file": file } }]);
    assert_eq!(project.run("parse a.sql --format json").json(), records);
    project.run("parse . -f yaml --write-output tree.yml").exits(0);
    assert_eq!(serde_yaml::from_str::<Value>(&project.read("tree.yml")).unwrap(), records);
}

#[test]
fn parse_gives_the_rows_of_the_river() {
    let sql =
        "SELECT a ,b FROM t -- why\nWHERE c AND NOT (d OR e AND (f OR g) OR (h OR i OR j)); DROP TABLE t";
    let innermost = json!([["", "h"], ["OR", "i"], ["OR", "j"]]);
    let group = json!([["", "d"], ["OR", "e"], ["AND", "(f OR g)"], ["OR", innermost]]);
    let rows = json!([
        ["SELECT", "a, b"],
        ["FROM", "t"],
        ["WHERE", "c"],
        ["AND NOT", group],
        [";", ""],
        ["DROP TABLE", "t"]
    ]);
    assert_eq!(Project::of(sql).run("parse a.sql --format rows").exits(0).json(), rows);
}

#[test]
fn the_leaves_of_a_printed_tree_are_the_text() {
    let sql = "  /* a */\nSELECT 'é',\tb  \n\nFROM t; oops (\n-- end";
    let tree = Project::of(sql).run("parse a.sql -f json -m").json()[0]["segments"].take();
    assert_eq!(
        (leaves(&tree).as_str(), &tree["end_line_no"], &tree["end_line_pos"]),
        (sql, &json!(5), &json!(7))
    );
}

#[test]
fn parse_fails_on_a_syntax_error_unless_told_not_to() {
    let project = Project::of("SELECT 1 +\n");
    project.run("parse a.sql").exits(1).prints("unparsable").says("PRS");
    project.run("parse a.sql --ignore parsing").exits(0);
    assert_eq!(project.run("parse a.sql --nofail -f none").exits(0).stdout, "");
}

#[test]
fn parse_statistics_count_the_tree() {
    Project::of("SELECT 1\n")
        .run("parse a.sql --parse-statistics")
        .says("a.sql: 2 tokens in 7 segments, nested 5 deep");
}

#[test]
fn render_prints_the_sql_of_each_variant() {
    let project = Project::with(&[
        (".sqlfluff", "[sqlfluff:templater:jinja:context]\nn = 2"),
        ("a.sql", "SELECT {{ n * 2 }}\n"),
    ]);
    assert_eq!(project.run("render a.sql").exits(0).stdout, "SELECT 4\n");
    let run = project.pipe("SELECT {% if n %}1{% else %}2{% endif %}", "render -").exits(0);
    assert_eq!(run.stdout, "-- stdin, variant 1 of 2\nSELECT 1\n-- stdin, variant 2 of 2\nSELECT 2\n");
    project.pipe("SELECT {% if %}", "render -").exits(1).says("TMP");
}

#[test]
fn config_says_where_each_value_came_from() {
    let project = Project::with(&[
        (".sqlfluff", "[sqlfluff]\nmax_line_length = 100"),
        ("m/pyproject.toml", "[tool.sqllint.indentation]\n\ntab_space_size = 2"),
        ("m/a.sql", "-- sqllint:rules:LT01\n"),
    ]);
    let printed = project.run("config m/a.sql --no-defaults -t raw").exits(0).stdout.replace('\\', "/");
    let lines: Vec<_> =
        printed.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let expected = [
        "[sqllint]",
        "max_line_length = 100 # .sqlfluff:2",
        "rules = LT01 # m/a.sql:1",
        "templater = raw # command line",
        "",
        "[sqllint:indentation]",
        "tab_space_size = 2 # m/pyproject.toml:3",
    ];
    assert_eq!(lines, expected);
    project.run("config").prints("tab_space_size = 4").prints("# default");
}

#[test]
fn rules_and_dialects_are_listed() {
    let project = Project::with(&[]);
    project.run("rules").exits(0).prints("CP01  capitalisation.keywords");
    project.run("rules -v").prints("Aliases: L010.");
    assert!(project.run("dialects --nocolor").exits(0).stdout.lines().any(|line| line == "ansi"));
}

#[test]
fn every_rule_can_be_explained_by_any_of_its_names() {
    let project = Project::with(&[]);
    for name in ["CP01", "cp01", "L010", "capitalisation.keywords"] {
        project.run(&format!("explain {name}")).exits(0).prints("capitalisation_policy").prints("```sql");
    }
    assert_eq!(
        project.run("explain all").exits(0).stdout.lines().filter(|line| line.starts_with("## ")).count(),
        project.run("rules").stdout.lines().count()
    );
    project.run("explain capitalization.keywords").exits(2).says("did you mean `capitalisation.keywords`?");
}

#[test]
fn version_and_help_are_there_for_every_command() {
    let (project, version) = (Project::with(&[]), env!("CARGO_PKG_VERSION"));
    assert_eq!(project.run("version").exits(0).stdout, format!("{version}\n"));
    for command in ["", "lint", "fix", "format", "parse", "render", "rules", "dialects", "version"] {
        project.run(&format!("{command} --version")).exits(0).prints(version);
        project.run(&format!("{command} -h")).exits(0).prints("Usage: ");
    }
    project.run("lint --no-such-flag").exits(2);
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Project::with(&[]).run(&format!("completions {shell}")).exits(0).prints("changed-since");
    }
}
