//! What cannot be rendered stands for whatever fits.

use std::cell::Cell;

use crate::support::{dbt, first_sql, first_syntax_error, opaque_tags};

/// The SQL of a model in which each `@` is a macro of a package that is not installed, and the parses it took.
fn fitted(model: &str) -> (String, usize) {
    let parses = Cell::new(0);
    let check = |sql: &str| {
        parses.set(parses.get() + 1);
        first_syntax_error(sql)
    };
    let source = model.replace('@', "{{ absent.m() }}");
    let sql = first_sql(&dbt("ansi").render(&source, None, Some(&check)));
    (sql, parses.get())
}

#[test]
fn common_places_take_one_parse() {
    for model in [
        "@",
        "@\nselect 1",
        "select @ as key, @ from @ where @ and a in (@)",
        "select a * @, cast(a as @), b_@, '@' from t",
        "select\n    @\n    a\nfrom t -- a note\n@",
        "with spine as (\n@\n) select * from (@) as u",
        "select 1 union all @",
        "@, b as (select 1) select * from b",
    ] {
        let (sql, parses) = fitted(model);
        assert_eq!((first_syntax_error(&sql), parses), (None, 1), "{sql}");
    }
}

#[test]
fn other_places_are_found_by_search() {
    for model in [
        "with @ select 1",
        "with @ b as (select 1) select 1",
        "with a as (select 1) @",
        "select case @ else 0 end from t",
        "select a from t @ and b = 1",
        "select a from t where @ b = 1",
        "select 1 @ select 2",
        "select a @ b + 1 from t",
        "select sum(a) over (@) from t",
        "with @ b as (select case @ end) select 1 from t @ and c",
    ] {
        let (sql, _) = fitted(model);
        assert_eq!(first_syntax_error(&sql), None, "{sql}");
    }
}

#[test]
fn a_real_syntax_error_stays_and_the_search_ends() {
    let (sql, parses) = fitted("select @ from t where a = = 1");
    assert!(first_syntax_error(&sql).is_some());
    assert!(parses < 40, "{parses}");
}

#[test]
fn stand_ins_do_not_change_with_the_layout() {
    let words = |model| fitted(model).0.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(words("select @, @ from t @"), words("select\n    @,\n    @\nfrom t\n@"));
}

#[test]
fn sql_without_a_guess_is_not_parsed() {
    assert_eq!(fitted("select {{ 1 }}").1, 0);
}

#[test]
fn a_guess_is_followed_through_variables_lists_and_loops() {
    let source = "{% set n = run_query('q') | length %}{% set names = [] %}{% set known = 1 %}\
                  {% for c in adapter.get_columns_in_relation(this) %}{% do names.append('x' ~ c.name) %}{% endfor %}\
                  select {{ n > 1 }}, {{ names | join }}, {{ known }}";
    let rendered = dbt("ansi").render(source, None, None);
    assert_eq!(opaque_tags(source, &rendered), ["{{ n > 1 }}", "{{ names | join }}"]);
}
