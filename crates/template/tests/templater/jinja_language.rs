//! The language behaves as Jinja does on Python.

use crate::support::{assert_renders, findings, jinja};

#[test]
fn operators() {
    assert_renders(
        &jinja(),
        &[
            ("{{ -7 // 2 }} {{ -7 % 3 }} {{ 4 / 2 }} {{ 2 ** 10 }} {{ 1 + +2 }}", "-4 2 2.0 1024 3"),
            ("{{ 'ab' * 2 }} {{ [1] + [2] }} {{ 1 ~ none }}", "abab [1, 2] 1None"),
            (
                "{{ 1 < 2 < 3 }} {{ 'a' in 'cat' }} {{ 1 not in [1] }} {{ 'k' in {'k': 0} }}",
                "True True False True",
            ),
            ("{{ '' or 'x' }}|{{ 'y' if false }}|{{ 0 and 1 }}", "x||0"),
            (
                "{{ 'abcdef'[1:3] }} {{ 'abc'[::-1] }} {{ [1, 2, 3, 4][3:0:-2] }} {{ [1, 2][-1] }}",
                "bc cba [4, 2] 2",
            ),
            ("{{ '%s-%03d' % ('a', 5) }} {{ '%(a)s' % {'a': 1} }}", "a-005 1"),
        ],
    );
}

