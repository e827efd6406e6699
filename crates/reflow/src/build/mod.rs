//! Builds the layout of a tree, in one pass over its gaps.

mod marks;
mod outline;
mod tags;

use marks::{GapMarks, Spot};
pub(crate) use outline::Outline;
use sqllint_config::Config;
use sqllint_syntax::{Comment, IndentCondition, IndentMark, Kind, Lexeme, Span, Token, Tree};
use sqllint_template::{Slice, SourceMap};

pub(crate) use self::marks::END_BRACKETS;
use crate::model::{Lock, Space};
use crate::{Atom, Blank, Content, Layout, Mark, Origin, Piece, PieceKind};

impl<'a> Layout<'a> {
    /// The layout of `tree`, whose text `map` leads back to `source`. Both texts end their lines with `\n`.
    pub fn new(tree: &'a Tree<'a>, source: &'a str, map: &'a SourceMap, config: &'a Config) -> Self {
        let token_count = tree.tokens().len();
        let layout = Self {
            tree,
            source,
            map,
            config,
            outline: Outline::new(tree, config),
            atoms: Vec::with_capacity(token_count + tree.comments().len() + map.slices().len() + 1),
            pieces: Vec::with_capacity(token_count + token_count / 4 + tree.indents().len()),
            token_atoms: Vec::with_capacity(token_count + 1),
            parsed_pieces: 0,
            fingerprint: 0,
        };
        let mut builder = Builder {
            layout,
            is_ascii: tree.text().is_ascii(),
            comments: tree.comments(),
            marks: tree.indents(),
            slices: map.slices(),
            gap: 0,
            gap_marks: GapMarks::default(),
            space: Space::default(),
            offset: 0,
            comment_lines: 0,
        };
        builder.add_all();
        builder.layout.parsed_pieces = builder.layout.pieces.len();
        builder.layout.lock_unparsable();
        builder.layout
    }

    fn lock_unparsable(&mut self) {
        for tokens in self.outline.unparsable.iter().filter(|tokens| !tokens.is_empty()) {
            let (first, last) = (self.atom_of_token(tokens.start), self.atom_of_token(tokens.end - 1));
            self.atoms[first..=last].iter_mut().for_each(|atom| atom.lock = Lock::AtomAndSpace);
            self.atoms[first].lock = Lock::Atom;
        }
    }
}

struct Builder<'a> {
    layout: Layout<'a>,
    is_ascii: bool,
    /// The comments, marks and slices that have not been passed yet.
    comments: &'a [Comment],
    marks: &'a [IndentMark],
    slices: &'a [Slice],
    gap: usize,
    gap_marks: GapMarks<'a>,
    /// The space before the next atom, so far.
    space: Space,
    /// The end, in the source, of the last piece or atom.
    offset: u32,
    comment_lines: u32,
}

