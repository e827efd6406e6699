//! Branches that were not taken are rendered too.

use sqllint_template::{JinjaOptions, Options, Templater};

use crate::support::{dbt, first_syntax_error, jinja, templater};

fn renderings(templater: &Templater, source: &str) -> Vec<String> {
    let variants = templater.render(source, None, Some(&first_syntax_error)).variants;
    variants.iter().map(|variant| variant.sql.to_string()).collect()
}

#[test]
fn each_arm_is_shown_and_the_longest_first() {
    let source = "{% if 1 %}a{% elif 2 %}b{% else %}{% if 0 %}long{% endif %}{% endif %}";
    assert_eq!(renderings(&jinja(), source), ["a", "long", "b"]);
}

#[test]
fn a_branch_that_some_pass_takes_needs_no_variant() {
    let source = "{% for i in 'ab' %}{{ i }}{% if not loop.last %},{% endif %}{% endfor %}";
    assert_eq!(renderings(&jinja(), source), ["a,b"]);
}

#[test]
fn the_same_test_goes_the_same_way_everywhere() {
    let source = "{% set w = 0 %}{% if w %}({% endif %}a{% if not w %}!{% endif %}{% if w %}){% endif %}";
    assert_eq!(renderings(&jinja(), source), ["a!", "(a)"]);
}

#[test]
fn earlier_tests_fail_as_in_sqlfluff_but_not_in_a_dbt_model() {
    let source = "{% if 1 %}a{% endif %}{% if 0 %}b{% endif %}";
    assert_eq!(renderings(&jinja(), source), ["a", "b"]);
    assert_eq!(renderings(&dbt("ansi"), source), ["a", "ab"]);
}

#[test]
fn the_limit_counts_the_first_rendering() {
    let source = "{% if 1 %}a{% elif 2 %}b{% else %}c{% endif %}";
    for (variant_limit, count) in [(0, 1), (1, 1), (2, 2), (5, 3)] {
        let templater = templater(Options::Jinja(JinjaOptions { variant_limit, ..JinjaOptions::default() }));
        assert_eq!(renderings(&templater, source).len(), count);
    }
}

#[test]
fn a_forced_branch_gives_no_finding() {
    let rendered = jinja().render("{% if 0 %}a{{ 1 // 0 }}{{ missing }}{% endif %}", None, None);
    assert_eq!((rendered.variants.len(), rendered.errors), (2, vec![]));
}

#[test]
fn a_guessed_branch_that_does_not_parse_gives_way() {
    let model = |test: &str| format!("select {{% if {test} %}}from from{{% else %}}1{{% endif %}}");
    assert_eq!(renderings(&dbt("ansi"), &model("run_query('q')")), ["select 1"]);
    assert_eq!(renderings(&dbt("ansi"), &model("true")), ["select from from", "select 1"]);
}
