use sqllint_reflow::{Place, check_spacing};

use crate::{config, findings_of, fix_each_atom, rewritten, settled};

#[test]
fn what_a_tag_printed_is_reported_at_the_tag_and_not_fixed() {
    let source = "SELECT {{ 'a  +b' }}\n";
    let fixed = rewritten(source, &config(""), |layout| {
        let findings = findings_of(layout, check_spacing);
        let found: Vec<_> =
            findings.iter().map(|found| (found.source(), found.is_generated(), found.is_fixable())).collect();
        assert_eq!(found, [(7..20, true, false), (7..20, true, false)]);
        layout.apply(&findings);
    });
    assert_eq!(fixed, source);
}

#[test]
fn text_beside_a_tag_is_fixed() {
    assert_eq!(
        settled("SELECT 1+{{ 2 }}  ,1 + x{# c #}y+3\n", &config("")),
        "SELECT 1 + {{ 2 }}, 1 + x{# c #}y + 3\n"
    );
}

#[test]
fn text_in_a_loop_is_changed_only_if_every_pass_agrees() {
    let agreed = "SELECT {% for n in [1, 2] %}{{ n }} , {% endfor %}3\n";
    assert_eq!(settled(agreed, &config("")), "SELECT {% for n in [1, 2] %}{{ n }}, {% endfor %}3\n");
    let disputed = "SELECT {% for sign in ['+', ','] %}1 {{ sign }} {% endfor %}3\n";
    assert_eq!(settled(disputed, &config("")), disputed);
}

#[test]
fn no_space_is_added_where_a_tag_would_trim_it() {
    let source = "SELECT {{ 1 -}} + 2\n";
    assert_eq!(settled(source, &config("")), source);
}

#[test]
fn a_comment_is_not_moved_before_a_tag_that_would_trim_its_line_end() {
    let source = "SELECT 1 +\n    {{- 2 }} -- a long comment\n";
    let fixed = settled(source, &config("[sqllint]\nmax_line_length = 25"));
    assert!(fixed.ends_with("{{- 2 }} -- a long comment\n"), "{fixed}");
}

#[test]
fn a_fix_stays_inside_its_block() {
    let source = "SELECT 1 {% if true %} + 2 {% endif %}";
    let fixed = rewritten(source, &config(""), |layout| {
        fix_each_atom(layout, |atom, fix| {
            if atom == 2 {
                fix.insert_newline(Place::of_atom(atom));
                fix.insert_newline(Place::of_atom(atom + 1));
            }
        });
    });
    assert_eq!(fixed, source);
}

#[test]
fn braces_do_not_become_a_tag() {
    let source = "SELECT { {{ \"'a'\" }}: 1 }";
    let squeezed =
        rewritten(source, &config(""), |layout| fix_each_atom(layout, |atom, fix| fix.clear_space(atom)));
    assert!(squeezed.contains("{ {{"), "{squeezed}");
}
