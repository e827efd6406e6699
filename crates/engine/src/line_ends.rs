//! Shows the rules a text with `\n` line ends, and gives every line that survives a fix its own end back.

use std::borrow::Cow;
use std::ops::Range;

use sqllint_rules::SourceEdit;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

impl LineEnd {
    fn as_str(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }
}

/// A text with its line ends taken out and kept aside.
#[derive(Clone, Debug)]
pub(crate) struct Normalised<'s> {
    text: Cow<'s, str>,
    /// The end of most lines, which new lines get.
    usual: LineEnd,
    /// What each `\n` of `text` stands for. Empty if all stand for the usual end.
    ends: Vec<LineEnd>,
}

impl<'s> Normalised<'s> {
    pub(crate) fn new(original: &'s str) -> Self {
        let bytes = original.as_bytes();
        if memchr::memchr(b'\r', bytes).is_none() {
            return Self { text: Cow::Borrowed(original), usual: LineEnd::Lf, ends: Vec::new() };
        }
        let (mut text, mut ends, mut copied) = (String::with_capacity(original.len()), Vec::new(), 0);
        for at in memchr::memchr2_iter(b'\r', b'\n', bytes) {
            let end = match &bytes[at..] {
                _ if at < copied => continue,
                [b'\r', b'\n', ..] => LineEnd::CrLf,
                [b'\r', ..] => LineEnd::Cr,
                _ => LineEnd::Lf,
            };
            text.extend([&original[copied..at], "\n"]);
            ends.push(end);
            copied = at + end.as_str().len();
        }
        text.push_str(&original[copied..]);
        let count = |wanted: &LineEnd| ends.iter().filter(|&end| end == wanted).count();
        let usual =
            [LineEnd::Cr, LineEnd::CrLf, LineEnd::Lf].into_iter().max_by_key(count).unwrap_or_default();
        if count(&usual) == ends.len() {
            ends = Vec::new();
        }
        Self { text: Cow::Owned(text), usual, ends }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// The text after edits that are in order. The line breaks of an edit take the ends of those that it
    /// replaces.
    pub(crate) fn edited(&self, edits: &[SourceEdit]) -> Normalised<'static> {
        let added: usize = edits.iter().map(|edit| edit.text.len()).sum();
        let (mut text, mut copied) = (String::with_capacity(self.text.len() + added), 0);
        for edit in edits {
            text.push_str(&self.text[copied..edit.source.start as usize]);
            text.push_str(edit.text);
            copied = edit.source.end as usize;
        }
        text.push_str(&self.text[copied..]);
        let ends = if self.ends.is_empty() { Vec::new() } else { self.edited_ends(edits) };
        Normalised { text: Cow::Owned(text), usual: self.usual, ends }
    }

    fn edited_ends(&self, edits: &[SourceEdit]) -> Vec<LineEnd> {
        let (mut ends, mut rest, mut copied) = (Vec::new(), &self.ends[..], 0);
        let mut take = |range: Range<u32>| {
            let taken;
            (taken, rest) = rest.split_at(line_breaks(&self.text[range.start as usize..range.end as usize]));
            taken
        };
        for (index, edit) in edits.iter().enumerate() {
            // Of line breaks in a row, it is the first that stays, whichever the edit names.
            let next = edits.get(index + 1).map_or(self.text.len(), |next| next.source.start as usize);
            let following =
                self.text[edit.source.end as usize..next].bytes().take_while(|&byte| byte == b'\n').count();
            ends.extend(take(copied..edit.source.start));
            copied = edit.source.end + following as u32;
            let length = ends.len() + line_breaks(edit.text) + following;
            ends.extend(take(edit.source.start..copied));
            ends.resize(length, self.usual);
        }
        ends.extend(rest);
        ends
    }

    /// The text with its own line ends.
    pub(crate) fn into_original(self) -> Cow<'s, str> {
        if self.ends.is_empty() && self.usual == LineEnd::Lf {
            return self.text;
        }
        let mut original = String::with_capacity(self.text.len() + line_breaks(&self.text));
        for (index, line) in self.text.split_inclusive('\n').enumerate() {
            match line.strip_suffix('\n') {
                // A lone CR and the LF of an empty line after it would make one line end of two.
                Some("") if original.ends_with('\r') && self.end_of_line(index) == LineEnd::Lf => {
                    original.push('\r')
                }
                Some(content) => original.extend([content, self.end_of_line(index).as_str()]),
                None => original.push_str(line),
            }
        }
        Cow::Owned(original)
    }

    /// New text for this one, with its usual line ends.
    #[inline]
    pub(crate) fn with_usual_ends<'e>(&self, text: &'e str) -> Cow<'e, str> {
        let is_as_usual = self.usual == LineEnd::Lf || !text.contains('\n');
        if is_as_usual { text.into() } else { text.replace('\n', self.usual.as_str()).into() }
    }

    /// For each line, how many bytes later it starts in the original. Empty if none does.
    pub(crate) fn line_shifts(&self) -> Vec<u32> {
        if self.ends.is_empty() && self.usual != LineEnd::CrLf {
            return Vec::new();
        }
        let shifts = (0..=line_breaks(&self.text)).scan(0, |shift, line| {
            let before = *shift;
            *shift += u32::from(self.end_of_line(line) == LineEnd::CrLf);
            Some(before)
        });
        shifts.collect()
    }

    fn end_of_line(&self, index: usize) -> LineEnd {
        self.ends.get(index).copied().unwrap_or(self.usual)
    }
}

pub(crate) fn line_breaks(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edited(original: &str, source: Range<u32>, text: &str) -> String {
        Normalised::new(original).edited(&[SourceEdit { source, text }]).into_original().into()
    }

    #[test]
    fn any_mixture_comes_back() {
        for original in ["", "a\nb", "a\r\nb\r\n", "a\rb", "a\r\r\nb\n\rc\r"] {
            let normalised = Normalised::new(original);
            assert!(!normalised.text().contains('\r'));
            assert_eq!(normalised.into_original(), original);
        }
    }

    #[test]
    fn two_line_ends_never_merge_into_one() {
        assert_eq!(edited("a\r \nb", 2..3, ""), "a\r\rb");
    }

    #[test]
    fn a_new_line_gets_the_usual_end_and_an_old_one_keeps_its_own() {
        assert_eq!(edited("a b\r\nc\nd\r\n", 1..2, "\n"), "a\r\nb\r\nc\nd\r\n");
        assert_eq!(edited("a\r\nb \nc\r\n", 3..5, "\n  "), "a\r\nb\n  c\r\n");
        assert_eq!(edited("a\nb\rc\n", 1..2, " "), "a b\rc\n");
    }
}
