//! Reading a dbt project from its files.

use sqllint_template::{DbtOptions, Options, Templater};

use crate::support::{Folder, context, dbt, first_sql, templater};

const PROJECT: &str = "
name: shop
vars:
  currency: EUR
  methods: [card, cash]
  since: \"{{ var('year', 2020) + 1 }}\"
  shop:
    currency: USD
models:
  shop:
    +materialized: view
    marts:
      +materialized: table
";

const PACKAGE_MACROS: &str = "
{% macro name() %}{{ return(adapter.dispatch('name', 'tools')()) }}{% endmacro %}
{% macro default__name() %}default{% endmacro %}
{% macro postgres__name() %}postgres{% endmacro %}
";

fn project(files: &[(&str, &str)]) -> Folder {
    let package = [
        ("dbt_packages/folder/dbt_project.yml", "name: tools"),
        ("dbt_packages/folder/macros/a.sql", PACKAGE_MACROS),
    ];
    Folder::with(
        &[&[("dbt_project.yml", PROJECT), ("models/marts/orders.sql", "")], &package[..], files].concat(),
    )
}

#[track_caller]
fn model_sql(templater: &Templater, project: &Folder, source: &str) -> String {
    first_sql(&templater.render(source, Some(&project.path("models/marts/orders.sql")), None))
}

#[test]
fn variables() {
    let source = "{{ var('currency') }} {{ var('methods')[1] }} {{ var('since') }} {{ var('x', 0) }} {{ var.has_var('x') }}";
    assert_eq!(model_sql(&dbt("ansi"), &project(&[]), source), "USD cash 2021 0 False");
    let options = DbtOptions {
        context: context(&[("year", "1999")]),
        target: Some("prod".into()),
        ..DbtOptions::default()
    };
    assert_eq!(
        model_sql(&templater(Options::Dbt(options)), &project(&[]), "{{ var('since') }} {{ target.name }}"),
        "2000 prod"
    );
}

#[test]
fn a_model_knows_its_name_and_its_config() {
    let source =
        "{{ this.name }} {{ model.unique_id }} {{ config.get('materialized') }} {{ config.get('x', 1) }}";
    assert_eq!(model_sql(&dbt("ansi"), &project(&[]), source), "orders model.shop.orders table 1");
}

#[test]
fn macros_call_one_another_across_files() {
    let project = project(&[
        ("macros/a.sql", "{% macro outer() %}{{ shop.inner() | join('+') }}{% endmacro %}"),
        ("macros/more/b.sql", "{% macro inner() %}{% do return(var('methods')) %}{% endmacro %}"),
    ]);
    assert_eq!(model_sql(&dbt("ansi"), &project, "{{ outer() }}"), "card+cash");
}

#[test]
fn dispatch_prefers_the_project_then_the_warehouse() {
    for (dialect, expected) in [("duckdb", "default"), ("redshift", "postgres")] {
        assert_eq!(model_sql(&dbt(dialect), &project(&[]), "{{ tools.name() }}"), expected);
    }
    let own = (
        "macros/a.sql",
        "{% macro default__name() %}own{% endmacro %}{% macro default__type_int() %}i{% endmacro %}",
    );
    assert_eq!(
        model_sql(&dbt("redshift"), &project(&[own]), "{{ tools.name() }} {{ dbt.type_int() }}"),
        "own i"
    );
    let ordered =
        ("dbt_project.yml", "name: shop\ndispatch: [{macro_namespace: tools, search_order: [tools, shop]}]");
    assert_eq!(model_sql(&dbt("redshift"), &project(&[own, ordered]), "{{ tools.name() }}"), "postgres");
}

#[test]
fn the_project_decides_the_quoting() {
    let project = project(&[("dbt_project.yml", "name: shop\nquoting: {database: true}")]);
    let source = "{{ ref('m') }} {{ ref('m').quote(database=false, identifier=true) }}";
    assert_eq!(
        model_sql(&dbt("snowflake"), &project, source),
        r#""dbt_database".dbt_schema.m dbt_database.dbt_schema."m""#
    );
}

#[test]
fn a_project_can_replace_ref() {
    let own = (
        "macros/a.sql",
        "{% macro ref(name) %}{{ return(builtins.ref(name).include(database=false)) }}{% endmacro %}",
    );
    assert_eq!(model_sql(&dbt("snowflake"), &project(&[own]), "{{ ref('m') }}"), "dbt_schema.m");
}

#[test]
fn project_dir_overrides_the_nearest_project() {
    let other = Folder::with(&[("dbt_project.yml", "name: other")]);
    let options =
        |project_dir| Options::Dbt(DbtOptions { project_dir: Some(project_dir), ..DbtOptions::default() });
    assert_eq!(model_sql(&templater(options(other.path(""))), &project(&[]), "{{ project_name }}"), "other");
    let stray = templater(options(other.path("nowhere")));
    assert_eq!(model_sql(&stray, &other, "{{ project_name }}"), "other");
    assert!(stray.notices()[0].contains("has no dbt_project.yml"));
}

#[test]
fn build_output_packages_and_macros_are_skipped() {
    let files = [
        "target/run/a.sql",
        "dbt_packages/folder/models/a.sql",
        "macros/a.sql",
        "models/target/a.sql",
        "tests/a.sql",
    ];
    let (project, templater) = (project(&files.map(|file| (file, ""))), dbt("ansi"));
    assert_eq!(files.map(|file| templater.skips(&project.path(file))), [true, true, true, false, false]);
}

#[test]
fn yaml_may_repeat_and_merge_keys() {
    let settings = "name: shop\nbase: &base {a: 1, b: 1}\nvars:\n  <<: *base\n  b: 2\n  b: 3\n";
    let project = project(&[("dbt_project.yml", settings)]);
    assert_eq!(model_sql(&dbt("ansi"), &project, "{{ var('a') }}{{ var('b') }}"), "13");
}

#[test]
fn a_broken_project_file_is_a_finding() {
    let project = project(&[("dbt_project.yml", "name: [")]);
    let errors = dbt("ansi").render("{{ 1 }}", Some(&project.path("models/a.sql")), None).errors;
    assert!(errors[0].message.contains("dbt_project.yml cannot be read"), "{errors:?}");
}

#[test]
fn a_broken_macro_file_is_opaque_and_the_user_is_told() {
    let (project, templater) =
        (project(&[("macros/a.sql", "{% macro m() %}\n{% if %}{% endmacro %}")]), dbt("ansi"));
    assert_eq!(model_sql(&templater, &project, "{{ m() }}"), "opaque");
    assert!(matches!(&templater.notices()[..], [notice] if notice.contains("a.sql: line 2")));
}

#[test]
fn nothing_outside_the_project_is_read() {
    let folder = Folder::with(&[
        ("outside/a.sql", "{% macro m() %}hidden{% endmacro %}"),
        ("project/dbt_project.yml", "name: p\nmacro-paths: [macros, ../outside]"),
        ("project/macros/empty.sql", ""),
    ]);
    #[cfg(unix)]
    std::os::unix::fs::symlink(folder.path("outside"), folder.path("project/macros/link")).unwrap();
    let rendered = dbt("ansi").render("{{ m() }}", Some(&folder.path("project/model.sql")), None);
    assert_eq!(first_sql(&rendered), "opaque");
}
