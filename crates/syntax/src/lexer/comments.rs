//! Line and block comments.

use memchr::memchr;

use super::Lexer;
use crate::{Comment, Feature, Span};

impl Lexer<'_> {
    pub(super) fn line_comment(&mut self, start: usize) -> usize {
        self.comment(start, self.line_end(start), false)
    }

    pub(super) fn block_comment(&mut self, start: usize) -> usize {
        let (mut at, mut depth) = (start + 2, 1);
        while let Some(star) =
            self.bytes.get(at..).and_then(|rest| memchr(b'*', rest)).map(|length| at + length)
        {
            if star > at && self.byte(star - 1) == b'/' && self.has(Feature::NestedComments) {
                (at, depth) = (star + 1, depth + 1);
            } else if self.byte(star + 1) == b'/' {
                (at, depth) = (star + 2, depth - 1);
            } else {
                at = star + 1;
            }
            if depth == 0 {
                return self.comment(start, at, true);
            }
        }
        if self.has(Feature::CommentsEndWithText) {
            return self.comment(start, self.text.trim_ascii_end().len(), true);
        }
        self.unclosed(start)
    }

    pub(super) fn comment(&mut self, start: usize, end: usize, is_block: bool) -> usize {
        let gap = self.lexed.tokens.len() as u32;
        self.lexed.comments.push(Comment { span: Span::new(start, end), gap, is_block });
        end
    }
}
