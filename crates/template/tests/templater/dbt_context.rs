//! What a dbt model can use without a project.

use crate::support::{assert_renders, dbt, first_sql, opaque_tags};

#[test]
fn relations_are_quoted_as_the_warehouse_would() {
    let source = "{{ ref('package', 'm') }} {{ source('raw', 'line-items') }}";
    for (dialect, expected) in [
        ("postgres", r#""dbt_database"."dbt_schema"."m" "dbt_database"."raw"."line-items""#),
        ("snowflake", r#"dbt_database.dbt_schema.m dbt_database.raw."line-items""#),
        ("sparksql", "`dbt_schema`.`m` `raw`.`line-items`"),
    ] {
        assert_renders(&dbt(dialect), &[(source, expected)]);
    }
}

#[test]
fn relations_have_parts_and_methods() {
    assert_renders(
        &dbt("snowflake"),
        &[
            ("{{ ref('m').name }} {{ ref('m').include(database=false) }}", "m dbt_schema.m"),
            ("{{ ref('m').incorporate(path={'schema': 's'}).render() }}", "dbt_database.s.m"),
            ("{{ api.Relation.create(schema='s', identifier='t') }} {{ adapter.quote('a') }}", "s.t \"a\""),
        ],
    );
}

#[test]
fn cross_database_macros_follow_the_dialect() {
    let source = "{{ dbt.type_string() }} {{ dateadd('day', +1, 'd') }} {{ target.type }}";
    assert_renders(&dbt("snowflake"), &[(source, "TEXT dateadd(day, 1, d) snowflake")]);
    assert_renders(&dbt("bigquery"), &[(source, "STRING datetime_add(d, interval 1 day) bigquery")]);
    assert_renders(&dbt("databricks"), &[("{{ api.Column.translate_type('string') }}", "STRING")]);
    assert_renders(
        &dbt("duckdb"),
        &[("{{ dbt.listagg('a', order_by_clause='order by b') }}", "string_agg(a, ',' order by b)")],
    );
}

#[test]
fn dates() {
    assert_renders(
        &dbt("ansi"),
        &[
            ("{% set d = modules.datetime %}{{ d.date(2024, 2, 28) + d.timedelta(days=2) }}", "2024-03-01"),
            ("{% set d = modules.datetime.date %}{{ (d(2024, 3, 1) - d(2024, 2, 1)).days }}", "29"),
            (
                "{{ modules.datetime.datetime.strptime('2024-05', '%Y-%m').replace(hour=6) }}",
                "2024-05-01 06:00:00",
            ),
            ("{{ modules.datetime.date.fromisoformat('2024-05-06').strftime('%d %b') }}", "06 May"),
            ("{{ run_started_at.astimezone(modules.pytz.timezone('UTC')).year > 2000 }}", "True"),
        ],
    );
}

#[test]
fn regular_expressions() {
    assert_renders(
        &dbt("ansi"),
        &[
            (r"{{ modules.re.sub('(\\w) (\\w)', '\\2_\\1', 'a b') }}", "b_a"),
            (
                "{{ modules.re.match('b', 'ab') }} {{ modules.re.search('(?P<x>B)', 'ab', modules.re.I).group('x') }}",
                "None b",
            ),
            (
                "{{ modules.re.compile('[0-9]').findall('1a2') }} {{ modules.re.split(', *', 'a, b') }}",
                "['1', '2'] ['a', 'b']",
            ),
        ],
    );
}

#[test]
fn utilities() {
    assert_renders(
        &dbt("ansi"),
        &[
            (r#"{{ fromjson('{"a": [1]}').a }} {{ tojson(fromyaml('b: true')) }}"#, r#"[1] {"b": true}"#),
            (
                "{{ set([1, 1, 2]).difference([2]) | list }} {{ modules.itertools.product('ab', [1]) }}",
                "[1] [('a', 1), ('b', 1)]",
            ),
            (
                "{{ modules.itertools.combinations([1, 2, 3], 2) | length }}{{ log('x') }} {{ 1 | as_bool }}",
                "3 1",
            ),
            (
                "{{ config(tags=['a']) }}{{ config.get('tags') }} {{ is_incremental() }} {{ execute }}",
                "['a'] False True",
            ),
        ],
    );
}

#[test]
fn what_needs_a_warehouse_or_a_package_is_opaque_and_no_finding() {
    for source in [
        "{{ run_query('q').columns[0].values() | join(', ') }}",
        "{% call statement('s', fetch_result=true) %}q{% endcall %}{{ load_result('s')['data'][0][0] + 1 }}",
        "{{ graph.nodes.values() | selectattr('name', 'equalto', 'a') | first }}",
        "{{ dbt_utils.star(ref('m'), except=['a']) }}",
        "{{ unknown_macro() }}",
        "{{ var('given_on_the_command_line') }}",
        "{{ exceptions.raise_compiler_error('stop') }}",
    ] {
        let rendered = dbt("ansi").render(source, None, None);
        assert_eq!((opaque_tags(source, &rendered).len(), rendered.errors), (1, vec![]), "{source}");
    }
}

#[test]
fn snapshots_and_generic_tests_are_rendered_in_place() {
    assert_renders(
        &dbt("ansi"),
        &[
            ("{% snapshot s %}{{ config(unique_key='id') }}select 1{% endsnapshot %}", "select 1"),
            ("{% test positive(model, column_name) %}select {{ column_name }}{% endtest %}", "select opaque"),
            ("{% docs d %}text{% enddocs %}{% materialization m, default %}x{% endmaterialization %}", ""),
        ],
    );
}

#[test]
fn only_a_preview_reads_the_environment() {
    // Cargo sets this variable for every test.
    let source = "{{ env_var('CARGO_PKG_NAME', 'unset') }}";
    assert_eq!(first_sql(&dbt("ansi").render(source, None, None)), "unset");
    assert_eq!(first_sql(&dbt("ansi").preview(source, None, None)), env!("CARGO_PKG_NAME"));
}
