//! `noqa` comments, which silence violations on their line or from their line on.

use std::cell::Cell;

use sqllint_rules::Document;
use sqllint_syntax::Span;

use crate::codes::Codes;
use crate::report::Group;
use crate::{Origin, errors};

const USAGE: &str = "Write `noqa`, `noqa: RULE, ...`, `noqa: disable=RULE, ...` or `noqa: enable=RULE, ...`.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Action {
    SilenceLine,
    Disable,
    Enable,
}

struct Directive {
    /// The comment, or its line within a block comment.
    span: Span,
    /// The whole line of the source, with its line end.
    line: Span,
    action: Action,
    codes: Codes,
    /// What is disabled once this directive has been read.
    disabled: Codes,
    is_used: Cell<bool>,
}

/// The directives of one source.
#[derive(Default)]
pub(crate) struct Noqa {
    /// In source order.
    directives: Vec<Directive>,
    malformed: Vec<Span>,
}

impl Noqa {
    /// Reads the comments of every rendering; with none, whatever follows `--` in the source. A directive
    /// counts only for the codes in `silenceable`, and `disabled` is what earlier statements of the file have
    /// disabled.
    pub(crate) fn read(source: &str, documents: &[Document], silenceable: Codes, disabled: Codes) -> Self {
        let mut noqa = Self::default();
        if !disabled.is_empty() {
            noqa.push(source, Span::default(), Action::Disable, disabled);
            noqa.directives[0].is_used.set(true);
        }
        if silenceable.is_empty() || !mentions_noqa(source, documents) {
            return noqa;
        }
        let mut comments: Vec<_> = documents.iter().flat_map(|&document| comment_lines(document)).collect();
        if documents.is_empty() {
            comments.extend(lines(source, 0).filter(|(_, line)| line.contains("--")));
        }
        comments.sort_unstable();
        comments.dedup();
        for (span, comment) in comments {
            match directive_text(comment).map(parse) {
                Some(Some((action, codes))) => noqa.push(source, span, action, codes.and(silenceable)),
                Some(None) => noqa.malformed.push(span),
                None => {}
            }
        }
        noqa
    }

    fn push(&mut self, source: &str, span: Span, action: Action, codes: Codes) {
        let previous = self.directives.last();
        let line = previous.map(|previous| previous.line).filter(|line| span.start < line.end);
        let line = line.unwrap_or_else(|| line_around(source, span.start as usize));
        let before = previous.map(|previous| previous.disabled).unwrap_or_default();
        let disabled = match action {
            Action::SilenceLine => before,
            Action::Disable => before.or(codes),
            Action::Enable => before.without(codes),
        };
        self.directives.push(Directive { span, line, action, codes, disabled, is_used: Cell::new(false) });
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.directives.is_empty()
    }

    /// Whether a violation that starts at this offset of the source is silenced. Notes which directive did
    /// it.
    pub(crate) fn silences(&self, origin: Origin, offset: u32) -> bool {
        let read =
            &self.directives[..self.directives.partition_point(|directive| directive.line.start <= offset)];
        let Some(last) = read.last() else { return false };
        let does =
            |directive: &Directive, action| directive.action == action && directive.codes.contains(origin);
        let mut on_this_line = read.iter().rev().take_while(|directive| offset < directive.line.end);
        let silencer = on_this_line.find(|directive| does(directive, Action::SilenceLine)).or_else(|| {
            let is_disabled = last.disabled.contains(origin);
            is_disabled.then(|| read.iter().rfind(|directive| does(directive, Action::Disable))).flatten()
        });
        silencer.inspect(|directive| directive.is_used.set(true)).is_some()
    }

    /// What is still disabled at the end, for the statements that follow. They may need the directives that
    /// did it, so those count as used.
    pub(crate) fn hand_over(&self) -> Codes {
        let disabled = self.directives.last().map(|last| last.disabled).unwrap_or_default();
        let open = self.directives.iter().filter(|directive| directive.action == Action::Disable);
        open.filter(|directive| !directive.codes.and(disabled).is_empty())
            .for_each(|directive| directive.is_used.set(true));
        disabled
    }

    pub(crate) fn malformed(&self) -> impl Iterator<Item = Group<'_>> {
        let group = |&span| errors::single(Origin::Parser, span, "Malformed noqa comment.", Some(USAGE));
        self.malformed.iter().map(group)
    }

    /// The directives that have silenced nothing. An `enable` is as useful as the `disable` that it ends.
    pub(crate) fn unused(&self) -> impl Iterator<Item = Group<'_>> {
        let mut usefully_disabled = Codes::default();
        let unused = self.directives.iter().filter(move |directive| {
            let before = usefully_disabled;
            match directive.action {
                Action::Disable if directive.is_used.get() => usefully_disabled = before.or(directive.codes),
                Action::Enable => usefully_disabled = before.without(directive.codes),
                Action::Disable | Action::SilenceLine => {}
            }
            !directive.is_used.get() && usefully_disabled == before
        });
        unused.map(|directive| {
            let message = "This noqa comment silences nothing.";
            errors::single(Origin::UnusedNoqa, directive.span, message, Some("Remove it."))
        })
    }
}

fn mentions_noqa(source: &str, documents: &[Document]) -> bool {
    source.contains("noqa")
        || documents
            .iter()
            .any(|document| !document.map.is_identity() && document.tree.text().contains("noqa"))
}

/// The lines of comments that mention `noqa`, each with its place in the source.
fn comment_lines(document: Document<'_>) -> impl Iterator<Item = (Span, &str)> {
    let tree = document.tree;
    let comments = tree.comments().iter().filter(|comment| tree.slice(comment.span).contains("noqa"));
    let lines = comments.flat_map(|comment| lines(tree.slice(comment.span), comment.span.start as usize));
    lines.map(move |(span, line)| (document.source_span(span), line))
}

fn lines(text: &str, mut start: usize) -> impl Iterator<Item = (Span, &str)> {
    text.split('\n').map(move |line| {
        let span = Span::new(start, start + line.len());
        start += line.len() + 1;
        (span, line)
    })
}

/// The last line also takes the place just past the end, where a missing final line end is reported.
fn line_around(source: &str, offset: usize) -> Span {
    let (before, after) = source.as_bytes().split_at(offset);
    let start = memchr::memrchr(b'\n', before).map_or(0, |end| end + 1);
    Span::new(start, offset + memchr::memchr(b'\n', after).unwrap_or(after.len()) + 1)
}

/// What follows `noqa`, if the comment is a directive or ends in one: `-- a remark -- noqa: LT05`.
fn directive_text(comment: &str) -> Option<&str> {
    let comment = comment.trim();
    let content = comment.strip_suffix("*/").unwrap_or(comment);
    let content = ["/*", "//", "#"].iter().find_map(|opener| content.strip_prefix(opener)).unwrap_or(content);
    content.rsplit("--").next()?.trim().strip_prefix("noqa")
}

/// `None` if the directive is malformed.
fn parse(after_noqa: &str) -> Option<(Action, Codes)> {
    let argument = if after_noqa.is_empty() { "" } else { after_noqa.strip_prefix(':')?.trim() };
    let (action, list) = match argument.split_once('=') {
        Some(("disable", list)) => (Action::Disable, list),
        Some(("enable", list)) => (Action::Enable, list),
        None if !matches!(argument, "disable" | "enable") => (Action::SilenceLine, argument),
        _ => return None,
    };
    let is_all = list == "all" || argument.is_empty();
    Some((action, if is_all { Codes::ALL } else { Codes::matching_any(list.split(',').map(str::trim)) }))
}
