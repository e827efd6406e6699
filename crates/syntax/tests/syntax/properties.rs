//! What holds of the tree of any text.

use fastrand::Rng;
use sqllint_syntax::{Dialect, parse};

use crate::read;

const FRAGMENTS: &[&str] = &[
    " ",
    " ",
    "\n",
    "\r\n",
    "\r",
    "\t",
    "\0",
    "'",
    "\"",
    "`",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    ",",
    ";",
    ".",
    "\\",
    "--",
    "/*",
    "*/",
    "/",
    "#",
    "$",
    "$$",
    "${",
    "$(",
    "@",
    "&",
    ":",
    "?",
    "<",
    ">",
    "=",
    "-",
    "0",
    "0x",
    "1e",
    "a",
    "e",
    "q",
    "u&",
    "é",
    "€",
    "“",
    "😀",
    "\u{A0}",
    "\ngo\n",
    "\ndelimiter ",
    "copy t from stdin;",
    "\n\\.\n",
    "select",
    "begin",
];

fn assert_is_lossless(text: &str, dialect: Dialect) {
    let tree = parse(text, dialect);
    assert_eq!(tree.to_string(), text, "{dialect}");
    let mut spans: Vec<_> = tree.tokens().iter().map(|token| token.span).collect();
    spans.extend(tree.comments().iter().map(|comment| comment.span));
    spans.sort();
    let mut covered = 0;
    for span in spans.into_iter().map(|span| span.range()).chain(std::iter::once(text.len()..text.len())) {
        let between = &text[covered..span.start];
        assert!(
            between.chars().all(|c| c.is_ascii_whitespace() || c == '\x0B'),
            "{dialect} drops {between:?} of {text:?}"
        );
        covered = span.end;
    }
}

#[test]
fn any_text_round_trips() {
    let mut rng = Rng::with_seed(1);
    for dialect in Dialect::all() {
        for _ in 0..200 {
            let text: String =
                (0..rng.usize(..16)).map(|_| FRAGMENTS[rng.usize(..FRAGMENTS.len())]).collect();
            assert_is_lossless(&text, dialect);
        }
    }
}

#[test]
fn any_bytes_round_trip() {
    let mut rng = Rng::with_seed(2);
    for dialect in Dialect::all() {
        for _ in 0..30 {
            let bytes: Vec<u8> = (0..rng.usize(..100)).map(|_| rng.u8(..)).collect();
            assert_is_lossless(&String::from_utf8_lossy(&bytes), dialect);
        }
    }
}

#[test]
fn damaged_statements_round_trip() {
    let mut rng = Rng::with_seed(3);
    for dialect in Dialect::all() {
        let text = read(&format!("dialects/{dialect}.sql"));
        let words: Vec<_> = text.split_inclusive([' ', '\n', '(', ',']).collect();
        for _ in 0..30 {
            let run = words.iter().skip(rng.usize(..=words.len())).take(60);
            assert_is_lossless(&run.filter(|_| rng.u8(..20) > 0).copied().collect::<String>(), dialect);
        }
    }
}

#[test]
fn a_delimiter_may_end_in_the_middle_of_a_word() {
    assert_is_lossless("--#SET TERMINATOR A\nAC S", Dialect::DB2);
    assert_is_lossless("DELIMITER go\nSELECT 1 gone", Dialect::MYSQL);
}
