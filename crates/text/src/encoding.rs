//! Decides which encoding a file is in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use crate::charset::{Charset, Order, ValidPrefix};

/// How much of a file is searched for the zero bytes that mark it as binary. Git uses the same.
const SNIFFED_BYTES: usize = 8000;

/// Western text has accents among plain letters. So many other bytes in a row are another script.
const FOREIGN_RUN: usize = 4;

/// The value of the `encoding` option. A byte-order mark in the file wins over it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8 if the bytes are valid as such, else UTF-16 or a legacy encoding, by their looks.
    #[default]
    Detect,
    Named(Format),
}

/// How a file's text is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    charset: Charset,
    has_mark: bool,
}

/// Why bytes cannot be taken for text, or text not be stored.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("this is not a text file: it has a zero byte at offset {offset}")]
    Binary { offset: usize },
    #[error("line {line}, column {column} is not valid {encoding}; set `encoding` to the file's own")]
    Invalid { encoding: &'static str, line: usize, column: usize },
    #[error(
        "read as {encoding}, the file could not be written back unchanged; set `encoding` to the file's own"
    )]
    Irreversible { encoding: &'static str },
    #[error("the fixed text has a character that {encoding} cannot store")]
    Unencodable { encoding: &'static str },
}

impl Encoding {
    /// Reads `autodetect`, or the name of an encoding as Python or the web spell it.
    pub fn from_label(label: &str) -> Option<Self> {
        let label = label.to_ascii_lowercase().replace('_', "-");
        let charset = match label.replace('-', "").as_str() {
            "autodetect" => return Some(Self::Detect),
            "utf8" | "utf8sig" | "u8" | "ascii" | "usascii" => Charset::Utf8,
            "utf16" | "utf16le" => Charset::Utf16(Order::Little),
            "utf16be" => Charset::Utf16(Order::Big),
            "utf32" | "utf32le" => Charset::Utf32(Order::Little),
            "utf32be" => Charset::Utf32(Order::Big),
            "cp932" => Charset::Legacy(encoding_rs::SHIFT_JIS),
            "cp936" => Charset::Legacy(encoding_rs::GBK),
            "cp949" => Charset::Legacy(encoding_rs::EUC_KR),
            "cp950" => Charset::Legacy(encoding_rs::BIG5),
            joined => {
                let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
                let encoding = find(&label).or_else(|| find(joined))?;
                (encoding.output_encoding() == encoding).then_some(Charset::Legacy(encoding))?
            }
        };
        Some(Self::Named(Format { charset, has_mark: false }))
    }
}

impl Format {
    /// The bytes of a text, stored as the file was.
    pub fn encode(self, text: String) -> Result<Vec<u8>, Error> {
        let mut bytes =
            self.charset.encode(text).ok_or(Error::Unencodable { encoding: self.charset.name() })?;
        if self.has_mark {
            bytes.splice(..0, self.charset.mark().iter().copied());
        }
        Ok(bytes)
    }
}

/// The text of a file, without its byte-order mark, and the format that gives back the same bytes.
pub fn decode(mut bytes: Vec<u8>, encoding: Encoding) -> Result<(String, Format), Error> {
    let marked = Charset::MARKED.into_iter().find(|charset| bytes.starts_with(charset.mark()));
    bytes.drain(..marked.map_or(0, |charset| charset.mark().len()));
    let charset = match (marked, encoding) {
        (Some(charset), _) | (None, Encoding::Named(Format { charset, .. })) => charset,
        (None, Encoding::Detect) => unmarked_utf16(&bytes).unwrap_or(Charset::Utf8),
    };
    if matches!(charset, Charset::Utf8 | Charset::Legacy(_))
        && let Some(offset) = memchr::memchr(0, sniffed(&bytes))
    {
        return Err(Error::Binary { offset });
    }
    let format = Format { charset, has_mark: marked.is_some() };
    if charset != Charset::Utf8 || format.has_mark || encoding != Encoding::Detect {
        return decode_as(bytes, format);
    }
    match String::from_utf8(bytes) {
        Ok(text) => Ok((text, format)),
        Err(error) => {
            let charset = Charset::Legacy(guess_legacy(error.as_bytes()));
            decode_as(error.into_bytes(), Format { charset, ..format })
        }
    }
}

fn decode_as(bytes: Vec<u8>, format: Format) -> Result<(String, Format), Error> {
    let encoding = format.charset.name();
    // Some legacy encodings have two spellings of one character.
    let original =
        matches!(format.charset, Charset::Legacy(legacy) if !legacy.is_single_byte()).then(|| bytes.clone());
    let text = format.charset.decode(bytes).map_err(|ValidPrefix(prefix)| {
        let prefix = crate::with_line_feeds(&prefix);
        let column = prefix.chars().rev().take_while(|c| *c != '\n').count() + 1;
        Error::Invalid { encoding, line: prefix.matches('\n').count() + 1, column }
    })?;
    if original.is_some() && format.charset.encode(text.clone()) != original {
        return Err(Error::Irreversible { encoding });
    }
    Ok((text, format))
}

fn sniffed(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SNIFFED_BYTES)]
}

