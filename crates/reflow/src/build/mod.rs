//! Builds the layout of a tree, in one pass over its gaps.

mod bare;
mod edges;
mod marks;
mod outline;
mod tags;

use marks::{GapMarks, Spot};
pub(crate) use outline::{Outline, Positioned};
use sqllint_config::Config;
use sqllint_syntax::{Comment, IndentMark, Kind, Lexeme, Segment, Span, Token, Tree};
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
            pieces: Vec::with_capacity(2 * token_count + tree.indents().len()),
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
        for tokens in self.tree.segments_of(Kind::UNPARSABLE).map(Segment::token_range) {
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
        while let Some(token) = tree.tokens().get(self.gap) {
            let next_comment = self.comments.first().map_or(tree.tokens().len(), |next| next.gap as usize);
            if self.gap < next_comment && self.slices.is_empty() {
                self.add_bare_tokens(next_comment);
            } else {
                self.add_gap(tree.gap(self.gap));
                self.add_text_atom(self.atom_of(token, self.gap));
                self.layout.token_atoms.push(self.layout.atoms.len() as u32 - 1);
                self.gap += 1;
            }
        }
        self.add_gap(tree.gap(self.gap));
        let end = self.layout.source.len();
        self.push_atom(Atom::new(Content::End, Kind::END_OF_FILE, self.gap, Span::new(end, end)));
        self.layout.token_atoms.push(self.layout.atoms.len() as u32 - 1);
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
    fn atom_of(&self, token: &Token, index: usize) -> Atom {
        let mut atom = Atom::new(Content::Token, self.layout.tree.leaf(index).kind(), index, token.span);
        if matches!(token.lexeme, Lexeme::Word | Lexeme::Punctuation | Lexeme::Number) && self.is_ascii {
            atom.width = token.span.len() as u32;
        } else {
            (atom.width, atom.is_multiline) = self.measure(token.span);
            atom.lock = if token.lexeme == Lexeme::ClientLine { Lock::Line } else { Lock::None };
        }
        atom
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
        for (kind, span) in split_white_space(self.layout.source, source) {
            self.push_piece(Piece::new(kind, origin, span));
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

/// The blanks and newlines of the white space at `span` of a text.
#[inline(always)]
fn split_white_space(whole: &str, span: Span) -> impl Iterator<Item = (PieceKind, Span)> {
    let mut text = whole.get(span.range()).unwrap_or_default();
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
        let start = span.end as usize - text.len();
        text = &text[length..];
        Some((kind, Span::new(start, start + length)))
    })
}

#[inline(always)]
fn leading_spaces(text: &[u8]) -> usize {
    let whole = 4 * text.as_chunks().0.iter().take_while(|&chunk| chunk == b"    ").count();
    whole + text[whole..].iter().take_while(|&&byte| byte == b' ').count()
}
