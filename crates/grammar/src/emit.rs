//! Writes the tables as bytes, and the names of their rows as Rust.
//!
//! No table holds a pointer, so a process starts without relocating or building anything.

use std::collections::BTreeSet;
use std::iter::successors;

use crate::Artifact;
use crate::analysis::{Analysis, Reach};
use crate::code::Program;
use crate::format::{CLASSES, Entry, FIRST_WORD, Guard, Head, LEXEMES, OPERATOR_SET, Op, WORD_SLOTS};
use crate::language::{Dialect, Language, Meaning};

pub(crate) fn artifacts(language: &Language, program: &Program, analysis: &Analysis) -> Vec<Artifact> {
    let (symbol_text, symbol_ends) = text_table(language.symbols.texts());
    let (kind_text, kind_ends) = text_table(language.kinds.all().iter().map(String::as_str));
    let supertypes =
        (0..language.kinds.all().len() as u16).map(|kind| *language.supertypes.get(&kind).unwrap_or(&0));
    [
        ("code.bin", code(program, analysis)),
        ("entries.bin", entries(language, program, &analysis.dialects)),
        ("openers.bin", openers(language, &analysis.dialects)),
        ("sets.bin", sets(language, &analysis.dialects)),
        ("symbols.txt", symbol_text),
        ("symbol_ends.bin", symbol_ends),
        ("symbol_heads.bin", language.symbols.texts().into_iter().flat_map(|text| head_of(text).0).collect()),
        ("word_slots.bin", word_slots(language)),
        ("kinds.txt", kind_text),
        ("kind_ends.bin", kind_ends),
        ("supertypes.bin", supertypes.flat_map(u16::to_le_bytes).collect()),
        ("kinds.rs", kinds(language).into()),
        ("symbols.rs", symbols(language).into()),
        ("dialects.rs", dialects(language).into()),
        ("rules.rs", rules(language).into()),
    ]
    .map(|(name, bytes)| Artifact { name, bytes })
    .into()
}

fn code(program: &Program, analysis: &Analysis) -> Vec<u8> {
    let mut code: Vec<_> = program.ops.iter().map(|op| op.encode()).collect();
    for (at, (&op, [first_way, other_way])) in program.ops.iter().zip(&analysis.forks).enumerate() {
        if let Op::Fork { address, .. } = op {
            let first_guard = if first_way.may_be_empty { Guard(u64::MAX) } else { first_way.guard() };
            let fork = Op::Fork { address, may_be_empty: other_way.may_be_empty };
            let guarded = [fork.encode(), first_guard.encode(), other_way.guard().encode()];
            code[at..][..guarded.len()].copy_from_slice(&guarded);
        }
    }
    code.into_flattened()
}

/// An [`Entry`] for each dialect and rule.
fn entries(language: &Language, program: &Program, reaches: &[Reach]) -> Vec<u8> {
    let row = |(dialect, reach): (&Dialect, &Reach)| {
        let mut entries = vec![Entry::default().encode(); language.rules.all().len()];
        for &(rule, _) in &reach.rules {
            let address = match language.meaning(dialect, rule) {
                Meaning::Undefined => 0,
                Meaning::Native => Entry::NATIVE,
                Meaning::Defined(index) => program.addresses[index],
            };
            entries[usize::from(rule)] = Entry { address, kind: language.node_kind(rule) }.encode();
        }
        entries.into_flattened()
    };
    language.dialects.iter().zip(reaches).map(row).collect::<Vec<_>>().concat()
}

/// For each dialect, each eight rules and each class of tokens, a bit for each of the rules that such a token may open.
fn openers(language: &Language, reaches: &[Reach]) -> Vec<u8> {
    let table = |reach: &Reach| {
        let mut rows = vec![[0; CLASSES]; language.rules.all().len().div_ceil(8)];
        for &(rule, start) in &reach.rules {
            for (class, bits) in rows[usize::from(rule / 8)].iter_mut().enumerate() {
                *bits |= u8::from(start.admits(class)) << (rule % 8);
            }
        }
        rows.into_flattened()
    };
    reaches.iter().map(table).collect::<Vec<_>>().concat()
}