impl Builder<'_> {
    fn add_all(&mut self) {
        let tree = self.layout.tree;
        let mut start = 0;
        for (index, token) in tree.tokens().iter().enumerate() {
            self.gap = index;
            let gap = Span { start, end: token.span.start };
            let has_comment = self.comments.first().is_some_and(|comment| comment.span.start < gap.end);
            if has_comment || !self.slices.is_empty() {
                self.add_gap(gap)
            } else {
                self.add_bare_gap(gap)
            }
            self.add_token(token, tree.leaf(index).kind());
            self.layout.token_atoms.push(self.layout.atoms.len() as u32 - 1);
            start = token.span.end;
        }
        self.gap = tree.tokens().len();
        self.add_gap(tree.gap(self.gap));
        let end = self.layout.source.len();
        self.push_atom(Atom::new(Content::End, Kind::END_OF_FILE, self.gap, Span::new(end, end)));
        self.layout.token_atoms.push(self.layout.atoms.len() as u32 - 1);
    }

    /// Adds a gap without comments or tags, as nearly all are.
    #[inline(always)]
    fn add_bare_gap(&mut self, span: Span) {
        self.add_next_marks(false);
        match &self.layout.source.as_bytes()[span.range()] {
            b"" => {}
            b" " => self.push_piece(Piece::new(PieceKind::Blank(Blank::SPACE), Origin::Literal, span)),
            [b'\n', indent @ ..] if leading_spaces(indent) == indent.len() => self.push_line_break(span),
            _ => self.push_white_space(span, Origin::Literal),
        }
        self.add_next_marks(true);
    }

    /// Adds one newline, and the spaces after it.
    #[inline(always)]
    fn push_line_break(&mut self, Span { start, end }: Span) {
        self.push_piece(Piece::new(PieceKind::Newline, Origin::Literal, Span { start, end: start + 1 }));
        let indent = Span { start: start + 1, end };
        if !indent.is_empty() {
            self.push_piece(Piece::new(
                PieceKind::Blank(Blank::spaces(indent.len())),
                Origin::Literal,
                indent,
            ));
        }
    }

    /// In a gap, the early marks come before the late ones.
    #[inline(always)]
    fn add_next_marks(&mut self, is_late: bool) {
        while let [mark, later @ ..] = self.marks
            && mark.gap as usize == self.gap
            && mark.is_late == is_late
        {
            self.marks = later;
            if mark.condition == IndentCondition::Always
                || self.layout.config.indentation.meets(mark.condition)
            {
                self.push_mark(Mark { step: mark.step, is_block: false });
            }
        }
    }

    #[inline(never)]
    fn add_gap(&mut self, span: Span) {
        self.gap_marks = GapMarks::take(&mut self.marks, self.gap);
        self.keep_marks_clear_of_blocks(span);
        self.add_marks(Spot::Start);
        let mut start = span.start;
        while let [comment, later @ ..] = self.comments
            && comment.span.start < span.end
        {
            self.comments = later;
            self.add_white_space(Span { start, end: comment.span.start });
            self.add_comment(comment);
            start = comment.span.end;
        }
        self.add_white_space(Span { start, end: span.end });
        self.add_tags_up_to(span.end);
        self.add_marks(Spot::End);
    }

    #[inline]
    fn add_marks(&mut self, spot: Spot) {
        if self.gap_marks.is_empty() {
            return;
        }
        for step in self.gap_marks.at(spot, self.layout.tree, &self.layout.config.indentation) {
            self.push_mark(Mark { step, is_block: false });
        }
    }

    #[inline(always)]
    fn add_token(&mut self, token: &Token, kind: Kind) {
        let mut atom = Atom::new(Content::Token, kind, self.gap, token.span);
        let is_one_line = matches!(token.lexeme, Lexeme::Word | Lexeme::Punctuation | Lexeme::Number);
        (atom.width, atom.is_multiline) = if is_one_line && self.is_ascii {
            (token.span.len() as u32, false)
        } else {
            self.measure(token.span)
        };
        if token.lexeme == Lexeme::ClientLine {
            atom.lock = Lock::Line;
        }
        self.add_text_atom(atom);
    }

    /// The number of characters on the first line of some SQL, and whether it has more lines.
    fn measure(&self, sql: Span) -> (u32, bool) {
        let text = self.layout.tree.slice(sql);
        let length = memchr::memchr(b'\n', text.as_bytes()).unwrap_or(text.len());
        let width = if self.is_ascii { length } else { text[..length].chars().count() };
        (width as u32, length < text.len())
    }

    /// Each line of a block comment is an atom, so that it can be indented and trimmed like any other line.
    fn add_comment(&mut self, comment: &Comment) {
        let tree = self.layout.tree;
        let mut lock = if tree.is_directive(comment) { Lock::Order } else { Lock::None };
        if !comment.is_block {
            return self.add_comment_line(Content::LineComment, Kind::INLINE_COMMENT, comment.span, lock);
        }
        let mut line_start = comment.span.start as usize;
        let mut done = line_start;
        for line in tree.slice(comment.span).split_inclusive('\n') {
            let end = line_start + line.trim_end().len();
            let start = end - line.trim().len();
            if start < end {
                self.add_white_space(Span::new(done, start));
                let is_first_line = done == comment.span.start as usize;
                self.comment_lines += 1;
                let content = Content::BlockComment { is_first_line, serial: self.comment_lines };
                self.add_comment_line(content, Kind::BLOCK_COMMENT, Span::new(start, end), lock);
                done = end;
                if lock == Lock::Order && line.contains(['\'', '"', '`']) {
                    lock = Lock::AtomAndSpace;
                }
            }
            line_start += line.len();
        }
        self.add_white_space(Span::new(done, line_start));
    }

    fn add_comment_line(&mut self, content: Content, kind: Kind, sql: Span, lock: Lock) {
        let mut atom = Atom { lock, ..Atom::new(content, kind, self.gap, sql) };
        (atom.width, atom.is_multiline) = self.measure(sql);
        self.add_text_atom(atom);
    }

    /// Adds an atom whose `source` is still its span in the SQL.
    #[inline(always)]
    fn add_text_atom(&mut self, atom: Atom) {
        if self.slices.is_empty() { self.push_atom(atom) } else { self.add_templated_atom(atom) }
    }

    fn add_white_space(&mut self, sql: Span) {
        if self.slices.is_empty() {
            self.push_white_space(sql, Origin::Literal);
        } else {
            self.add_templated_white_space(sql);
        }
    }

    /// Adds the pieces of white space that stands in the source.
    fn push_white_space(&mut self, source: Span, origin: Origin) {
        let mut start = source.start as usize;
        for (kind, length) in split_white_space(self.layout.source_text(source)) {
            self.push_piece(Piece::new(kind, origin, Span::new(start, start + length)));
            start += length;
        }
    }

    #[inline(always)]
    fn push_mark(&mut self, mark: Mark) {
        let at = Span { start: self.offset, end: self.offset };
        self.push_piece(Piece::new(PieceKind::Mark(mark), Origin::Literal, at));
    }

    #[inline(always)]
    fn push_piece(&mut self, piece: Piece) {
        self.offset = piece.source.end;
        self.space.push(piece, &mut self.layout.pieces);
    }

    #[inline(always)]
    fn push_atom(&mut self, atom: Atom) {
        self.offset = atom.resume;
        self.layout.atoms.push(Atom { space: self.space, ..atom });
        self.space = Space::after(&self.layout.pieces);
    }
}

/// The blanks and newlines of some white space, each with its length in bytes.
#[inline(always)]
fn split_white_space(mut text: &str) -> impl Iterator<Item = (PieceKind, usize)> {
    std::iter::from_fn(move || {
        let (kind, length) = match (*text.as_bytes().first()?, leading_spaces(text.as_bytes())) {
            (b'\n', _) => (PieceKind::Newline, 1),
            (_, spaces) if matches!(text.as_bytes().get(spaces), None | Some(b'\n')) => {
                (PieceKind::Blank(Blank::spaces(spaces)), spaces)
            }
            _ => {
                let blank = text.split('\n').next()?;
                (PieceKind::Blank(Blank::of(blank)), blank.len())
            }
        };
        text = &text[length..];
        Some((kind, length))
    })
}

#[inline(always)]
fn leading_spaces(text: &[u8]) -> usize {
    let whole = 4 * text.as_chunks().0.iter().take_while(|&chunk| chunk == b"    ").count();
    whole + text[whole..].iter().take_while(|&&byte| byte == b' ').count()
}
