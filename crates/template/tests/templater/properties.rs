//! What holds for every template, checked on random ones from fixed seeds.

use fastrand::Rng;
use sqllint_template::{Rendering, SliceKind};

use crate::support::{at, dbt, first_syntax_error, jinja};

const TEXTS: [&str; 7] = ["select ", "a", ", ", "\n", "  \n ", "'é'", " from t "];
const VALUES: [&str; 6] = ["1", "''", "'x y'", "[1] | length", "absent.m()", "1 // 0"];
const TESTS: [&str; 4] = ["true", "false", "absent", "not true"];
const SEQUENCES: [&str; 4] = ["[]", "[1]", "range(3)", "absent.rows()"];

struct Generator {
    random: Rng,
    source: String,
}

impl Generator {
    fn template(seed: u64) -> String {
        let mut generator = Self { random: Rng::with_seed(seed), source: "{# #}".into() };
        generator.body(3, false);
        generator.source
    }

    fn pick<const N: usize>(&mut self, choices: [&'static str; N]) -> &'static str {
        choices[self.random.usize(..N)]
    }

    fn tag(&mut self, [open, close]: [&str; 2], code: &[&str]) {
        let [before, after] = [(); 2].map(|()| self.pick(["", "", "-"]));
        self.source += &format!("{open}{before} {} {after}{close}", code.join(" "));
    }

    fn statement(&mut self, code: &[&str]) {
        self.tag(["{%", "%}"], code);
    }

    fn block(&mut self, arms: &[&[&str]], depth: u32, is_in_loop: bool) {
        for arm in arms {
            self.statement(arm);
            self.body(depth - 1, is_in_loop);
        }
        self.statement(&[&format!("end{}", arms[0][0])]);
    }

    fn body(&mut self, depth: u32, is_in_loop: bool) {
        for _ in 0..self.random.usize(..5) {
            let (text, value, test, items) =
                (self.pick(TEXTS), self.pick(VALUES), self.pick(TESTS), self.pick(SEQUENCES));
            match self.random.u32(..if depth == 0 { 7 } else { 14 }) {
                0 => self.tag(["{{", "}}"], &[value]),
                1 => self.tag(["{#", "#}"], &[text]),
                2 => self.statement(&["set v =", value]),
                3 if is_in_loop => self.statement(&[if test == "true" { "break" } else { "continue" }]),
                7 => self.block(&[&["if", test]], depth, is_in_loop),
                8 => self.block(&[&["if", test], &["elif", value], &["else"]], depth, is_in_loop),
                9 => self.block(&[&["for", "i in", items]], depth, true),
                10 => self.block(&[&["for", "i in", items], &["else"]], depth, is_in_loop),
                11 => self.block(&[&["set", "v"]], depth, false),
                12 => self.block(&[&["filter", "trim"]], depth, false),
                13 => self.block(&[&["with"]], depth, is_in_loop),
                _ => self.source += text,
            }
        }
    }
}

/// The invariants that `SourceMap` and `SliceKind` state.
fn assert_sound(source: &str, rendering: &Rendering) {
    let (mut sql_position, mut source_position, mut open) = (0, 0, Vec::new());
    for slice in rendering.map.slices() {
        assert_eq!((slice.sql.start, slice.source.start), (sql_position, source_position), "{source}");
        (sql_position, source_position) = (slice.sql.end, slice.source.end);
        let (from, to) = (at(source, &slice.source), at(&rendering.sql, &slice.sql));
        match slice.kind {
            SliceKind::Literal => assert!(from == to && !to.is_empty(), "{source}"),
            SliceKind::Generated | SliceKind::Opaque => assert!(from.starts_with('{'), "{source}"),
            _ => assert_eq!(to, "", "{source}"),
        }
        match slice.kind {
            SliceKind::Trimmed => assert_eq!(from.trim(), "", "{source}"),
            SliceKind::BlockStart(id) => open.push((id, slice.source.end)),
            SliceKind::BlockMiddle(id) => assert_eq!(open.last().map(|it| it.0), Some(id), "{source}"),
            SliceKind::BlockEnd(id) => assert_eq!(open.pop().map(|it| it.0), Some(id), "{source}"),
            SliceKind::LoopBack(id) => {
                source_position = open.last().filter(|it| it.0 == id).expect("a jump back within its loop").1;
            }
            _ => {}
        }
    }
    assert_eq!(
        (sql_position as usize, source_position as usize),
        (rendering.sql.len(), source.len()),
        "{source}"
    );
    assert_eq!(open, [], "{source}");
}

#[test]
fn every_rendering_has_a_sound_map() {
    for templater in [jinja(), dbt("ansi")] {
        for source in (0..250).map(Generator::template) {
            let variants = templater.render(&source, None, Some(&first_syntax_error)).variants;
            assert!(!variants.is_empty(), "{source}");
            variants.iter().for_each(|rendering| assert_sound(&source, rendering));
        }
    }
}

#[test]
fn a_damaged_template_is_rendered_or_refused_at_a_place_in_it() {
    let templater = jinja();
    for seed in 0..2000 {
        let mut random = Rng::with_seed(seed);
        let mut characters: Vec<char> = Generator::template(seed).chars().collect();
        for _ in 0..2 {
            let position = random.usize(1..characters.len());
            characters[position] = random.choice("{}%#-+'\\( é".chars().collect::<Vec<_>>()).unwrap();
        }
        let source = String::from_iter(characters);
        let rendered = templater.render(&source, None, None);
        assert!(!rendered.variants.is_empty() || !rendered.errors.is_empty(), "{source}");
        assert!(rendered.errors.iter().all(|error| !at(&source, &error.source_range).is_empty()), "{source}");
        rendered.variants.iter().filter(|it| !it.map.is_identity()).for_each(|it| assert_sound(&source, it));
    }
}

#[test]
fn a_format_with_a_key_that_is_not_ascii_is_a_finding() {
    for source in ["{{ '%(é' % {} }}", "{{ '%(é)s' | format({}) }}", "{{ '{0[é]}'.format({}) }}"] {
        assert!(jinja().render(source, None, None).errors[0].message.contains("ASCII"), "{source}");
    }
}
