//! Conversion between bytes and text, for each family of encodings.

use encoding_rs::DecoderResult;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    Little,
    Big,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Utf8,
    Utf16(Order),
    Utf32(Order),
    Legacy(&'static encoding_rs::Encoding),
}

/// The text before the first byte that is not valid.
pub(crate) struct ValidPrefix(pub(crate) String);

impl Charset {
    /// The charsets that have a byte-order mark. UTF-32's begins with UTF-16's, so it comes first.
    pub(crate) const MARKED: [Self; 5] = [
        Self::Utf8,
        Self::Utf32(Order::Little),
        Self::Utf32(Order::Big),
        Self::Utf16(Order::Little),
        Self::Utf16(Order::Big),
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16(_) => "UTF-16",
            Self::Utf32(_) => "UTF-32",
            Self::Legacy(encoding) => encoding.name(),
        }
    }

    pub(crate) fn mark(self) -> &'static [u8] {
        match self {
            Self::Utf8 => b"\xEF\xBB\xBF",
            Self::Utf16(Order::Little) => b"\xFF\xFE",
            Self::Utf16(Order::Big) => b"\xFE\xFF",
            Self::Utf32(Order::Little) => b"\xFF\xFE\0\0",
            Self::Utf32(Order::Big) => b"\0\0\xFE\xFF",
            Self::Legacy(_) => b"",
        }
    }

    pub(crate) fn decode(self, bytes: Vec<u8>) -> Result<String, ValidPrefix> {
        match self {
            Self::Utf8 => String::from_utf8(bytes).map_err(|error| {
                let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                ValidPrefix(String::from_utf8_lossy(valid).into_owned())
            }),
            Self::Utf16(Order::Little) => decode_with(encoding_rs::UTF_16LE, &bytes),
            Self::Utf16(Order::Big) => decode_with(encoding_rs::UTF_16BE, &bytes),
            Self::Utf32(order) => decode_utf32(order, &bytes),
            Self::Legacy(encoding) => decode_with(encoding, &bytes),
        }
    }

    /// `None` if the text has a character that this charset lacks.
    pub(crate) fn encode(self, text: String) -> Option<Vec<u8>> {
        match self {
            Self::Utf8 => Some(text.into_bytes()),
            Self::Utf16(Order::Little) => Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Self::Utf16(Order::Big) => Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Self::Utf32(Order::Little) => {
                Some(text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect())
            }
            Self::Utf32(Order::Big) => Some(text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect()),
            Self::Legacy(encoding) => {
                let (bytes, _, lacks_characters) = encoding.encode(&text);
                (!lacks_characters).then(|| bytes.into_owned())
            }
        }
    }
}

fn decode_with(encoding: &'static encoding_rs::Encoding, bytes: &[u8]) -> Result<String, ValidPrefix> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text =
        String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    text.shrink_to_fit();
    if result == DecoderResult::InputEmpty { Ok(text) } else { Err(ValidPrefix(text)) }
}

fn decode_utf32(order: Order, bytes: &[u8]) -> Result<String, ValidPrefix> {
    let from_bytes = if order == Order::Little { u32::from_le_bytes } else { u32::from_be_bytes };
    let mut text = String::new();
    for unit in bytes.chunks(4) {
        match unit.try_into().ok().map(from_bytes).and_then(char::from_u32) {
            Some(character) => text.push(character),
            None => return Err(ValidPrefix(text)),
        }
    }
    Ok(text)
}