/// For each dialect and symbol, a bit for each set that holds the symbol.
fn sets(language: &Language, reaches: &[Reach]) -> Vec<u8> {
    let (count, operator) = (language.symbols.texts().len(), language.sets.id(OPERATOR_SET));
    let row = |(dialect, reach): (&Dialect, &Reach)| {
        let mut bits = vec![0u32; count];
        let operators = reach.operators.iter().map(|&symbol| (operator, symbol));
        for (set, symbol) in dialect.members.iter().copied().chain(operators) {
            bits[usize::from(symbol)] |= 1 << set;
        }
        bits
    };
    language.dialects.iter().zip(reaches).flat_map(row).flat_map(u32::to_le_bytes).collect()
}

fn head_of(word: &str) -> Head {
    Head::of(word.as_bytes(), word.len())
}

fn word_slots(language: &Language) -> Vec<u8> {
    let mut slots = vec![0; WORD_SLOTS];
    for (symbol, word) in (FIRST_WORD..).zip(language.symbols.words.all()) {
        let mut slot = head_of(word).slot();
        while slots[slot] != 0 {
            slot = (slot + 1) % WORD_SLOTS;
        }
        slots[slot] = symbol;
    }
    slots.into_iter().flat_map(u16::to_le_bytes).collect()
}

/// The texts joined, and the offsets between them, from 0 on.
fn text_table<'t>(texts: impl IntoIterator<Item = &'t str>) -> (Vec<u8>, Vec<u8>) {
    let (mut joined, mut ends) = (Vec::new(), vec![0; 4]);
    for text in texts {
        joined.extend(text.bytes());
        ends.extend((joined.len() as u32).to_le_bytes());
    }
    (joined, ends)
}

fn constants<'n>(owner: &str, names: impl IntoIterator<Item = (u16, &'n str)>) -> String {
    let line =
        |(id, name): (u16, &str)| format!("pub const {}: Self = Self({id});\n", name.to_ascii_uppercase());
    format!("impl {owner} {{\n{}}}\n", names.into_iter().map(line).collect::<String>())
}

fn enumeration<'n>(header: &str, names: impl IntoIterator<Item = (u16, &'n str)>) -> String {
    let variants: String =
        names.into_iter().map(|(id, name)| format!("{} = {id},\n", camel_case(name))).collect();
    format!("#[derive(Clone, Copy, Debug, PartialEq, Eq)]\n{header} {{\n{variants}}}\n")
}

fn camel_case(name: &str) -> String {
    let capitalise = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    name.split('_').filter(|word| !word.is_empty()).map(capitalise).collect()
}

fn numbered(names: &[String]) -> impl Iterator<Item = (u16, &str)> {
    (0..).zip(names.iter().map(String::as_str))
}

fn kinds(language: &Language) -> String {
    let kinds = &language.kinds;
    let of_lexemes = LEXEMES.map(|(_, kind)| kinds.id(kind));
    let mut of_punctuation = vec![kinds.id("symbol"); FIRST_WORD.into()];
    language.punctuation.iter().for_each(|sign| of_punctuation[usize::from(sign.symbol)] = sign.kind);
    let (own_bits, lineages) = lineages(language);
    let mut by_name = Vec::from_iter(0..kinds.all().len());
    by_name.sort_by_key(|&kind| &kinds.all()[kind]);
    format!(
        "{}const KIND_COUNT: usize = {};\n\
         const SUPERTYPE_BITS: &[u32; KIND_COUNT] = &{own_bits:?};\n\
         static BY_NAME: [u16; KIND_COUNT] = {by_name:?};\n\
         static LINEAGES: [u32; KIND_COUNT] = {lineages:?};\n\
         static LEXEME_KINDS: [u16; {}] = {of_lexemes:?};\n\
         static PUNCTUATION_KINDS: [u16; {FIRST_WORD}] = {of_punctuation:?};\n",
        constants("Kind", numbered(kinds.all())),
        kinds.all().len(),
        LEXEMES.len(),
    )
}

