//! The ways to spell a word, and how to get from one to another.

use std::fmt::{self, Display, Write};

use sqllint_config::rules::Case;

/// A word as it is written in a case. `Consistent` is no case, and leaves it as it is.
#[derive(Clone, Copy)]
pub(super) struct Recased<'w> {
    pub(super) word: &'w str,
    pub(super) case: Case,
}

/// A quick answer for the words that are in a plain case, as most are. `false` says nothing.
#[inline(always)]
pub(super) fn is_plainly_in_case(word: &[u8], case: Case) -> bool {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (first, last) = match case {
        Case::Upper => (b'a', b'z'),
        Case::Lower => (b'A', b'Z'),
        _ => return false,
    };
    // Eight bytes at a time: each gets its top bit if it is outside ASCII, or from `first` to `last`.
    let strays = |bytes: u64| {
        let reaching = |bound: u8| bytes.wrapping_add(ONES * u64::from(0x80 - bound));
        (bytes | (reaching(first) & !reaching(last + 1))) & (ONES * 0x80)
    };
    match (word.last_chunk::<8>(), word.first_chunk::<4>().zip(word.last_chunk::<4>())) {
        (Some(&end), _) => {
            let chunks = word.as_chunks().0.iter().map(|&chunk| u64::from_le_bytes(chunk));
            strays(u64::from_le_bytes(end)) == 0 && chunks.map(strays).all(|found| found == 0)
        }
        (None, Some((&start, &end))) => {
            strays(u64::from(u32::from_le_bytes(start)) << 32 | u64::from(u32::from_le_bytes(end))) == 0
        }
        (None, None) => word.iter().all(|&byte| strays(byte.into()) == 0),
    }
}

/// Whether recasing would leave the word as it is.
pub(super) fn is_in_case(word: &str, case: Case) -> bool {
    let bytes = word.as_bytes();
    let has_upper = |bytes: &[u8]| bytes.iter().any(u8::is_ascii_uppercase);
    let has_lower = |bytes: &[u8]| bytes.iter().any(u8::is_ascii_lowercase);
    match (case, word.is_ascii()) {
        (Case::Upper, true) => !has_lower(bytes),
        (Case::Lower, true) => !has_upper(bytes),
        (Case::Capitalise, true) => {
            let (first, rest) = bytes.split_at(bytes.len().min(1));
            !has_lower(first) && !has_upper(rest)
        }
        _ => Recased { word, case }.to_string() == word,
    }
}

/// Whether the word has humps, as `toDate` does. Nobody writes a keyword or a built-in function so by chance.
pub(super) fn is_mixed(word: &str) -> bool {
    ![Case::Upper, Case::Lower, Case::Capitalise].into_iter().any(|case| is_in_case(word, case))
}

/// The case in a sentence: "must be …".
pub(super) fn describe(case: Case) -> &'static str {
    match case {
        Case::Consistent => "consistent",
        Case::Upper => "upper case",
        Case::Lower => "lower case",
        Case::Capitalise => "capitalised",
        Case::Pascal => "Pascal case",
        Case::Snake => "snake case",
        Case::Camel => "camel case",
    }
}

impl Recased<'_> {
    /// Whether only the case of ASCII letters changes. Databases differ in how they fold other letters, and
    /// snake case adds underscores.
    pub(super) fn keeps_the_name(self) -> bool {
        (self.word.is_ascii() && self.case != Case::Snake) || self.to_string().eq_ignore_ascii_case(self.word)
    }
}

impl Display for Recased<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.case {
            Case::Upper if self.word.is_ascii() => return f.write_str(&self.word.to_ascii_uppercase()),
            Case::Lower if self.word.is_ascii() => return f.write_str(&self.word.to_ascii_lowercase()),
            _ => {}
        }
        let is_shouting = self.case == Case::Snake && !self.word.contains(char::is_lowercase);
        let mut previous = None;
        for character in self.word.chars() {
            let starts_part = !previous.is_some_and(|previous: char| previous.is_ascii_alphanumeric());
            match self.case {
                Case::Upper => write_all(f, character.to_uppercase())?,
                Case::Capitalise if previous.is_none() => write_all(f, character.to_uppercase())?,
                Case::Pascal if starts_part => f.write_char(character.to_ascii_uppercase())?,
                Case::Camel if starts_part => f.write_char(character.to_ascii_lowercase())?,
                Case::Consistent | Case::Pascal | Case::Camel => f.write_char(character)?,
                Case::Snake
                    if !is_shouting && previous.is_some_and(|previous| is_hump(previous, character)) =>
                {
                    write!(f, "_{}", character.to_ascii_lowercase())?;
                }
                Case::Lower | Case::Capitalise | Case::Snake => write_all(f, character.to_lowercase())?,
            }
            previous = Some(character);
        }
        Ok(())
    }
}

fn write_all(f: &mut fmt::Formatter<'_>, mut characters: impl Iterator<Item = char>) -> fmt::Result {
    characters.try_for_each(|character| f.write_char(character))
}

/// Whether snake case puts an underscore between two characters.
fn is_hump(before: char, after: char) -> bool {
    (before.is_ascii_lowercase() && after.is_ascii_uppercase())
        || (before.is_ascii_alphabetic() && after.is_ascii_digit())
        || (before.is_ascii_digit() && after.is_ascii_alphabetic())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_case_has_its_spelling() {
        let spell = |case| Recased { word: "parcel_weightKg2", case }.to_string();
        assert_eq!(spell(Case::Upper), "PARCEL_WEIGHTKG2");
        assert_eq!(spell(Case::Lower), "parcel_weightkg2");
        assert_eq!(spell(Case::Capitalise), "Parcel_weightkg2");
        assert_eq!(spell(Case::Pascal), "Parcel_WeightKg2");
        assert_eq!(spell(Case::Camel), "parcel_weightKg2");
        assert_eq!(spell(Case::Snake), "parcel_weight_kg_2");
    }

    #[test]
    fn the_quick_answer_sees_a_stray_character_at_any_place() {
        for (case, plain, strays) in [(Case::Upper, "@AZ[_`{0", "azé"), (Case::Lower, "@az[_`{0", "AZÉ")] {
            for length in 0..20 {
                let word: String = plain.chars().cycle().take(length).collect();
                assert!(is_plainly_in_case(word.as_bytes(), case));
                for (place, stray) in
                    (0..=length).flat_map(|place| strays.chars().map(move |stray| (place, stray)))
                {
                    let spoilt = format!("{}{stray}{}", &word[..place], &word[place..]);
                    assert!(!is_plainly_in_case(spoilt.as_bytes(), case), "{spoilt}");
                }
            }
        }
    }

    #[test]
    fn snake_case_does_not_split_a_word_in_capitals() {
        assert_eq!(Recased { word: "LANE2", case: Case::Snake }.to_string(), "lane2");
    }

    #[test]
    fn only_ascii_recasing_keeps_a_name() {
        assert!(Recased { word: "Größe", case: Case::Lower }.keeps_the_name());
        assert!(!Recased { word: "Größe", case: Case::Upper }.keeps_the_name());
        assert!(!Recased { word: "laneId", case: Case::Snake }.keeps_the_name());
    }
}
