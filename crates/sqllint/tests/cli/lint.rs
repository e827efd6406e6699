//! `lint`, and each of the flags that it shares with SQLFluff.

use crate::project::{CLEAN, FAULTY, NEEDS_UNSAFE_FIX, Project, Run};

const FINDING: &str = "a.sql:1:10: CP01";

#[test]
fn findings_are_lines_in_path_order_followed_by_a_summary() {
    let project = Project::with(&[("b.sql", NEEDS_UNSAFE_FIX), ("a.sql", FAULTY), ("c.sql", CLEAN)]);
    let run = project.run("lint").exits(1).finds(&[FINDING, "b.sql:1:10: CV05"]);
    let summary =
        "2 findings in 2 of 3 files; 1 fixable with `sqllint fix`, 1 fixable with `--unsafe-fixes`.";
    assert_eq!((run.stdout.lines().last(), run.stderr.as_str()), (Some(summary), ""));
}

#[test]
fn a_clean_project_exits_with_zero() {
    assert_eq!(Project::of(CLEAN).run("lint").exits(0).stdout, "No findings in 1 file.\n");
    Project::with(&[]).run("lint").exits(0).prints("No SQL files");
}

#[test]
fn warnings_are_shown_and_fail_no_run() {
    let project = Project::with(&[("a.sql", FAULTY), (".sqlfluff", "[sqlfluff]\nwarnings = CP01")]);
    project.run("lint").exits(0).prints("a.sql:1:10: CP01 warning: ");
}

#[test]
fn nofail_forgives_findings_but_not_failures() {
    Project::of(FAULTY).run("lint --nofail").exits(0).finds(&[FINDING]);
    Project::of(FAULTY).run("lint --nofail missing.sql").exits(2);
}

#[test]
fn rules_and_exclude_rules_choose_what_runs() {
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", NEEDS_UNSAFE_FIX)]);
    for flags in [
        "--rules CP01",
        "-r capitalisation",
        "-r L010,LT*",
        "--exclude-rules CV05",
        "-r CV05 -r all -e convention",
    ] {
        project.run(&format!("lint {flags}")).finds(&[FINDING]);
    }
    project.run("lint -r CP99").says("CP99");
}

#[test]
fn the_dialect_flag_wins_over_the_config_and_is_checked() {
    let project = Project::with(&[("a.sql", CLEAN), (".sqlfluff", "[sqlfluff]\ndialect = nonsense")]);
    project.run("lint").exits(2).says("error: .sqlfluff:2: `dialect` cannot be `nonsense`");
    project.run("lint --dialect ansi").exits(0);
    project.run("lint -d ansii").exits(2).says("did you mean `ansi`?");
}

#[test]
fn a_syntax_error_under_no_chosen_dialect_suggests_one() {
    Project::of("SELECT )\n").run("lint").says("no dialect is set");
    assert_eq!(Project::of("SELECT )\n").run("lint -d ansi").exits(1).stderr, "");
}

#[test]
fn templater_chooses_what_reads_the_source() {
    let project = Project::of("SELECT {{ 'a' }} FROM t\n");
    project.run("lint").exits(0);
    project.run("lint --templater raw").exits(1);
    project.run("lint -t mako").exits(2).says("expected one of raw, jinja");
}

#[test]
fn ignore_hides_a_family_of_findings() {
    let project = Project::of("SELECT a from t;\nSELECT 1 +;\n");
    project.run("lint -r CP01 --ignore parsing").finds(&[FINDING]);
    project.run("lint -i parsing,linting").exits(0);
}

#[test]
fn config_and_ignore_local_config_choose_the_files_that_count() {
    let only = |rule| format!("[sqlfluff]\nrules = {rule}");
    let project =
        Project::with(&[("a.sql", FAULTY), (".sqlfluff", &only("CV05")), ("ci.cfg", &only("CP01"))]);
    project.run("lint").exits(0);
    project.run("lint --config ci.cfg").finds(&[FINDING]);
    project.run("lint --ignore-local-config").finds(&[FINDING]);
    project.run("lint --config none.cfg").exits(2).says("none.cfg: there is no such config file");
}

#[test]
fn folders_and_inline_comments_have_their_own_config() {
    let inline = format!("-- sqlfluff:exclude_rules:None\n{FAULTY}");
    let files = [
        ("a.sql", FAULTY),
        ("b/.sqlfluff", "[sqlfluff]\nexclude_rules = CP01"),
        ("b/c.sql", FAULTY),
        ("b/d.sql", &inline),
    ];
    Project::with(&files).run("lint").finds(&[FINDING, "b/d.sql:2:10: CP01"]);
}

#[test]
fn a_config_warning_is_given_once() {
    let project = Project::with(&[
        (".sqlfluff", "[sqlfluff]\nrule = CP01"),
        ("a/sqlfmt.cfg", "[sqllint]\nverbose = 0"),
        ("a/a.sql", CLEAN),
    ]);
    let warning = "warning: .sqlfluff:2: unknown key `rule` in [sqllint] is ignored; did you mean `rules`?\n";
    assert_eq!(project.run("lint").exits(0).stderr, warning);
}

#[test]
fn the_noqa_flags_decide_which_comments_count() {
    let project = Project::of("SELECT a from t -- noqa: CP01, CV05\n");
    project.run("lint").exits(0).finds(&[]);
    project.run("lint --disable-noqa").finds(&[FINDING]);
    project.run("lint --disable-noqa-except CV05").finds(&[FINDING]);
    project.run("lint --disable-noqa-except CP01").finds(&[]);
    Project::of("SELECT 1 -- noqa: CP01\n").run("lint --warn-unused-ignores").exits(0).prints("NOQA");
}

