//! Files as people save them give the findings of the plain file, and are written back as they were saved.

use crate::project::Project;

const BEFORE: &str = "-- café\nSELECT 'é' AS a from t;\nSELECT 'x\ny' AS b from t;\n";
const AFTER: &str = "-- café\nSELECT 'é' AS a FROM t;\nSELECT 'x\ny' AS b FROM t;\n";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[track_caller]
fn assert_round_trip(flags: &str, save: impl Fn(&str) -> Vec<u8>) {
    let project = Project::with(&[]);
    project.write("a.sql", save(BEFORE));
    project.run(&format!("lint -r CP01 {flags}")).finds(&["a.sql:2:17: CP01", "a.sql:4:9: CP01"]);
    project.run(&format!("fix -r CP01 {flags}")).exits(0);
    assert_eq!(project.bytes("a.sql"), save(AFTER));
}

#[test]
fn utf8_with_and_without_a_mark() {
    assert_round_trip("", |text| text.into());
    assert_round_trip("", |text| format!("\u{feff}{text}").into());
}

#[test]
fn utf16_in_both_byte_orders() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_round_trip("", |text| utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), order));
        assert_round_trip("", |text| utf16(text, order));
    }
}

#[test]
fn windows_1252() {
    assert_round_trip("", |text| text.chars().map(|character| character as u8).collect());
}

#[test]
fn the_encoding_that_is_named() {
    assert_round_trip("--encoding utf-16-be", |text| utf16(text, u16::to_be_bytes));
    let project = Project::with(&[]);
    project.write("a.sql", b"SELECT '\xe9'\n");
    project.run("lint --encoding utf-8").exits(1).finds(&["a.sql:1:9: LXR"]);
    project.write(".sqlfluff", "[sqlfluff]\nencoding = cp1251");
    project.run("render a.sql").prints("'й'");
}

#[test]
fn each_kind_of_line_end_and_a_mix_of_them() {
    assert_round_trip("", |text| text.replace('\n', "\r\n").into());
    assert_round_trip("", |text| text.replace('\n', "\r").into());
    let ends = || ["\r\n", "\n", "\r", "\r\n"].into_iter();
    assert_round_trip("", |text| {
        text.lines().zip(ends()).flat_map(|(line, end)| line.bytes().chain(end.bytes())).collect()
    });
}

#[test]
fn no_final_line_end() {
    assert_round_trip("", |text| text.trim_end().into());
}

#[test]
fn an_empty_file_is_clean() {
    for empty in [&b""[..], b"\xef\xbb\xbf", b"\xff\xfe"] {
        let project = Project::with(&[]);
        project.write("a.sql", empty);
        project.run("fix").exits(0);
        assert_eq!(project.bytes("a.sql"), empty);
    }
}

#[test]
fn a_character_from_a_word_processor_is_named() {
    Project::of("SELECT a\u{a0}FROM t\n").run("lint").exits(1).prints("a.sql:1:9: ").prints("no-break space");
    Project::of("SELECT \u{2018}a\u{2019} AS b\n")
        .run("lint")
        .exits(1)
        .prints("a.sql:1:8: ")
        .prints("U+2018");
}
