use sqllint_config::{Category, Config, ImplicitIndents, Position};
use sqllint_syntax::Kind;

use crate::width;

fn only_notice(text: &str) -> String {
    match Config::parse(text).unwrap().notices() {
        [notice] => notice.to_string(),
        notices => panic!("expected one notice: {notices:?}"),
    }
}

#[test]
fn an_unknown_key_names_the_nearest() {
    assert_eq!(
        only_notice("[sqlfluff]\nmax_line_lenght = 9"),
        "line 2: unknown key `max_line_lenght` in [sqllint] is ignored; did you mean `max_line_length`?"
    );
}

#[test]
fn a_key_in_the_wrong_section_names_its_own() {
    for (text, home) in [
        ("[sqlfluff]\nindent_unit = tab", "[sqllint:indentation]"),
        ("[sqlfluff:rules:layout.commas]\nline_position = leading", "[sqllint:layout:type:comma]"),
        ("[sqlfluff:rules]\ncapitalisation_policy = lower", "[sqllint:rules:capitalisation.keywords]"),
        (
            "[sqlfluff:rules:capitalization.literals]\ncapitalisation_policy = lower",
            "[sqllint:rules:capitalisation.literals]",
        ),
    ] {
        assert!(
            only_notice(text).ends_with(&format!("did you mean it for {home}?")),
            "{}",
            only_notice(text)
        );
    }
}

#[test]
fn a_mistyped_tool_or_segment_type_is_named() {
    assert!(only_notice("[sqlfluf]\ndialect = ansi").ends_with("did you mean `sqlfluff`?"));
    assert!(
        only_notice("[sqllint:layout:type:coma]\nspacing_before = any").ends_with("did you mean `comma`?")
    );
    assert!(
        only_notice("[sqllint:indentation]\nskip_indentation_in = case_expresion")
            .ends_with("`case_expression`?")
    );
}

#[test]
fn an_unknown_key_or_family_is_not_in_force() {
    let config = Config::parse("[sqlfluff]\nDIALECT = mysql\nignore = parsing, L031").unwrap();
    assert!(config.settings().iter().all(|setting| setting.key != "DIALECT"));
    assert_eq!(*config.core.ignore, [Category::Parsing]);
    assert!(config.notices()[1].message.starts_with("`L031` is ignored: expected one of lexing,"));
}

#[test]
fn deprecated_keys_are_read_as_their_successors() {
    let text = "[sqlfluff:rules]\nmax_line_length = 9\ncomma_style = leading\n\
                [sqlfluff:indentation]\nallow_implicit_indents = True";
    let config = Config::parse(text).unwrap();
    assert_eq!(width(&config), Some(9));
    assert_eq!(config.layout.of(Kind::COMMA).unwrap().line_position.unwrap().position, Position::Leading);
    assert_eq!(config.indentation.implicit_indents, ImplicitIndents::Allow);
    assert_eq!(config.notices().iter().filter(|notice| notice.message.contains("deprecated")).count(), 3);
}

#[test]
fn the_successor_wins_where_both_are_set() {
    let config =
        Config::parse("[sqlfluff]\nmax_line_length = 7\n[sqlfluff:rules]\nmax_line_length = 9").unwrap();
    assert_eq!(width(&config), Some(7));
}

#[test]
fn keys_without_meaning_here_say_so() {
    for key in [
        "recursion_limit",
        "max_parse_depth",
        "max_parse_nodes",
        "use_rust_parser",
        "use_rust_rules",
        "rust_parser_max_iterations",
        "rust_parser_warn_threshold",
    ] {
        assert!(only_notice(&format!("[sqlfluff]\n{key} = 1")).contains(&format!("`{key}` has no effect")));
    }
}

#[test]
fn hanging_indents_are_refused() {
    assert_eq!(
        Config::parse("[sqlfluff:rules:L003]\nhanging_indents = True").unwrap_err().origin.line,
        Some(2)
    );
}
