use sqllint_config::rules::BasicCase;
use sqllint_config::{Config, Position};
use sqllint_syntax::Kind;
use sqllint_template::{Context, ContextValue, Options};

use crate::{Disk, width};

fn jinja_context(config: &Config) -> &Context {
    let Options::Jinja(jinja) = &config.templater else { panic!("jinja is the default") };
    &jinja.context
}

fn map<const N: usize>(entries: [(&str, ContextValue); N]) -> Context {
    entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

#[test]
fn a_value_goes_on_in_indented_lines_past_comments_and_blank_lines() {
    let config =
        Config::parse("[sqlfluff]\nrules =\n    LT01,\n    # LT02,\n\n    LT03\n; end\nmax_line_length=9")
            .unwrap();
    assert_eq!(config.core.rules, ["LT01", "LT03"]);
    assert_eq!(width(&config), Some(9));
}

#[test]
fn a_comment_may_follow_a_heading_a_number_or_a_word_but_is_part_of_a_pattern() {
    let text = "[sqllint] # main\nmax_line_length = 9 # wide\n[sqllint:rules:capitalisation.keywords]\n\
                capitalisation_policy = lower # calm\nignore_words_regex = a #b";
    let config = Config::parse(text).unwrap();
    let keywords = &config.rules.capitalisation_keywords;
    assert_eq!((width(&config), keywords.capitalisation_policy), (Some(9), BasicCase::Lower));
    assert_eq!(keywords.ignore_words_regex.as_ref().unwrap().as_str(), "a #b");
}

#[test]
fn the_sections_of_other_tools_are_not_judged() {
    let config =
        Config::parse("[flake8]\nselect: E1\nignore =\n    [sqllint]\n[sqlfluff:core]\nmax_line_length = 9")
            .unwrap();
    assert_eq!(width(&config), Some(9));
    assert_eq!(config.notices(), []);
}

#[test]
fn broken_syntax_is_placed() {
    for (text, error) in [
        ("dialect = ansi", "line 1: expected a section heading, such as `[sqllint]`"),
        ("[sqllint]\n\ndialect: ansi", "line 3: expected `key = value`, found `dialect: ansi`"),
        ("# top\n[sqllint", "line 2: this section heading lacks its `]`"),
    ] {
        assert_eq!(Config::parse(text).unwrap_err().to_string(), error);
    }
}

#[test]
fn a_context_has_types_and_nested_maps() {
    let config =
        Config::parse("[sqllint:templater:jinja:context]\nn = 3\nOn = True\nnames = ['a']\ndb.port = 1.5")
            .unwrap();
    let db = ContextValue::Map(map([("port", ContextValue::Float(1.5))]));
    let names = ContextValue::Text("['a']".into());
    let expected = map([
        ("n", ContextValue::Integer(3)),
        ("On", ContextValue::Bool(true)),
        ("names", names),
        ("db", db),
    ]);
    assert_eq!(jinja_context(&config), &expected);
}

#[test]
fn pyproject_has_lists_dotted_rule_names_and_its_own_types() {
    let text = r#"
        [tool.sqlfluff.core]
        exclude_rules = ["LT01", "CP02"]
        max_line_length = 1_000
        [tool.sqlfluff.rules.capitalisation.keywords]
        capitalisation_policy = "upper"
        [tool.sqlfluff.templater.jinja.context]
        year = "2024"
        sizes = [1, true]
    "#;
    let config = Disk::with(&[("pyproject.toml", text)]).config("q.sql").unwrap();
    assert_eq!(config.core.exclude_rules, ["LT01", "CP02"]);
    assert_eq!(width(&config), Some(1000));
    assert_eq!(config.rules.capitalisation_keywords.capitalisation_policy, BasicCase::Upper);
    let sizes = ContextValue::List(vec![ContextValue::Integer(1), ContextValue::Bool(true)]);
    assert_eq!(jinja_context(&config), &map([("sizes", sizes), ("year", ContextValue::Text("2024".into()))]));
}

#[test]
fn errors_in_pyproject_have_their_line() {
    for (text, line) in
        [("[tool.sqllint]\nz = 1\nunsafe_fixes = 'maybe'\nb = 2", 3), ("[tool.sqllint]\n\n\nrules = [", 4)]
    {
        assert_eq!(
            Disk::with(&[("pyproject.toml", text)]).config("q.sql").unwrap_err().origin.line,
            Some(line)
        );
    }
}

#[test]
fn a_shared_file_that_does_not_name_us_may_be_broken() {
    assert!(Disk::with(&[("pyproject.toml", "[oops"), ("tox.ini", "oops")]).config("q.sql").is_ok());
}

#[test]
fn config_files_are_read_as_people_save_them() {
    let text = "# caf\u{e9}\r\n[sqlfluff]\r\nmax_line_length = 9\r\n";
    let utf16 =
        |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect();
    let saved: [Vec<u8>; 5] = [
        format!("\u{feff}{text}").into(),
        text.replace('\n', "").into(),
        text.chars().map(|character| character as u8).collect(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    for bytes in saved {
        let disk = Disk::with(&[]);
        disk.write(".sqlfluff", &bytes);
        assert_eq!(width(&disk.config("q.sql").unwrap()), Some(9), "{bytes:?}");
    }
}

#[test]
fn inline_comments_set_keys_of_any_section() {
    let sql = "--sqlfluff:rules:LT01,LT02\r\nSELECT 1\n-- sqllint:layout:type:comma:line_position:leading:strict\n\
               -- sqlfluff:rules:capitalisation.keywords:capitalisation_policy: lower\n\
               -- sqlfluff:templater:jinja:context:m:{'a': 1}\n";
    let config = Config::default().with_inline(sql, None).unwrap().unwrap();
    assert_eq!(config.core.rules, ["LT01", "LT02"]);
    let comma = config.layout.of(Kind::COMMA).unwrap().line_position.unwrap();
    assert_eq!((comma.position, comma.strict), (Position::Leading, true));
    assert_eq!(config.rules.capitalisation_keywords.capitalisation_policy, BasicCase::Lower);
    assert_eq!(jinja_context(&config), &map([("m", ContextValue::Text("{'a': 1}".into()))]));
}

#[test]
fn only_a_comment_that_starts_its_line_is_a_setting() {
    for sql in ["SELECT 1 -- sqlfluff:dialect:x", "  -- sqlfluff:dialect:x", "-- sqlfluff is slow", "-- sql"]
    {
        assert!(Config::default().with_inline(sql, None).unwrap().is_none(), "{sql}");
    }
}

#[test]
fn a_wrong_inline_value_names_the_sql_file_and_line() {
    let error =
        Config::default().with_inline("SELECT 1\n-- sqllint:max_line_length:wide", Some("q.sql".as_ref()));
    assert_eq!(
        error.unwrap_err().to_string(),
        "q.sql:2: `max_line_length` cannot be `wide`: expected a whole number"
    );
}
