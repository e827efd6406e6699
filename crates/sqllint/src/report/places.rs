//! The six keys that say where a finding or an edit lies, which make up half of a JSON report.

use sqllint_engine::Position;

/// The text of the keys. It is built in place with stores of fixed length, and kept for an edit at the same place.
pub(super) struct PlaceKeys {
    place: Option<[Position; 2]>,
    /// Whatever the length, one more store fits.
    bytes: [u8; 256 + 32],
    length: u8,
}

/// The three digits of each number below 1,000.
static TRIPLES: [[u8; 4]; 1000] = {
    let (mut triples, mut number) = ([[0; 4]; 1000], 0);
    while number < 1000 {
        triples[number] =
            [b'0' + (number / 100) as u8, b'0' + (number / 10 % 10) as u8, b'0' + (number % 10) as u8, 0];
        number += 1;
    }
    triples
};

impl PlaceKeys {
    pub(super) fn new() -> Self {
        Self { place: None, bytes: [0; _], length: 0 }
    }

    /// An opening brace, and the keys with their values.
    pub(super) fn of(&mut self, start: Position, end: Position) -> &[u8] {
        if self.place.replace([start, end]) != Some([start, end]) {
            let mut cursor = Cursor { bytes: &mut self.bytes, length: 0 };
            cursor.key(br#"{"start_line_no":"#, start.line);
            cursor.key(br#","start_line_pos":"#, start.column);
            cursor.key(br#","start_file_pos":"#, start.offset);
            cursor.key(br#","end_line_no":"#, end.line);
            cursor.key(br#","end_line_pos":"#, end.column);
            cursor.key(br#","end_file_pos":"#, end.offset);
            self.length = cursor.length;
        }
        &self.bytes[..self.length.into()]
    }
}

struct Cursor<'b> {
    bytes: &'b mut [u8; 256 + 32],
    length: u8,
}

impl Cursor<'_> {
    #[inline(always)]
    fn key<const N: usize>(&mut self, key: &[u8; N], number: u32) {
        self.store(key, N as u8);
        if number < 1000 {
            self.first_digits(number);
        } else if number < 1_000_000 {
            self.first_digits(number / 1000);
            self.store(&TRIPLES[number as usize % 1000], 3);
        } else {
            itoa::Buffer::new().format(number).bytes().for_each(|digit| self.store(&[digit], 1));
        }
    }

    #[inline(always)]
    fn first_digits(&mut self, number: u32) {
        let zeros = u8::from(number < 10) + u8::from(number < 100);
        let digits = u32::from_le_bytes(TRIPLES[number as usize]) >> (8 * zeros);
        self.store(&digits.to_le_bytes(), 3 - zeros);
    }

    /// Writes all of `bytes`, and keeps the first `count`.
    #[inline(always)]
    fn store<const N: usize>(&mut self, bytes: &[u8; N], count: u8) {
        self.bytes[self.length.into()..][..N].copy_from_slice(bytes);
        self.length += count;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_are_written_whole() {
        let mut keys = PlaceKeys::new();
        for number in [0, 9, 10, 99, 100, 999, 1000, 1001, 20_030, 999_999, 1_000_000, u32::MAX] {
            let place = Position { line: number, column: number, offset: number };
            let object: serde_json::Map<_, _> =
                serde_json::from_slice(&[keys.of(place, place), b"}"].concat()).unwrap();
            assert_eq!(Vec::from_iter(object.values()), [number; 6]);
        }
    }
}
