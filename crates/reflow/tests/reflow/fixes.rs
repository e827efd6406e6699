use bumpalo::Bump;
use sqllint_reflow::{Blank, Differ, Place, SourceEdit, check_spacing};

use crate::{config, findings_of, fix_each_atom, rewritten, settled};

/// What is left when every bit of white space that may go has gone.
fn squeezed(source: &str, settings: &str) -> String {
    rewritten(source, &config(settings), |layout| fix_each_atom(layout, |atom, fix| fix.clear_space(atom)))
}

#[test]
fn tokens_do_not_fuse() {
    assert_eq!(squeezed("SELECT a , 1 - - 2 FROM t", ""), "SELECT a,1- -2 FROM t");
    assert_eq!(squeezed("SELECT 'a' 'b' , 1 - -- c\n2", ""), "SELECT'a' 'b',1- -- c\n2");
}

#[test]
fn code_does_not_end_up_behind_a_line_comment() {
    assert_eq!(squeezed("SELECT (1 -- one\n  + 2 ) -- two\n", ""), "SELECT(1-- one\n  +2)-- two");
}

#[test]
fn an_unparsable_statement_keeps_its_bytes() {
    let source = "SELECT  1;\nSELECT  a,,\n   FROM  FROM;\nSELECT  2;\n";
    assert_eq!(settled(source, &config("")), "SELECT 1;\nSELECT  a,,\n   FROM  FROM;\nSELECT 2;\n");
}

#[test]
fn a_client_command_keeps_its_line() {
    let source = "SELECT 1 ;\n  \\set  x 1\nSELECT 2";
    assert_eq!(squeezed(source, "[sqllint]\ndialect = postgres"), "SELECT 1;\n  \\set  x 1\nSELECT 2");
}

#[test]
fn the_end_of_a_batch_keeps_its_line() {
    for (dialect, source) in [
        ("tsql", "SELECT 1\nGO 2\n(SELECT 2)\nGO"),
        ("exasol", "SELECT 1\n/"),
        ("oracle", "SELECT(1)\n/\n(SELECT 2)"),
    ] {
        let inline =
            "[sqllint:layout:type:statement]\nspacing_before = single:inline\nspacing_after = touch:inline";
        let settings = format!("[sqllint]\ndialect = {dialect}\n{inline}");
        assert_eq!(squeezed(source, &settings), source);
        assert_eq!(settled(source, &config(&settings)).lines().count(), source.lines().count());
    }
}

#[test]
fn a_token_cannot_be_moved() {
    let source = "SELECT a, b FROM t";
    let moved = rewritten(source, &config(""), |layout| {
        fix_each_atom(layout, |atom, fix| fix.bring(Place::of_atom(atom), Place::of_atom(0)));
    });
    assert_eq!(moved, source);
}

#[test]
fn dropping_a_finding_drops_its_fix() {
    let fixed = rewritten("SELECT  a  \n  \nFROM  t", &config(""), |layout| {
        let mut findings = findings_of(layout, check_spacing);
        findings.retain(|finding| finding.source().start != 9);
        assert!(layout.apply(&findings));
    });
    assert_eq!(fixed, "SELECT a  \n\nFROM t");
}

#[test]
fn a_finding_keeps_its_place_in_the_source_after_other_fixes() {
    rewritten("SELECT     a  FROM t", &config(""), |layout| {
        let mut findings = findings_of(layout, check_spacing);
        findings.retain(|finding| finding.source().start == 6);
        layout.apply(&findings);
        let places: Vec<_> =
            findings_of(layout, check_spacing).iter().map(|finding| finding.source()).collect();
        assert_eq!(places, vec![12..14; 1]);
    });
}

#[test]
fn a_preview_shows_one_fix_and_makes_none() {
    let source = "SELECT a+b";
    let after = rewritten(source, &config(""), |layout| {
        let arena = Bump::new();
        let mut differ = Differ::new(layout, &arena);
        let previews: Vec<_> =
            findings_of(layout, check_spacing).iter().map(|finding| differ.preview(finding)).collect();
        assert_eq!(previews, [8, 9].map(|at| [SourceEdit { source: at..at, text: " " }]));
    });
    assert_eq!(after, source);
}

#[test]
fn a_moved_comment_is_one_edit() {
    rewritten("SELECT a, b -- c", &config(""), |layout| {
        fix_each_atom(layout, |atom, fix| {
            if atom == 4 {
                fix.bring(Place::of_atom(atom), Place::of_atom(0));
                fix.insert_newline(Place::of_atom(0));
                fix.clear_space(atom);
            }
        });
        assert_eq!(layout.edits(&Bump::new()), [SourceEdit { source: 0..16, text: "-- c\nSELECT a, b" }]);
    });
}

#[test]
fn a_change_that_is_undone_leaves_no_edit() {
    rewritten("SELECT a", &config(""), |layout| {
        for width in [3, 1] {
            fix_each_atom(layout, |atom, fix| {
                if atom == 1 {
                    fix.clear_space(atom);
                    fix.insert_blank(Place::of_atom(atom), Blank::spaces(width));
                }
            });
            assert_eq!(layout.edits(&Bump::new()).len(), usize::from(width != 1));
        }
    });
}
