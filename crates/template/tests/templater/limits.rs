//! A template is untrusted: whatever it does ends in a finding.

use crate::support::{dbt, findings, jinja};

/// Runs on a stack like that of the workers, since frames are large without optimisation.
#[track_caller]
fn assert_refused(source: &str, cause: &str) {
    let found = std::thread::scope(|scope| {
        let worker = std::thread::Builder::new().stack_size(sqllint_syntax::STACK_SIZE);
        worker.spawn_scoped(scope, || findings(&dbt("ansi"), source)).map(|handle| handle.join())
    });
    assert!(matches!(&found, Ok(Ok(found)) if found.iter().any(|it| it.1.contains(cause))), "{found:.200?}");
}

#[test]
fn endless_work() {
    assert_refused("{% for a in range(9999) %}{% for b in range(9999) %}x{% endfor %}{% endfor %}", "steps");
    assert_refused("{{ range(10 ** 15) | length }}", "steps");
    assert_refused("{{ modules.itertools.permutations(range(20)) }}", "steps");
    assert_refused("{{ modules.re.match('(a|aa)+(?=\\\\1)b', 'a' * 50) }}", "steps");
}

#[test]
fn endless_recursion() {
    assert_refused("{% macro m() %}{{ m() }}{{ m() }}{% endmacro %}{{ m() }}", "call itself");
    assert_refused("{% for a in [1] recursive %}{{ loop([1]) }}{% endfor %}", "levels deep");
    assert_refused("{% set t = '{{ render(t) }}' %}{{ render(t) }}", "levels deep");
}

#[test]
fn endless_text() {
    assert_refused("{{ ('%(a)s' * 9999) % {'a': 'x' * 999999} }}", "of text");
    assert_refused("{{ 'a' * 10 ** 12 }}", "MB of text");
    assert_refused("{{ '{:99999999999}'.format(1) }}", "MB of text");
    assert_refused("{{ 'a'.ljust(10 ** 12) }}", "MB of text");
    assert_refused("{{ '%99999999999s' % 1 }}", "The template");
    assert_refused("{{ 'a\\nb' | indent(10 ** 12) }}", "The template");
    assert_refused(
        "{% set n = namespace(s='a') %}{% for i in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
        "MB of text",
    );
}

#[test]
fn values_without_end() {
    assert_refused("{% set a = [] %}{% do a.append(a) %}{{ a }}", "contains itself");
    assert_refused("{% set a = {} %}{% do a.update(k=a) %}{{ a == a }}", "contains itself");
    assert_refused(
        "{% set n = namespace(a=1) %}{% for i in range(99) %}{% set n.a = [n.a, n.a] %}{% endfor %}{{ n.a }}",
        "steps",
    );
}

#[test]
fn a_long_chain_of_lists_is_freed_without_recursion() {
    let source = "{% set n = namespace(a=1) %}{% for i in range(50000) %}{% set n.a = [n.a] %}{% endfor %}";
    assert_eq!(findings(&jinja(), source), []);
}

#[test]
fn deep_source() {
    assert_refused(&"{% if 1 %}".repeat(1000), "levels deep");
    assert_refused(&format!("{{{{ 1{} }}}}", " + 1".repeat(100_000)), "operators");
    assert_refused(&format!("{{{{ 1{} }}}}", " | abs".repeat(1000)), "levels deep");
    assert_refused(&format!("{{{{ {}1 }}}}", "not ".repeat(100_000)), "operators");
}

#[test]
fn a_limit_is_reported_at_the_tag_of_the_file() {
    let source = "{% macro m() %}{{ 1 + m() }}{% endmacro %}select {{ m() }}";
    let worker = std::thread::Builder::new().stack_size(sqllint_syntax::STACK_SIZE);
    assert_eq!(worker.spawn(|| findings(&jinja(), source)).unwrap().join().unwrap()[0].0, "{{ m() }}");
}