/// SQL is mostly ASCII, so in UTF-16 most of its units have a zero byte, all on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<Charset> {
    memchr::memchr(0, sniffed(bytes))?;
    let (units, _) = sniffed(bytes).as_chunks::<2>();
    let is_mostly = |is_ascii: fn(&&[u8; 2]) -> bool| units.iter().filter(is_ascii).count() * 2 > units.len();
    if units.contains(&[0, 0]) {
        None
    } else if is_mostly(|unit| unit[1] == 0) {
        Some(Charset::Utf16(Order::Little))
    } else {
        is_mostly(|unit| unit[0] == 0).then_some(Charset::Utf16(Order::Big))
    }
}

/// A few accents are too little for statistics, and are nearly always Windows-1252.
fn guess_legacy(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    if !bytes.split(u8::is_ascii).any(|run| run.len() >= FOREIGN_RUN) {
        return encoding_rs::WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip(bytes: &[u8], encoding: Encoding) -> String {
        let (text, format) = decode(bytes.to_vec(), encoding).unwrap();
        assert_eq!(format.encode(text.clone()).unwrap(), bytes);
        text
    }

    #[test]
    fn unicode_is_detected_and_written_back_with_or_without_a_mark() {
        let text = "select 'é 🦀' as a\n";
        for charset in Charset::MARKED {
            for has_mark in [true, false] {
                if has_mark || !matches!(charset, Charset::Utf32(_)) {
                    let bytes = Format { charset, has_mark }.encode(text.into()).unwrap();
                    assert_eq!(round_trip(&bytes, Encoding::Detect), text, "{charset:?}");
                }
            }
        }
    }

    #[test]
    fn legacy_encodings_are_guessed() {
        assert_eq!(round_trip(b"select 'caf\xe9 \x80'", Encoding::Detect), "select 'café €'");
        for (encoding, text) in [
            (encoding_rs::SHIFT_JIS, "-- この表は顧客の注文を集計します\n"),
            (encoding_rs::WINDOWS_1251, "-- список заказов за последний месяц\n"),
        ] {
            assert_eq!(round_trip(&encoding.encode(text).0, Encoding::Detect), text);
        }
    }

    #[test]
    fn a_named_encoding_is_used_unless_the_file_has_a_mark() {
        let greek = Encoding::from_label("cp1253").unwrap();
        assert_eq!(round_trip(b"\xe1", greek), "α");
        assert_eq!(round_trip("\u{feff}é".as_bytes(), greek), "é");
    }

    #[test]
    fn python_names_are_understood() {
        for label in
            ["UTF_8", "utf-8-sig", "latin-1", "iso-8859-15", "shift_jis", "euc_kr", "utf-16-be", "gb18030"]
        {
            assert!(Encoding::from_label(label).is_some(), "{label}");
        }
        assert_eq!(Encoding::from_label("klingon"), None);
    }

    #[test]
    fn invalid_bytes_are_placed() {
        let error = decode(b"a\r\nb\xc3\xa9\xff".to_vec(), Encoding::from_label("utf-8").unwrap());
        assert_eq!(error, Err(Error::Invalid { encoding: "UTF-8", line: 2, column: 3 }));
        let cut_short = decode(b"\xff\xfea\0b".to_vec(), Encoding::Detect);
        assert_eq!(cut_short, Err(Error::Invalid { encoding: "UTF-16", line: 1, column: 2 }));
    }

    #[test]
    fn binary_is_refused() {
        assert_eq!(
            decode(b"\x7fELF\x02\x01\0\0\0\0".to_vec(), Encoding::Detect),
            Err(Error::Binary { offset: 6 })
        );
    }

    #[test]
    fn a_character_that_the_encoding_lacks_is_not_replaced() {
        let (_, format) = decode(b"\xb5".to_vec(), Encoding::Detect).unwrap();
        assert_eq!(format.encode("Μ".into()), Err(Error::Unencodable { encoding: "windows-1252" }));
    }
}
