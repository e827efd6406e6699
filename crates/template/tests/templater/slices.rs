//! How Jinja source is sliced.

use sqllint_template::{SliceKind, TagKind};

use crate::support::{at, jinja};

/// The slices of the first rendering, each as its kind and its source.
fn slices(source: &str) -> String {
    let rendered = jinja().render(source, None, None);
    let describe = |slice: &sqllint_template::Slice| {
        let kind = format!("{:?}", slice.kind);
        format!("{}[{}]", kind.split('(').next().unwrap_or_default(), at(source, &slice.source))
    };
    rendered.variants[0].map.slices().iter().map(describe).collect::<Vec<_>>().join(" ")
}

#[test]
fn plain_sql_is_its_own_rendering() {
    assert!(jinja().render("select '{a}'", None, None).variants[0].map.is_identity());
}

#[test]
fn tags_that_stand_alone() {
    assert_eq!(
        slices("{% set a = 1 -%}\n{# c #}x {{- a }}"),
        "Statement[{% set a = 1 -%}] Trimmed[\n] Comment[{# c #}] Literal[x] Trimmed[ ] Generated[{{- a }}]"
    );
}

#[test]
fn every_tag_of_an_if_is_there_and_untaken_arms_are_skipped() {
    assert_eq!(
        slices("{% if 0 -%} a{{ 1 }}{% elif 1 %}b{% else %}c{% endif %}"),
        "BlockStart[{% if 0 -%}] Skipped[ a{{ 1 }}] BlockMiddle[{% elif 1 %}] Literal[b] \
         BlockMiddle[{% else %}] Skipped[c] BlockEnd[{% endif %}]"
    );
}

#[test]
fn a_loop_jumps_back_between_passes_and_ends_once() {
    assert_eq!(
        slices("{% for i in [1, 2] %}a{% endfor %}"),
        "BlockStart[{% for i in [1, 2] %}] Literal[a] LoopBack[] Literal[a] BlockEnd[{% endfor %}]"
    );
    assert_eq!(
        slices("{% for i in [] %}a{% endfor %}"),
        "BlockStart[{% for i in [] %}] Skipped[a] BlockEnd[{% endfor %}]"
    );
}

#[test]
fn a_break_still_closes_its_blocks() {
    assert_eq!(
        slices("{% for i in 'ab' %}{% if 1 %}{% break %}a{% endif %}b{% endfor %}"),
        "BlockStart[{% for i in 'ab' %}] BlockStart[{% if 1 %}] Statement[{% break %}] Skipped[a] \
         BlockEnd[{% endif %}] Skipped[b] BlockEnd[{% endfor %}]"
    );
}

#[test]
fn text_that_becomes_a_value_is_never_literal() {
    assert_eq!(
        slices("{% set a %} x {% endset %}{{ a }}"),
        "BlockStart[{% set a %}] Skipped[ x ] BlockEnd[{% endset %}] Generated[{{ a }}]"
    );
    assert_eq!(
        slices("{% macro m() %}{{ caller() }}{% endmacro %}{% call m() %}x{% endcall %}"),
        "BlockStart[{% macro m() %}] Skipped[{{ caller() }}] BlockEnd[{% endmacro %}] \
         Generated[{% call m() %}] Skipped[x] Statement[{% endcall %}]"
    );
}

#[test]
fn positions_go_back_through_the_map() {
    let rendered = jinja().render("{{ 'long name' }} as b", None, None);
    let map = &rendered.variants[0].map;
    assert_eq!(map.slice_at(5).map(|slice| slice.kind), Some(SliceKind::Generated));
    assert_eq!((map.source_offset(5), map.source_offset(10)), (0, 18));
    assert_eq!((map.literal_range(10..12), map.literal_range(8..12)), (Some(18..20), None));
}

#[test]
fn tags_are_listed_whether_rendered_or_not() {
    let tags = jinja().render("{% if 0 %}{{ 1 }}{# c #}{% endif %}", None, None).tags;
    let kinds: Vec<_> = tags.iter().map(|tag| tag.kind).collect();
    assert_eq!(kinds, [TagKind::Statement, TagKind::Expression, TagKind::Comment, TagKind::Statement]);
}
