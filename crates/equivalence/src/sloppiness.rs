//! Mixes letter case, spacing and comments into a query, without changing its rows.

use crate::dice::Dice;

const GAPS: [&str; 6] = ["  ", "\n", "\n    ", "\n\t", " /* aside */ ", " -- remark\n"];

pub(crate) fn apply(sql: &str, dice: &Dice) -> String {
    let (recased_percent, gap_percent) = (dice.pick(&[0, 3, 25]), dice.pick(&[0, 3, 15]));
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let (mut sloppy, mut is_quoted) = (String::new(), false);
    for piece in sql.as_bytes().chunk_by(|left, right| is_in_word(left) && is_in_word(right)) {
        let piece = String::from_utf8_lossy(piece);
        // The writer puts no quote inside quotes.
        is_quoted ^= piece == "'" || piece == "\"";
        match &*piece {
            _ if is_quoted => sloppy += &piece,
            " " if dice.chance(gap_percent) => sloppy += dice.pick(&GAPS),
            word if dice.chance(recased_percent) => sloppy += &recase(word, dice),
            _ => sloppy += &piece,
        }
    }
    sloppy
}

fn recase(word: &str, dice: &Dice) -> String {
    let capitals = dice.pick(&[0, 1, word.len()]);
    word[..capitals].to_uppercase() + &word[capitals..].to_lowercase()
}
