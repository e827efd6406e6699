//! Tokens and comments are in order and do not overlap, and only white space lies between them.
#![no_main]

use sqllint_fuzz::{Case, fuzzer, seeds};
use sqllint_syntax::lex;

fuzzer!(check: check, seeds: seeds::sql);

fn check(Case { dialect, text, .. }: &Case) {
    let lexed = lex(text, *dialect);
    assert!(lexed.tokens.is_sorted_by_key(|token| token.span), "tokens are out of order");
    for comment in &lexed.comments {
        let tokens_before = lexed.tokens.partition_point(|token| token.span.start < comment.span.start);
        assert_eq!(comment.gap as usize, tokens_before, "a comment names another gap");
    }

    let mut spans: Vec<_> = lexed.tokens.iter().map(|token| token.span).collect();
    spans.extend(lexed.comments.iter().map(|comment| comment.span));
    spans.sort();
    let mut covered = 0;
    for span in spans.into_iter().map(|span| span.range()) {
        assert!(covered <= span.start, "two pieces overlap");
        assert!(
            text.get(span.clone()).is_some_and(|piece| !piece.is_empty()),
            "a piece is empty or cuts a character"
        );
        assert!(is_blank(&text[covered..span.start]), "text between two pieces is dropped");
        covered = span.end;
    }
    assert!(is_blank(&text[covered..]), "the end of the text is dropped");
}

fn is_blank(text: &str) -> bool {
    text.chars().all(|character| character.is_ascii_whitespace() || character == '\x0B')
}
