//! Seeded property tests over queries with random white space, comments and tags.

use bumpalo::Bump;
use fastrand::Rng;
use sqllint_config::Config;
use sqllint_reflow::{Blank, Differ, Place};
use sqllint_syntax::lex;
use sqllint_template::Templater;

use crate::{CHECKS, config, edited, findings_of, fix_each_atom, rewritten, settled};

const QUERIES: [&str; 4] = [
    "SELECT a , b + - 1 AS c , f ( d , 'e' ) FROM t WHERE a > 1 AND ( b < 2 OR c IN ( 1 , 2 ) ) ORDER BY a , b",
    "WITH w AS ( SELECT a FROM t ) SELECT w . a FROM w JOIN u ON w . a = u . a AND u . b UNION ALL SELECT 1 ;",
    "SELECT CASE WHEN a THEN 1 WHEN b THEN 2 ELSE 3 END , sum ( a ) OVER ( PARTITION BY b ORDER BY c ) FROM t",
    "INSERT INTO t ( a , b ) VALUES ( 1 , 2 ) , ( 3 , 4 ) ; UPDATE t SET a = 1 , b = 2 WHERE c ;",
];
const GAPS: [&str; 12] =
    [" ", " ", " ", " ", "  ", "\t", "\n", "\n    ", " \n\n  ", " -- c\n", " /* c */ ", "\n/* c\n  d */\n"];
const TAGS: [&str; 6] = [
    " {# c #} ",
    " {{ '' }} ",
    "\n{% if true %}\n{% endif %}\n",
    " {% if false %} x {%- endif %} ",
    "\n{% for n in [1, 2] %}\n{% endfor %}\n",
    "{{ '\\n' }}",
];
const CONFIGS: [&str; 3] = [
    "",
    "[sqllint]\nmax_line_length = 30\n[sqllint:indentation]\nindent_unit = tab\nimplicit_indents = allow",
    "[sqllint]\nmax_line_length = 40\n[sqllint:layout:type:comma]\nline_position = leading",
];

fn scrambled(rng: &mut Rng, with_tags: bool) -> String {
    let query = QUERIES[rng.usize(..QUERIES.len())];
    let mut gap = || {
        if with_tags && rng.u8(..8) == 0 {
            TAGS[rng.usize(..TAGS.len())]
        } else {
            GAPS[rng.usize(..GAPS.len())]
        }
    };
    query.split(' ').flat_map(|word| [word, gap()]).collect()
}

/// The tokens of the SQL in order, and then the source's other characters in any order.
fn substance(source: &str, config: &Config) -> (Vec<String>, Vec<char>) {
    let templater = Templater::new(config.templater.clone()).expect("valid options");
    let rendered = templater.render(source, None, None);
    let sql = &rendered.variants[0].sql;
    let tokens =
        lex(sql, config.core.dialect).tokens.iter().map(|token| sql[token.span.range()].to_owned()).collect();
    let mut ink: Vec<char> = source.chars().filter(|character| !character.is_whitespace()).collect();
    ink.sort_unstable();
    (tokens, ink)
}

fn for_each_case(with_tags: bool, mut test: impl FnMut(&str, &Config, &mut Rng)) {
    for (seed, config) in CONFIGS.map(config).iter().enumerate() {
        let mut rng = Rng::with_seed(seed as u64);
        (0..150).for_each(|_| test(&scrambled(&mut rng, with_tags), config, &mut rng));
    }
}

#[test]
fn fixes_keep_every_token_comment_and_tag() {
    for_each_case(true, |source, config, _| {
        let fixed = settled(source, config);
        assert_eq!(substance(&fixed, config), substance(source, config), "{source}\n=====\n{fixed}");
    });
}

#[test]
fn a_text_that_has_settled_stays_as_it_is() {
    for_each_case(false, |source, config, _| {
        // A comment that has moved may find itself on the other side of an indent mark when it is parsed again.
        let fixed = settled(&settled(source, config), config);
        assert_eq!(settled(&fixed, config), fixed, "{source}");
    });
}

#[test]
fn a_preview_is_what_the_fix_does() {
    for_each_case(false, |source, config, rng| {
        let mut previewed = source.to_owned();
        let fixed = rewritten(source, config, |layout| {
            let mut findings = findings_of(layout, CHECKS[rng.usize(..CHECKS.len())]);
            let mut chosen = rng.usize(..=findings.iter().count()) as isize;
            findings.retain(|_| {
                chosen -= 1;
                chosen == 0
            });
            for finding in findings.iter() {
                previewed = edited(source, Differ::new(layout, &Bump::new()).preview(finding));
            }
            layout.apply(&findings);
        });
        assert_eq!(previewed, fixed, "{source}");
    });
}

#[test]
fn no_fix_at_all_can_damage_the_code() {
    for_each_case(true, |source, config, rng| {
        let mangled = rewritten(source, config, |layout| {
            let last = layout.atoms().len() - 1;
            for _ in 0..3 {
                fix_each_atom(layout, |atom, fix| {
                    let near =
                        Place::of_piece((atom + rng.usize(..7)).saturating_sub(3).min(last), rng.usize(..3));
                    match rng.u8(..12) {
                        0 | 1 => fix.clear_space(atom),
                        2 => fix.insert_newline(near),
                        3 => fix.replace(near, Blank::spaces(rng.usize(..3))),
                        4 => fix.bring(Place::of_atom(atom), near),
                        5 => fix.join_line(atom),
                        _ => {}
                    }
                });
            }
        });
        assert_eq!(substance(&mangled, config), substance(source, config), "{source}\n=====\n{mangled}");
    });
}
