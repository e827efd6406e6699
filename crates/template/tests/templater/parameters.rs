//! The `placeholder`, `python` and `raw` templaters.

use sqllint_template::{Options, PlaceholderOptions, PythonOptions, Templater};

use crate::support::{assert_renders, context, findings, templater};

fn placeholder(style: Option<&str>, regex: Option<&str>) -> Options {
    Options::Placeholder(PlaceholderOptions {
        param_style: style.map(Into::into),
        param_regex: regex.map(Into::into),
        context: context(&[("id", "7"), ("1", "'one'")]),
    })
}

fn python(ignore_templating: bool) -> Templater {
    let entries =
        [("table", "orders"), ("rate", "0.5"), ("ids", "(1, 2)"), ("sqlfluff", "{'a.b': 'dotted'}")];
    templater(Options::Python(PythonOptions { context: context(&entries), ignore_templating }))
}

#[test]
fn every_style() {
    for (style, source, expected) in [
        ("ampersand", "&id &{id} a&&b", "7 7 a&&b"),
        ("colon", ":id, :other, a::int, b:c", "7, other, a::int, b:c"),
        ("colon_nospaces", "t:id a::int", "t7 a::int"),
        ("colon_optional_quotes", ":id :'id' :\"id\"", "7 '7' \"7\""),
        ("databricks", "${id} {{ id }} $id ${a.b} ${}", "7 7 7 a.b 'one'"),
        ("dollar", "$id ${id} a$id", "7 7 a$id"),
        ("dollar_surround", "$id$ $a-b$", "7 a-b"),
        ("flyway_var", "t${id} ${flyway:user}", "t7 flyway:user"),
        ("numeric_colon", ":1 :2 :id", "'one' 2 :id"),
        ("numeric_dollar", "$1 ${2}", "'one' 2"),
        ("percent", "%s %s a%s", "'one' 2 a%s"),
        ("pyformat", "%(id)s", "7"),
        ("question_mark", "é = ? and ? \\?", "é = 'one' and 2 \\?"),
    ] {
        assert_renders(&templater(placeholder(Some(style), None)), &[(source, expected)]);
    }
}

#[test]
fn a_regex_of_the_user() {
    assert_renders(&templater(placeholder(None, Some(r"__(?P<param_name>\w+?)__"))), &[("a __id__", "a 7")]);
    assert_renders(&templater(placeholder(None, Some("(@)*"))), &[("é @ @", "é 'one' 2")]);
}

#[test]
fn bad_placeholder_options_are_refused() {
    for (style, regex, cause) in [
        (None, None, "either"),
        (Some("colon"), Some("x"), "either"),
        (Some("colons"), None, "Choose from"),
        (None, Some("("), "not valid"),
    ] {
        assert!(Templater::new(placeholder(style, regex)).unwrap_err().0.contains(cause));
    }
}

#[test]
fn python_fields() {
    assert_renders(
        &python(false),
        &[
            ("{table} {table!r} {rate:.2f} {ids} {ids[1]} {a.b}", "orders 'orders' 0.50 (1, 2) 2 dotted"),
            ("'{{}}'", "'{}'"),
        ],
    );
    assert_renders(&python(true), &[("{table} {other} {x.y}", "orders other x_y")]);
}

#[test]
fn a_bad_python_field_is_a_finding_at_its_place() {
    for (source, place) in
        [("a {other}", "{other}"), ("a } b", "}"), ("a {table", "{"), ("{rate:99999}", "{rate:99999}")]
    {
        assert_eq!(findings(&python(false), source)[0].0, place);
    }
}

#[test]
fn raw_renders_nothing() {
    assert_renders(&templater(Options::Raw), &[("{{ 1 }} :a", "{{ 1 }} :a")]);
}
