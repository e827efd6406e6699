//! A random config.

use crate::Database;
use crate::dice::Dice;

const CASES: &[&str] = &["upper", "lower", "capitalise"];
const NAME_CASES: &[&str] = &["upper", "lower", "capitalise", "pascal", "camel", "snake"];

/// A rule, the keys of its options, and their values apart from the default.
type RuleOptions = (&'static str, &'static [(&'static str, &'static [&'static str])]);

const OPTIONS: &[RuleOptions] = &[
    ("aliasing.table", &[("aliasing", &["implicit"])]),
    ("aliasing.column", &[("aliasing", &["implicit"])]),
    (
        "aliasing.unused",
        &[("alias_case_check", &["case_insensitive", "case_sensitive", "quoted_cs_naked_upper"])],
    ),
    ("aliasing.forbid", &[("force_enable", &["True"])]),
    ("ambiguous.join", &[("fully_qualify_join_types", &["outer", "both"])]),
    ("capitalisation.keywords", &[("capitalisation_policy", CASES)]),
    ("capitalisation.identifiers", &[("extended_capitalisation_policy", NAME_CASES)]),
    ("capitalisation.functions", &[("extended_capitalisation_policy", NAME_CASES)]),
    ("capitalisation.literals", &[("capitalisation_policy", CASES)]),
    ("capitalisation.types", &[("extended_capitalisation_policy", NAME_CASES)]),
    ("convention.not_equal", &[("preferred_not_equal_style", &["c_style", "ansi"])]),
    (
        "convention.select_trailing_comma",
        &[("select_clause_trailing_comma", &["forbid", "forbid", "require"])],
    ),
    ("convention.count_rows", &[("prefer_count_1", &["True"]), ("prefer_count_0", &["True"])]),
    ("convention.terminator", &[("multiline_newline", &["True"]), ("require_final_semicolon", &["True"])]),
    (
        "convention.quoted_literals",
        &[
            ("force_enable", &["True"]),
            ("preferred_quoted_literal_style", &["single_quotes", "double_quotes"]),
        ],
    ),
    ("convention.casting_style", &[("preferred_type_casting_style", &["cast", "convert", "shorthand"])]),
    ("references.consistent", &[("single_table_references", &["qualified", "unqualified"])]),
    ("references.quoting", &[("prefer_quoted_keywords", &["True"]), ("case_sensitive", &["False"])]),
    ("structure.subquery", &[("forbid_subquery_in", &["from", "both"])]),
    ("structure.join_condition_order", &[("preferred_first_table_in_join_clause", &["later"])]),
];

/// Each is left out now and then, since one rule's fix can take away what would set off another.
const EXCLUDABLE: [&str; 10] = [
    "aliasing",
    "ambiguous",
    "capitalisation",
    "convention",
    "layout",
    "references",
    "AL05",
    "ST02",
    "ST05",
    "ST06",
];

pub(crate) fn config(database: Database, dice: &Dice) -> String {
    let excluded: Vec<_> = EXCLUDABLE.into_iter().filter(|_| dice.chance(20)).collect();
    let mut config =
        format!("[sqllint]\ndialect = {}\nexclude_rules = {}\n", database.dialect(), excluded.join(", "));
    if dice.chance(50) {
        config += "rules = all, structure.redundant_brackets\n";
    }
    for (rule, options) in OPTIONS {
        let chosen = options.iter().filter(|_| dice.chance(35));
        let lines: String = chosen.map(|(key, values)| format!("{key} = {}\n", dice.pick(values))).collect();
        if !lines.is_empty() {
            config += &format!("[sqllint:rules:{rule}]\n{lines}");
        }
    }
    config
}
