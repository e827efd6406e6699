//! The options of the `jinja` templater, and what it makes of undefined names.

use sqllint_template::{Delimiters, JinjaOptions, Options, Templater};

use crate::support::{Folder, assert_renders, context, findings, jinja, opaque_tags, templater};

fn configured(change: impl FnOnce(&mut JinjaOptions)) -> Templater {
    let mut options = JinjaOptions::default();
    change(&mut options);
    templater(Options::Jinja(options))
}

#[test]
fn context_values_are_read_as_python_literals() {
    let entries = [("names", "('a', 'b')"), ("low", "-2"), ("table", "raw.orders"), ("map", "{'k': [1]}")];
    let templater = configured(|options| options.context = context(&entries));
    assert_renders(
        &templater,
        &[("{{ names }} {{ low * 2 }} {{ table }} {{ map.k[0] }}", "('a', 'b') -4 raw.orders 1")],
    );
}

#[test]
fn a_change_to_the_context_does_not_reach_the_next_file() {
    let templater = configured(|options| options.context = context(&[("items", "[]")]));
    let case = ("{% do items.append(1) %}{{ items }}", "[1]");
    assert_renders(&templater, &[case, case]);
}

#[test]
fn an_undefined_variable_is_a_finding_once_its_value_is_needed() {
    let source = "select a, {{ a }}, {{ b.c }} {% if d %}{% endif %}{% for x in e %}{% endfor %}";
    let names: Vec<_> = findings(&jinja(), source).into_iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["a", "b", "e"]);
    assert_eq!(jinja().render(source, None, None).errors[0].source_range, 13..14);
    assert_renders(
        &jinja(),
        &[("{{ a | default(1) }} {{ a is defined }} {% if a %}yes{% endif %}", "1 False yes")],
    );
}

#[test]
fn an_undefined_macro_is_opaque() {
    let source = "select 1 {{ filters() }}";
    let rendered = jinja().render(source, None, None);
    assert_eq!((opaque_tags(source, &rendered), rendered.errors), (vec!["{{ filters() }}"], vec![]));
}

#[test]
fn under_ignore_templating_a_name_stands_for_itself() {
    assert_renders(
        &configured(|options| options.ignore_templating = true),
        &[
            ("{{ a }} {{ a.b }} {{ f(1) + 2 }} {% for x in xs %}{{ x }}{% endfor %}", "a a_b f xs"),
            ("{% include 'parts/columns.sql' %}", "columns"),
        ],
    );
}

#[test]
fn dbt_builtins() {
    assert_renders(
        &jinja(),
        &[
            ("{{ config(a=1) }}{{ ref('p', 'm') }} {{ source('s', 't') }} {{ var('v').w }}", "m s_t item"),
            (
                "{{ this }} {{ this.schema }} {{ this.include(schema=false) }}",
                "this_model this_schema this_model",
            ),
            ("{{ is_incremental() }} {{ zip([1], [2]) | list }}", "True [(1, 2)]"),
            ("{% test positive(model) %}select 1{% endtest %}", ""),
        ],
    );
    assert_eq!(
        findings(&configured(|options| options.apply_dbt_builtins = false), "{{ this }}")[0].0,
        "this"
    );
}

#[test]
fn macros_come_from_paths_and_from_the_config() {
    let folder = Folder::with(&[
        ("macros/a.sql", "{% set unit = 100 %}{% macro cents(x) %}{{ half(x) }} / {{ unit }}{% endmacro %}"),
        ("macros/deep/b.sql", "{% macro half(x) %}replaced{% endmacro %}"),
        ("macros/old/c.sql", "{% macro retired() %}1{% endmacro %}"),
    ]);
    let templater = configured(|options| {
        options.load_macros_from_path = vec![folder.path("macros")];
        options.exclude_macros_from_path = vec![folder.path("macros/old")];
        options.macros = vec!["{% macro half(x) %}{{ x }} / 2{% endmacro %}".into()];
    });
    assert_renders(&templater, &[("{{ cents('a') }} {{ retired is defined }}", "a / 2 / 100 False")]);
}

#[test]
fn a_broken_macro_file_is_named_with_its_line() {
    let folder = Folder::with(&[("m.sql", "{% macro m() %}\n{{ 1 + }}{% endmacro %}")]);
    let templater = configured(|options| options.load_macros_from_path = vec![folder.path("m.sql")]);
    assert!(findings(&templater, "{{ m() }}")[0].1.contains("m.sql: line 2"));
    assert!(templater.notices()[0].contains("m.sql: line 2"));
}

#[test]
fn templates_are_included_imported_and_extended() {
    let folder = Folder::with(&[
        ("part.sql", "{{ column }}"),
        ("lib.sql", "{% macro get() %}got{% endmacro %}"),
        ("base.sql", "select {% block items %}*{% endblock %} from t"),
    ]);
    assert_renders(
        &configured(|options| options.loader_search_path = vec![folder.path("")]),
        &[
            ("{% set column = 'a' %}{% include 'part.sql' %}{% include 'none.sql' ignore missing %}", "a"),
            (
                "{% import 'lib.sql' as lib %}{% from 'lib.sql' import get as g %}{{ lib.get() }} {{ g() }}",
                "got got",
            ),
            ("{% extends 'base.sql' %}{% block items %}a{% endblock %}", "select a from t"),
        ],
    );
}

#[test]
fn nothing_outside_the_search_path_is_read() {
    let folder = Folder::with(&[("secret.sql", "hidden"), ("templates/a.sql", "")]);
    #[cfg(unix)]
    std::os::unix::fs::symlink(folder.path("secret.sql"), folder.path("templates/link.sql")).unwrap();
    let templater = configured(|options| options.loader_search_path = vec![folder.path("templates")]);
    for name in ["../secret.sql", "link.sql", &folder.path("secret.sql").display().to_string()] {
        let source = format!("{{% include {name:?} %}}");
        let rendered = templater.render(&source, None, None);
        assert!(rendered.errors[0].message.contains("is not in `loader_search_path`"));
        assert!(!rendered.variants[0].sql.contains("hidden"));
    }
}

#[test]
fn python_libraries_are_opaque_and_the_user_is_told() {
    let templater = configured(|options| options.library_path = Some("libs".into()));
    let source = "select {{ dates.today() }}, {{ 1 | custom }}";
    let rendered = templater.render(source, None, None);
    assert_eq!((opaque_tags(source, &rendered).len(), rendered.errors), (2, vec![]));
    assert!(templater.notices()[0].contains("is not run"));
}

#[test]
fn other_delimiters() {
    let templater = configured(|options| {
        options.delimiters.variable_start_string = "${".into();
        options.delimiters.variable_end_string = "}".into();
    });
    assert_renders(&templater, &[("${ {'a': 1}.a } {{ 2 }}{% if true %}!{% endif %}", "1 {{ 2 }}!")]);
}

#[test]
fn bad_options_are_refused() {
    let delimiters = Delimiters { block_start_string: "{{".into(), ..Delimiters::default() };
    for (options, cause) in [
        (JinjaOptions { delimiters, ..JinjaOptions::default() }, "open differently"),
        (JinjaOptions { macros: vec!["{% macro m() %}".into()], ..JinjaOptions::default() }, "endmacro"),
        (
            JinjaOptions { load_macros_from_path: vec!["nowhere".into()], ..JinjaOptions::default() },
            "nowhere",
        ),
    ] {
        assert!(Templater::new(Options::Jinja(options)).unwrap_err().0.contains(cause));
    }
}
