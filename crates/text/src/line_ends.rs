//! Takes CRLF and CR line ends off a text, and puts them back on its fixed form.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use similar::{Algorithm, DiffOp};

/// The text with `\n` for each line end.
pub fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if memchr::memchr(b'\r', text.as_bytes()).is_none() {
        return Cow::Borrowed(text);
    }
    Cow::Owned(replace_line_ends(text, |_| "\n"))
}

/// Gives `fixed`, an edit of `with_line_feeds(original)`, the line ends of `original`.
///
/// Where these are mixed, a line break that the edit kept has its own end, and a new one has that of the
/// break before it.
pub fn restore_line_ends(original: &str, fixed: String) -> String {
    if memchr::memchr(b'\r', original.as_bytes()).is_none() {
        return fixed;
    }
    let mut ends = line_ends(original).map(|end| &original[end]);
    let first = ends.next().unwrap_or("\n");
    if ends.all(|end| end == first) {
        return replace_line_ends(&fixed, |_| first);
    }
    restore_mixed(original, &fixed, first)
}

fn line_ends(text: &str) -> impl Iterator<Item = Range<usize>> {
    let bytes = text.as_bytes();
    memchr::memchr2_iter(b'\r', b'\n', bytes)
        .filter(move |&at| !bytes[..=at].ends_with(b"\r\n"))
        .map(move |at| at..at + 1 + usize::from(bytes[at..].starts_with(b"\r\n")))
}

/// Puts in place of each line end what `replacement` gives for its number.
fn replace_line_ends<'a>(text: &str, mut replacement: impl FnMut(usize) -> &'a str) -> String {
    let mut result = String::with_capacity(text.len() + text.len() / 16);
    let mut copied = 0;
    for (number, end) in line_ends(text).enumerate() {
        result.push_str(&text[copied..end.start]);
        // A CR before the LF of an empty line would make one line end of two.
        let new_end = replacement(number);
        result.push_str(if new_end == "\n" && result.ends_with('\r') { "\r" } else { new_end });
        copied = end.end;
    }
    result + &text[copied..]
}

/// A text as fixes leave it for the most part: its words without their case, and where lines break among them.
struct Outline {
    words: Vec<u32>,
    /// For each line break, the number of words before it.
    breaks: Vec<usize>,
}

impl Outline {
    fn of(text: &str) -> Self {
        let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
        let mut outline = Self { words: Vec::new(), breaks: Vec::new() };
        for piece in text.as_bytes().chunk_by(|a, b| (is_word(a) && is_word(b)) || (*a, *b) == (b'\r', b'\n'))
        {
            match piece[0] {
                b'\r' | b'\n' => outline.breaks.push(outline.words.len()),
                b' ' | b'\t' => {}
                _ => {
                    let mut hasher = DefaultHasher::new();
                    piece.iter().for_each(|byte| hasher.write_u8(byte.to_ascii_lowercase()));
                    outline.words.push(hasher.finish() as u32);
                }
            }
        }
        outline
    }

    /// The numbers of the line breaks that stand just before a word.
    fn breaks_before(&self, word: usize) -> Range<usize> {
        self.breaks.partition_point(|at| *at < word)..self.breaks.partition_point(|at| *at <= word)
    }
}

/// Pairs the words of the two texts, and then the line breaks that stand beside the same word.
fn restore_mixed<'a>(original: &'a str, fixed: &str, first: &'a str) -> String {
    let (old, new) = (Outline::of(original), Outline::of(fixed));
    let mut old_word = vec![None; new.words.len()];
    for change in similar::capture_diff_slices(Algorithm::Myers, &old.words, &new.words) {
        if let DiffOp::Equal { old_index, new_index, len } = change {
            (0..len).for_each(|offset| old_word[new_index + offset] = Some(old_index + offset));
        }
    }
    let old_ends: Vec<&str> = line_ends(original).map(|end| &original[end]).collect();
    let mut latest = first;
    replace_line_ends(fixed, |number| {
        let next_word = new.breaks[number];
        let after_previous = next_word.checked_sub(1).map_or(Some(0), |word| Some(old_word[word]? + 1));
        let before_next = old_word.get(next_word).copied().unwrap_or(Some(old.words.len()));
        let rank = number - new.breaks_before(next_word).start;
        let kept =
            [after_previous, before_next].into_iter().find_map(|word| old.breaks_before(word?).nth(rank));
        latest = kept.map_or(latest, |old_number| old_ends[old_number]);
        latest
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_becomes_a_line_feed() {
        assert_eq!(with_line_feeds("a\r\nb\rc\n\r\r\nd"), "a\nb\nc\n\n\nd");
    }

    #[test]
    fn new_lines_take_the_files_line_end() {
        assert_eq!(restore_line_ends("a b\r\n", "a\nb\n".into()), "a\r\nb\r\n");
        assert_eq!(restore_line_ends("a b\r", "a\nb\n".into()), "a\rb\r");
    }

    #[test]
    fn mixed_ends_stay_with_their_lines() {
        let original = "select a,b\r\n\r\nfrom t x\nwhere 'p\r\nq' = 'r\ns'\r\n";
        let fixed = "SELECT\n    a,\n    b\n\nFROM t AS x\nWHERE\n    'p\nq' = 'r\ns'\n";
        let expected = "SELECT\r\n    a,\r\n    b\r\n\r\nFROM t AS x\nWHERE\n    'p\r\nq' = 'r\ns'\r\n";
        assert_eq!(restore_line_ends(original, fixed.into()), expected);
    }

    #[test]
    fn an_unchanged_text_comes_back_whole() {
        let pieces = ["a", " ", "\r", "\n", "\r\n"];
        for number in 0..pieces.len().pow(5) {
            let text: String =
                (0..5).map(|place| pieces[number / pieces.len().pow(place) % pieces.len()]).collect();
            assert_eq!(restore_line_ends(&text, with_line_feeds(&text).into_owned()), text);
        }
    }

    #[test]
    fn two_line_ends_never_merge_into_one() {
        assert_eq!(with_line_feeds(&restore_line_ends("a\r \nb", "a\n\nb".into())), "a\n\nb");
    }
}