/// For each kind, its own bit if it has subtypes; and that together with the bits of its supertypes.
fn lineages(language: &Language) -> (Vec<u32>, Vec<u32>) {
    let mut own_bits = vec![0; language.kinds.all().len()];
    for (&supertype, bit) in BTreeSet::from_iter(language.supertypes.values()).into_iter().zip(0..) {
        own_bits[usize::from(supertype)] = 1 << bit;
    }
    let lineage = |kind| {
        successors(Some(kind), |kind| language.supertypes.get(kind).copied())
            .fold(0, |bits, kind| bits | own_bits[usize::from(kind)])
    };
    let lineages = (0..own_bits.len() as u16).map(lineage).collect();
    (own_bits, lineages)
}

fn symbols(language: &Language) -> String {
    let texts = language.symbols.texts();
    let signs = language.punctuation.iter().map(|sign| (sign.symbol, sign.name));
    let is_free = |word: &str| word != "OTHER" && !language.punctuation.iter().any(|sign| sign.name == word);
    let is_name = |word: &str| {
        word.starts_with(char::is_alphabetic) && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let words = (0..).zip(texts.iter().copied()).filter(|(_, word)| is_name(word) && is_free(word));
    let mut by_byte = [0; 128];
    let mut long = Vec::new();
    for (symbol, text) in (1u16..).zip(language.symbols.punctuation.all()) {
        match *text.as_bytes() {
            [byte] => by_byte[usize::from(byte)] = symbol,
            [first, ..] => long.push((first, symbol)),
            [] => {}
        }
    }
    // By their first bytes, and then the longest first.
    long.sort_by_key(|&(first, symbol)| (first, std::cmp::Reverse(texts[usize::from(symbol)].len())));
    format!(
        "{}pub(crate) const SYMBOL_COUNT: usize = {};\n\
         static SIGNS: [u16; 128] = {by_byte:?};\n\
         static LONG_SIGNS: [(u8, u16); {}] = {long:?};\n",
        constants("Symbol", signs.chain(words)),
        texts.len(),
        long.len(),
    )
}

fn dialects(language: &Language) -> String {
    let all = &language.dialects;
    let row = |dialect: &Dialect| {
        let parent = all.iter().position(|other| Some(other.name) == dialect.parent);
        let features = dialect.features.iter().fold(0u128, |bits, feature| bits | 1 << feature);
        format!("Row {{ name: {:?}, parent: {parent:?}, features: {features} }},\n", dialect.name)
    };
    format!(
        "{}static DIALECTS: [Row; {}] = [\n{}];\n{}{}",
        constants("Dialect", (0..).zip(all.iter().map(|dialect| dialect.name))),
        all.len(),
        all.iter().map(row).collect::<String>(),
        enumeration(
            "/// A way in which dialects differ. `grammar/features.grammar` explains each.\npub enum Feature",
            numbered(language.features.all())
        ),
        enumeration(
            "/// A list of words or signs that each dialect has. `grammar/sets.grammar` explains each.\npub enum WordSet",
            numbered(language.sets.all())
        ),
    )
}

fn rules(language: &Language) -> String {
    let named = |&rule: &u16| (rule, language.rules.all()[usize::from(rule)].trim_start_matches('_'));
    let core = language.natives.union(&language.hooks).map(named);
    format!(
        "{}pub(crate) const RULE_COUNT: usize = {};\n",
        constants("Rule", core).replace("pub const", "pub(crate) const"),
        language.rules.all().len()
    )
}