#[test]
fn values_print_in_python_notation() {
    assert_renders(
        &jinja(),
        &[
            ("{{ ('a', 'b') }} {{ 1, }} {{ [\"it's\"] }}", "('a', 'b') (1,) [\"it's\"]"),
            ("{{ {'a': [none, true]} }}", "{'a': [None, True]}"),
            ("{{ {'b': 1, 'a': [none, 'x']} | tojson }}", r#"{"a": [null, "x"], "b": 1}"#),
        ],
    );
}

#[test]
fn lists_and_dictionaries_change_in_place() {
    assert_renders(
        &jinja(),
        &[
            (
                "{% set a = [] %}{% set b = a %}{% for i in 1, 2 %}{% do b.append(i) %}{% endfor %}{{ a }}",
                "[1, 2]",
            ),
            ("{% set a = [3, 1] %}{% do a.insert(0, 2) %}{% do a.sort() %}{{ a.pop() }} {{ a }}", "3 [1, 2]"),
            ("{% set a = 'x y'.split() %}{% do a.extend('z') %}{% do a.remove('x') %}{{ a }}", "['y', 'z']"),
            (
                "{% set d = {'b': 1} %}{% do d.update({'a': 2}, c=3) %}{{ d.pop('b') }} {{ d }}",
                "1 {'a': 2, 'c': 3}",
            ),
            (
                "{% set d = {} %}{% do d.setdefault('k', []).append(1) %}{{ d.get('k') }} {{ d.get(0) }}",
                "[1] None",
            ),
            (
                "{% macro m() %}{% set a = [] %}{% do a.append(1) %}{{ a }}{% endmacro %}{{ m() }}{{ m() }}",
                "[1][1]",
            ),
        ],
    );
}

#[test]
fn string_methods() {
    assert_renders(
        &jinja(),
        &[
            ("{{ 'a,b,c'.rsplit(',', 1) }} {{ ' a b c'.split(None, 1) }}", "['a,b', 'c'] ['a', 'b c']"),
            ("{{ '5'.zfill(3) }} {{ 'a'.ljust(2, '.') }} {{ 'a.b'.partition('.')[2] }}", "005 a. b"),
            (
                "{{ 'net_pay'.title() }} {{ 'abc'.startswith(('x', 'a')) }} {{ '{}{x}'.format(1, x=2) }}",
                "Net_Pay True 12",
            ),
        ],
    );
}

#[test]
fn filters_and_tests() {
    assert_renders(
        &jinja(),
        &[
            ("{{ [{'a': 1}, {'a': 2}] | selectattr('a', 'gt', 1) | map(attribute='a') | join(', ') }}", "2"),
            (
                "{{ 'x' | int }} {{ '' | default('d', true) }} {{ 'one two three' | truncate(9, leeway=0) }}",
                "0 d one...",
            ),
            (
                "{{ 'a' is sequence }} {{ {} is mapping }} {{ 1 is iterable }} {{ range is callable }}",
                "True True False True",
            ),
        ],
    );
}

#[test]
fn a_loop_has_a_scope_and_an_if_has_none() {
    assert_renders(
        &jinja(),
        &[
            ("{% set x = 1 %}{% for i in [1, 2] %}{% set x = x + i %}{{ x }}{% endfor %}{{ x }}", "231"),
            ("{% if true %}{% set x = 5 %}{% endif %}{{ x }}", "5"),
            (
                "{% set n = namespace(sum=0) %}{% for i in range(4) %}{% set n.sum = n.sum + i %}{% endfor %}{{ n.sum }}",
                "6",
            ),
            ("{% with a = 1, b = 2 %}{{ a + b }}{% endwith %}", "3"),
        ],
    );
}

#[test]
fn loops() {
    assert_renders(
        &jinja(),
        &[
            (
                "{% for c in 'abc' if c != 'b' %}{{ loop.index }}{{ c }}{{ ',' if not loop.last }}{% endfor %}",
                "1a,2c",
            ),
            ("{% for c in [] %}x{% else %}none{% endfor %}", "none"),
            ("{% for k, v in {'a': 1}.items() %}{{ k }}={{ v }}{% endfor %}", "a=1"),
            (
                "{% for i in range(9) %}{% if i == 1 %}{% continue %}{% elif i == 3 %}{% break %}{% endif %}{{ i }}{% endfor %}",
                "02",
            ),
            ("{% for n in [[[]], []] recursive %}{{ loop.depth }}({{ loop(n) }}){% endfor %}", "1(2())1()"),
        ],
    );
}

#[test]
fn macros() {
    assert_renders(
        &jinja(),
        &[
            ("{% macro m(a, b=a ~ '!') %}{{ b }}{% endmacro %}{{ m('x') }} {{ m(b=1, a=2) }}", "x! 1"),
            (
                "{% macro m() %}{{ varargs }}{{ kwargs }}{% endmacro %}{{ m(*[1, 2], **{'k': 3}) }}",
                "(1, 2){'k': 3}",
            ),
            (
                "{% macro m() %}[{{ caller(1) }}]{% endmacro %}{% set y = 2 %}{% call(x) m() %}{{ x + y }}{% endcall %}",
                "[3]",
            ),
            ("{% macro m() %}before{{ return([1]) }}after{% endmacro %}{{ m() + [2] }}", "[1, 2]"),
            ("{% set s | trim %} b {% endset %}{% filter upper %}a{{ s }}{% endfilter %}", "AB"),
        ],
    );
}

#[test]
fn white_space_control_and_raw_text() {
    assert_renders(
        &jinja(),
        &[
            ("a \n {{- 1 -}} \n b {#- note -#} c {%+ if true +%} d{% endif %}\n", "a1bc  d\n"),
            ("{% raw %}{{ x }} {% if {%- endraw %}", "{{ x }} {% if"),
            ("{{ '}}' }} {{ {'a': {'b': 1}}}}", "}} {'a': {'b': 1}}"),
        ],
    );
}

#[test]
fn a_syntax_error_is_a_finding_at_its_tag() {
    for (source, place, cause) in [
        ("select {{ a b }}", "{{ a b }}", "is not valid"),
        ("select {{ a", "{{", "has no `}}`"),
        ("a {% if x %} b", "{% if x %}", "has no `endif`"),
        ("{% for a in b %}{% endif %}", "{% endif %}", "expected `endfor`"),
        ("{% if a %}{% else %}{% elif b %}{% endif %}", "{% elif b %}", "has no `if`"),
        ("{% iff a %}", "{% iff a %}", "no statement `iff`"),
        ("{% break %}", "{% break %}", "outside a loop"),
    ] {
        let found = findings(&jinja(), source);
        assert!(
            matches!(&found[..], [(at, message)] if *at == place && message.contains(cause)),
            "{found:?}"
        );
        assert!(jinja().render(source, None, None).variants.is_empty());
    }
}

#[test]
fn a_tag_that_fails_is_a_finding_and_the_rest_is_rendered() {
    let source = "select {{ 1 // 0 }}, {{ 1 | nonsense }}, {{ 3 }}";
    let places: Vec<_> = findings(&jinja(), source).into_iter().map(|(place, _)| place).collect();
    assert_eq!(places, ["{{ 1 // 0 }}", "{{ 1 | nonsense }}"]);
    assert_eq!(jinja().render(source, None, None).variants[0].sql, "select opaque, opaque, 3");
}
