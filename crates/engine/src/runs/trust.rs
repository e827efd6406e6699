//! How much of a window, which may end anywhere, is read as it is in the whole text.

use sqllint_syntax::{Feature, Kind, Lexeme, Segment, Span, Symbol, Token, Tree};

/// The last offset at which a cut may lie. The last token may be a part of any other. A statement that the window's end
/// has broken may belong to the routine before it, and what follows may be its inside. Until its end is in sight, the
/// `BEGIN` of a block may be taken for that of a transaction.
pub(super) fn trusted_length(tree: &Tree) -> Option<u32> {
    let last_token = tree.tokens().last()?.span.start;
    let broken = tree.errors().iter().find(|error| error.statement.end >= last_token);
    let whole = broken.map_or(last_token, |error| error.statement.start).checked_sub(1)?;
    let open_block = tree.root().children().find(|&statement| is_unterminated_begin(statement));
    let doubts = [open_copy(tree), open_block.map(Segment::span), own_terminator(tree)];
    Some(doubts.into_iter().flatten().map(|doubt| doubt.start).fold(whole, u32::min))
}

/// A `COPY` or `\copy` from the script whose rows do not end in the window, and so are taken for SQL.
pub(super) fn open_copy(tree: &Tree) -> Option<Span> {
    let client_text = |token: &Token| (token.lexeme == Lexeme::ClientLine).then(|| tree.slice(token.span));
    let ends_rows = |token: &Token| client_text(token).is_some_and(|text| text.ends_with(r"\."));
    let tokens =
        tree.tokens().rsplit(ends_rows).next().filter(|_| tree.dialect().has(Feature::PsqlScripts))?;
    let reads_script = |&(token, next): &(&Token, &Token)| {
        (token.symbol, next.symbol) == (Symbol::FROM, Symbol::STDIN)
            || client_text(token).is_some_and(|text| text.to_ascii_lowercase().contains("stdin"))
    };
    tokens.iter().zip(tokens.iter().skip(1)).find(reads_script).map(|(token, _)| token.span)
}

/// A comment that chooses Db2's terminator, which a new run would not know.
fn own_terminator(tree: &Tree) -> Option<Span> {
    let comments = tree.comments().iter().map(|comment| comment.span);
    comments
        .filter(|_| tree.dialect().has(Feature::Db2Scripts))
        .find(|&span| tree.slice(span).starts_with("--#"))
}

fn is_unterminated_begin(statement: Segment) -> bool {
    statement.text().eq_ignore_ascii_case("begin")
        && !statement.next_sibling().is_some_and(|next| next.is(Kind::STATEMENT_TERMINATOR))
}