#[test]
fn library_path_overrides_that_of_the_config() {
    let config = "[sqlfluff:templater:jinja]\nlibrary_path = lib";
    let project = Project::with(&[
        ("a.sql", "SELECT {{ tools.pick() }} FROM t\n"),
        ("lib/tools.py", ""),
        (".sqlfluff", config),
    ]);
    project.run("lint").exits(0).says("Python");
    project.run("lint --library-path none").exits(1).prints("TMP");
    project.run("lint --ignore-local-config --library-path lib").exits(0);
}

#[test]
fn standard_input_takes_the_config_and_ignores_of_its_file_name() {
    let project =
        Project::with(&[("lax/.sqlfluff", "[sqlfluff]\nrules = CV05"), (".sqlfluffignore", "old.sql")]);
    project.pipe(FAULTY, "lint -").exits(1).finds(&["stdin:1:10: CP01"]);
    project.pipe(FAULTY, "lint - --stdin-filename a.sql").finds(&[FINDING]);
    project.pipe(FAULTY, "lint - --stdin-filename lax/a.sql").exits(0);
    project.pipe(FAULTY, "lint - --stdin-filename old.sql").exits(0).says("old.sql: skipped");
    project.pipe(FAULTY, "lint - lax").exits(2).says("standard input");
}

#[test]
fn any_number_of_processes_gives_the_same_report() {
    let project = Project::with(&[]);
    (0..40).for_each(|number| {
        project.write(&format!("{number}.sql"), FAULTY.replace('\n', ";\n").repeat(number % 7 * 9))
    });
    let serial = project.run("lint --processes 1").exits(1).stdout;
    for count in ["0", "-1", "8"] {
        assert_eq!(project.run(&format!("lint -p {count}")).stdout, serial);
    }
}

#[test]
fn quiet_prints_only_findings() {
    assert_eq!(Project::of(FAULTY).run("lint --quiet").finds(&[FINDING]).stdout.lines().count(), 1);
    Project::of(FAULTY).run("lint -q -v").exits(2);
}

#[test]
fn verbose_lists_clean_files_then_settings() {
    let project = Project::with(&[("a.sql", CLEAN), (".sqlfluff", "[sqlfluff]\nrules = CP01")]);
    project.run("lint --verbose").prints("a.sql: clean").says(".sqlfluff: config in use");
    project.run("lint -vv").says(".sqlfluff:2: rules = CP01");
    project.write(".sqlfluff", "[sqlfluff]\nverbose = 1");
    project.run("lint").prints("a.sql: clean");
}

#[test]
fn colour_follows_the_flags_then_the_config_then_the_environment() {
    let project = Project::of(FAULTY);
    let has_colour = |arguments, variables: &[(&str, &str)]| {
        Run::of(project.sqllint(arguments).envs(variables.iter().copied()), "").stdout.contains('\x1b')
    };
    let forced = ("CLICOLOR_FORCE", "1");
    assert!(!has_colour("lint", &[]) && has_colour("lint --color", &[]) && has_colour("lint", &[forced]));
    assert!(
        !has_colour("lint", &[forced, ("NO_COLOR", "1")]) && !has_colour("lint --color --nocolor", &[forced])
    );
    project.write(".sqlfluff", "[sqlfluff]\nnocolor = False");
    assert!(has_colour("lint", &[]) && !has_colour("lint -n", &[]));
}

#[test]
fn no_progress_is_shown_off_a_terminal_or_when_disabled() {
    assert_eq!(Project::of(FAULTY).run("lint --disable-progress-bar").finds(&[FINDING]).stderr, "");
}

#[test]
fn bench_and_persist_timing_report_times() {
    let project = Project::of(CLEAN);
    project.run("lint --bench --persist-timing times.csv").exits(0).says("1 file of 16 bytes took");
    assert!(project.read("times.csv").starts_with("path,bytes,seconds\n\"a.sql\",16,"));
}

#[test]
fn flags_without_meaning_here_say_so() {
    for command in ["lint", "fix", "format", "parse", "render"] {
        let run = Project::of(CLEAN).run(&format!("{command} a.sql --logger parser --recursion-limit 2000"));
        run.exits(0).says("--logger has no effect").says("`recursion_limit` has no effect");
    }
}

#[test]
fn large_files_are_skipped_only_on_request() {
    let project = Project::of(FAULTY);
    for key in ["large_file_skip_byte_limit", "large_file_skip_char_limit"] {
        project.write(".sqlfluff", format!("[sqlfluff]\n{key} = 10"));
        project.run("lint").exits(0).says("a.sql: skipped").says(key);
        project.write(".sqlfluff", format!("[sqlfluff]\n{key} = 10\nlarge_file_skip_fail = True"));
        project.run("lint").exits(1).finds(&[]);
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let project = Project::of(&FAULTY.replace('\n', ";\n").repeat(3000));
    for (arguments, status) in
        [("lint", 1), ("lint -f json", 1), ("fix --diff -q", 1), ("parse a.sql", 0), ("rules", 0)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(
            Run::of(project.sqllint(arguments).stdout(writer), "").exits(status).stderr,
            "",
            "{arguments}"
        );
    }
}
