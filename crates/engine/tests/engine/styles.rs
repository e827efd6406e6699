//! The compact and the river style, and alignment. `UPDATE_DOCS=1` rewrites the expected texts of the fixtures.

use std::path::Path;
use std::{env, fs};

use fastrand::Rng;
use sqllint_engine::Linter;

use crate::generator::{script, template};
use crate::properties::{seeds, tokens};
use crate::{fixed, found, linter};

const STYLES: [&str; 2] = ["compact", "river"];
const ALIGNED: &str = "align = as, then, =, types";
const LEADING_COMMAS: &str = "[sqllint:layout:type:comma]\nline_position = leading";
const TABS: &str = "[sqllint:indentation]\nindent_unit = tab";

/// `core` goes under `[sqllint]`, and `layout` under `[sqllint:layout]`.
fn styled(style: &str, core: &str, layout: &str) -> Linter {
    linter(&format!("rules = layout\n{core}\n[sqllint:layout]\nstyle = {style}\n{layout}"))
}

fn variations(style: &str) -> [Linter; 3] {
    [
        styled(style, "", ""),
        styled(style, "max_line_length = 40", &format!("{ALIGNED}\n{LEADING_COMMAS}")),
        styled(style, "max_line_length = 60", &format!("{ALIGNED}\n{TABS}")),
    ]
}

/// The tokens of some SQL without its comments. `gap` gives what stands where there was white space.
fn respaced(linter: &Linter, sql: &str, mut gap: impl FnMut() -> &'static str) -> String {
    let tree = linter.parse(sql);
    let mut text = String::new();
    for (index, leaf) in tree.root().leaves().enumerate() {
        let is_beside_comma = leaf.text() == "," || text.ends_with(',');
        text.extend([if tree.gap(index).is_empty() && !is_beside_comma { "" } else { gap() }, leaf.text()]);
    }
    text + "\n"
}

/// A fixed text has nothing left to report but long lines, and a comment between a function and its bracket.
fn assert_is_clean(linter: &Linter, sql: &str) {
    let mut left = found(linter, sql);
    left.retain(|found| !found.starts_with("LT05") && !found.starts_with("LT06"));
    assert!(left.is_empty(), "{left:?} in\n{sql}");
}

#[test]
fn scrambled_white_space_gives_the_same_text() {
    for linter in STYLES.into_iter().flat_map(variations) {
        for seed in seeds() {
            let (sql, _) = script(seed);
            let mut rng = Rng::with_seed(seed);
            let gaps = [" ", "   ", "\t", "\n", " \n      ", "\n\t"];
            let scrambled = respaced(&linter, &sql, || gaps[rng.usize(..gaps.len())]);
            let one_line = respaced(&linter, &sql, || " ");
            assert_eq!(fixed(&linter, &scrambled), fixed(&linter, &one_line), "seed {seed}");
        }
    }
}

#[test]
fn a_style_keeps_every_token_and_leaves_nothing_to_report() {
    for linter in STYLES.into_iter().flat_map(variations) {
        for (sql, comments) in seeds().map(script) {
            let after = fixed(&linter, &sql);
            assert_eq!(tokens(&linter, &after), tokens(&linter, &sql), "{sql}\nbecame\n{after}");
            assert_eq!(linter.parse(&after).comments().len(), comments, "{sql}\nbecame\n{after}");
            assert_is_clean(&linter, &after);
        }
    }
}

#[test]
fn templates_change_only_in_white_space_and_settle() {
    let ink = |text: &str| text.split_whitespace().collect::<String>().len();
    for style in ["default", "compact", "river"] {
        let linter = styled(style, "", ALIGNED);
        for (source, _) in seeds().map(template) {
            assert_eq!(ink(&fixed(&linter, &source)), ink(&source), "{source}");
        }
    }
}

#[test]
fn the_statements_of_every_dialect_settle() {
    for (dialect, sql) in fixtures("dialects") {
        for style in STYLES {
            let linter = styled(
                style,
                &format!("dialect = {dialect}\ntemplater = raw\nexclude_rules = LT01"),
                ALIGNED,
            );
            let after = fixed(&linter, &sql);
            let left: Vec<_> = found(&linter, &after).into_iter().filter(|f| f.starts_with("LTX")).collect();
            assert!(left.is_empty(), "{dialect}, {style}: {left:?}");
        }
    }
}

/// The files `DIALECT.sql` of a folder.
fn fixtures(folder: &str) -> Vec<(String, String)> {
    let paths = fs::read_dir(fixture_path(folder)).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: &Path| {
        let dialect = path.file_stem()?.to_str().filter(|stem| !stem.contains('.'))?;
        Some((dialect.to_owned(), fs::read_to_string(path).unwrap()))
    };
    let fixtures: Vec<_> = paths.filter_map(|path| read(&path)).collect();
    assert!(!fixtures.is_empty());
    fixtures
}

