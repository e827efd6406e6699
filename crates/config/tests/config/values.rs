use sqllint_config::rules::Identifiers;
use sqllint_config::{Align, Alignment, Config, Coordinates, Spacing, Width};
use sqllint_syntax::{Dialect, Kind};
use sqllint_template::{JinjaOptions, Options};

use crate::{width, width_of};

fn error(text: &str) -> String {
    Config::parse(text).unwrap_err().to_string()
}

#[test]
fn the_defaults_file_names_only_known_keys_and_types() {
    assert_eq!(Config::parse(include_str!("../../../../sqlfmt.cfg")).unwrap().notices(), []);
}

#[test]
fn with_no_config_the_dialect_is_ansi_and_the_templater_jinja() {
    let config = Config::default();
    assert_eq!(config.core.dialect, Dialect::ANSI);
    assert_eq!(config.templater, Options::Jinja(JinjaOptions::default()));
}

#[test]
fn a_wrong_value_says_where_it_is_and_what_would_do() {
    assert_eq!(
        error("[sqllint:indentation]\n\nindent_unit = tabs"),
        "line 3: `indent_unit` cannot be `tabs`: expected one of space, tab; did you mean `tab`?"
    );
    assert!(error("[sqllint:layout]\nstyle = aligned").ends_with("river; to line up columns, set `align`"));
    assert!(error("[sqllint]\ndialect = ansy").ends_with("did you mean `ansi`?"));
    assert!(error("[sqllint:indentation]\ntab_space_size = 0").ends_with("from 1 to 255"));
    assert!(
        error("[sqllint:rules:references.quoting]\nignore_words_regex = (").contains("a regular expression")
    );
    assert!(error("[sqllint:layout:type:comma]\nline_position = leading:strikt").contains("`strict`?"));
}

#[test]
fn words_and_flags_are_taken_as_people_type_them() {
    let config =
        Config::parse("[sqllint]\ndialect = \"Postgres\"\nunsafe_fixes = yes\nignore_templated_areas = 0")
            .unwrap();
    let core = &config.core;
    assert_eq!(
        (core.dialect.name(), core.unsafe_fixes, core.ignore_templated_areas),
        ("postgres", true, false)
    );
}

#[test]
fn zero_or_less_lifts_a_limit() {
    for text in
        [width_of(0), "[sqllint]\nmax_line_length = -1".into(), "[sqllint]\nmax_line_length = None".into()]
    {
        assert_eq!(width(&Config::parse(&text).unwrap()), None);
    }
}

#[test]
fn a_shared_rule_option_counts_until_the_rule_has_its_own() {
    let shared = Config::parse("[sqllint:rules]\nunquoted_identifiers_policy = table_aliases").unwrap();
    assert_eq!(
        shared.rules.capitalisation_identifiers.unquoted_identifiers_policy,
        Identifiers::TableAliases
    );
    assert_eq!(shared.rules.references_keywords.unquoted_identifiers_policy, Identifiers::Aliases);
    let own = shared
        .with_text("[sqllint:rules:capitalisation.identifiers]\nunquoted_identifiers_policy = all")
        .unwrap();
    assert_eq!(own.rules.capitalisation_identifiers.unquoted_identifiers_policy, Identifiers::All);
    assert_eq!(own.notices(), []);
}

#[test]
fn words_match_in_any_case_and_patterns_may_look_around() {
    let config = Config::parse(
        "[sqllint:rules:references.quoting]\nignore_words = Été, id\nignore_words_regex = ^(?!tmp_)",
    )
    .unwrap();
    let options = &config.rules.references_quoting;
    assert!(
        options.ignore_words.contains("ÉTÉ")
            && options.ignore_words.contains("ID")
            && !options.ignore_words.contains("i")
    );
    let pattern = options.ignore_words_regex.as_ref().unwrap();
    assert!(pattern.is_match("orders") && !pattern.is_match("tmp_orders"));
}

#[test]
fn alignment_is_the_same_in_several_keys_and_in_one() {
    let alignment = Alignment {
        kind: Kind::ALIAS_EXPRESSION,
        within: Some(Kind::SELECT_CLAUSE),
        scope: Some(Kind::BRACKETED),
        coordinates: Some(Coordinates::Source),
    };
    for keys in [
        "spacing_before = align\nalign_within = select_clause\nalign_scope = bracketed\nalignment_coordinate_space = source",
        "spacing_before = align:alias_expression:select_clause:bracketed:source",
    ] {
        let config = Config::parse(&format!("[sqllint:layout:type:alias_expression]\n{keys}")).unwrap();
        let spacing = config.layout.of(Kind::ALIAS_EXPRESSION).unwrap().spacing_before;
        assert_eq!(spacing, Some(Spacing { width: Width::Align(alignment), inline: false }));
    }
}

#[test]
fn a_type_inherits_the_keys_that_it_does_not_set() {
    let config = Config::parse("[sqllint:layout:type:column_reference]\nspacing_after = any").unwrap();
    let column = config.layout.resolved(Kind::COLUMN_REFERENCE).unwrap();
    assert_eq!(column.spacing_after, Some(Spacing { width: Width::Any, inline: false }));
    assert_eq!(column.spacing_within, Some(Spacing { width: Width::Touch, inline: true }));
    assert_eq!(config.layout.resolved(Kind::TABLE_REFERENCE), config.layout.of(Kind::OBJECT_REFERENCE));
    assert_eq!(config.layout.resolved(Kind::KEYWORD), None);
}

#[test]
fn none_takes_back_a_default() {
    let config = Config::parse("[sqllint:layout:type:where_clause]\nkeyword_line_position = none").unwrap();
    assert_eq!(config.layout.of(Kind::WHERE_CLAUSE).unwrap().keyword_line_position, None);
}

#[test]
fn align_is_a_list() {
    assert_eq!(
        Config::parse("[sqllint:layout]\nalign = as, =").unwrap().layout.align,
        [Align::As, Align::Equals]
    );
    assert_eq!(Config::default().layout.align, []);
}

#[test]
fn any_other_key_of_the_placeholder_templater_is_a_parameter() {
    let text = "[sqllint]\ntemplater = placeholder\n[sqllint:templater:placeholder]\nparam_style = colon\ncity = 'Oslo'";
    let config = Config::parse(text).unwrap();
    let Options::Placeholder(options) = &config.templater else { panic!("another templater") };
    assert_eq!(options.param_style.as_deref(), Some("colon"));
    assert_eq!(options.context.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>(), ["city"]);
    assert_eq!(config.notices(), []);
}