fn fixture_path(name: &str) -> String {
    format!("{}/../../test-fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn the_fixtures_come_out_as_expected() {
    for (dialect, sql) in fixtures("styles") {
        for style in STYLES {
            let after = fixed(&styled(style, &format!("dialect = {dialect}"), ""), &sql);
            let path = fixture_path(&format!("styles/{dialect}.{style}.sql"));
            if env::var_os("UPDATE_DOCS").is_some() {
                fs::write(&path, &after).unwrap();
            }
            assert!(fs::read_to_string(&path).unwrap() == after, "{path} should be\n{after}");
        }
    }
}

/// Each SQL block of the page is what `fix` gives under the config block before it, from a text without the layout
/// that it shows.
#[test]
fn the_manual_shows_what_fix_gives() {
    let page = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/styles.md")).unwrap();
    let (mut config, mut queries) = ("", Vec::new());
    for (language, block) in page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
        if language == "ini" {
            config = block;
        } else if language == "sql" {
            let linter = linter(&format!("rules = layout\n{}", config.trim_start_matches("[sqllint]\n")));
            let unpadded =
                block.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n");
            let is_derived = STYLES.iter().any(|style| config.contains(style));
            let plain = if is_derived { respaced(&linter, block, || " ") } else { unpadded.collect() };
            assert_eq!(fixed(&linter, &plain), block);
            queries.push(tokens(&linter, block));
        }
    }
    assert!(
        queries[1..4].iter().all(|query| *query == queries[0]),
        "one query opens the page in every style"
    );
}

#[test]
fn leading_commas_stand_in_the_river() {
    let linter = styled("river", "max_line_length = 24", LEADING_COMMAS);
    assert_eq!(fixed(&linter, "SELECT first_name, last_name\n"), "  SELECT first_name\n       , last_name\n");
}

#[test]
fn indents_are_tabs_and_the_river_is_spaces() {
    let sql = "BEGIN SELECT first_name, last_name FROM t; END;\n";
    let with_tabs = |style| fixed(&styled(style, "dialect = bigquery\nmax_line_length = 28", TABS), sql);
    assert_eq!(with_tabs("compact"), "BEGIN\n\tSELECT\n\t\tfirst_name,\n\t\tlast_name\n\tFROM t;\nEND;\n");
    assert_eq!(
        with_tabs("river"),
        "BEGIN\n\t  SELECT first_name,\n\t         last_name\n\t    FROM t;\nEND;\n"
    );
}

#[test]
fn no_line_is_broken_for_its_padding() {
    let linter = styled("default", "max_line_length = 32", "align = as");
    let padded = "SELECT\n    coalesce(a, b) AS c,\n    d              AS a_long_alias\n";
    assert_eq!(fixed(&linter, padded), "SELECT\n    coalesce(a, b) AS c,\n    d AS a_long_alias\n");
}

#[test]
fn a_list_with_line_comments_is_not_filled() {
    let linter = styled("compact", "", "[sqllint:indentation]\nlist_wrapping = fill");
    assert_eq!(fixed(&linter, "SELECT a, b, -- b\nc\n"), "SELECT\n    a,\n    b, -- b\n    c\n");
}

#[test]
fn long_chains_take_no_stack() {
    const LINKS: usize = 3000;
    for style in STYLES {
        for link in [" AND a", " UNION SELECT a"] {
            let after =
                fixed(&styled(style, "", ALIGNED), &format!("SELECT a WHERE a{}\n", link.repeat(LINKS)));
            assert!(after.lines().count() > LINKS);
        }
    }
}

#[test]
fn a_branch_that_only_some_passes_of_a_loop_take_is_laid_out_once() {
    let source = "{% for n in [1, 2] %}\n    SELECT {{ n }}\n    {% if not loop.last %}\n        UNION\n    {% endif %}\n{% endfor %}\n";
    let linter = styled("compact", "", "");
    assert_eq!(fixed(&linter, &source.replace("    ", "")), source);
    assert_is_clean(&linter, source);
}

#[test]
fn format_applies_the_style() {
    let linter = linter("[sqllint:layout]\nstyle = compact").for_format();
    assert_eq!(fixed(&linter, "SELECT\n    a,\n    b\nFROM t\n"), "SELECT a, b FROM t\n");
}

#[test]
fn redundant_brackets_runs_only_by_name() {
    let reports = |rules: &str| {
        let found = found(&linter(&format!("rules = {rules}")), "SELECT a FROM t WHERE (a)\n");
        found.iter().any(|found| found.starts_with("STX01"))
    };
    assert!(!["None", "all", "core", "structure", "ST*", "structure.*"].into_iter().any(reports));
    assert!(["STX01", "all, structure.redundant_brackets"].into_iter().all(reports));
}
