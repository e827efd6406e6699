//! Each rendering's map covers the SQL and the source without a hole, and its blocks balance.
#![no_main]

use std::sync::LazyLock;

use sqllint_engine::{Config, Linter};
use sqllint_fuzz::{Case, TEMPLATERS, fuzzer, seeds};
use sqllint_template::{Bytes, Rendering, SliceKind};

fuzzer!(check: check, seeds: templates);

static LINTERS: LazyLock<[Linter; TEMPLATERS.len()]> = LazyLock::new(|| {
    TEMPLATERS.map(|keys| {
        let config = Config::parse(&format!("[sqllint]\n{keys}")).expect("the config is valid");
        Linter::new(config).expect("the options are valid")
    })
});

fn check(case: &Case) {
    let source = &*sqllint_engine::with_line_feeds(&case.text);
    let rendered = case.pick(&LINTERS.each_ref()).render(source, None);
    assert!(!rendered.variants.is_empty() || !rendered.errors.is_empty(), "neither SQL nor an error");
    assert!(
        rendered.errors.iter().all(|error| at(source, &error.source_range).is_some()),
        "an error is misplaced"
    );
    assert!(rendered.tags.iter().all(|tag| at(source, &tag.source).is_some()), "a tag is misplaced");
    for rendering in &rendered.variants {
        if rendering.map.is_identity() {
            assert!(rendering.sql == source, "an identity map for other text");
        } else {
            check_map(source, rendering);
        }
    }
}

fn check_map(source: &str, Rendering { sql, map }: &Rendering) {
    let (mut in_sql, mut in_source, mut open_blocks) = (0, 0, Vec::new());
    for slice in map.slices() {
        assert!((slice.sql.start, slice.source.start) == (in_sql, in_source), "the map has a hole\n{map:?}");
        (in_sql, in_source) = (slice.sql.end, slice.source.end);
        let (from, to) =
            at(source, &slice.source).zip(at(sql, &slice.sql)).expect("a slice cuts no character");
        match slice.kind {
            SliceKind::Literal => {
                assert!(from == to && !to.is_empty(), "literal text differs from its source")
            }
            SliceKind::Generated | SliceKind::Opaque => {}
            _ => assert!(to.is_empty(), "a silent slice has SQL"),
        }
        if let SliceKind::BlockStart(block) = slice.kind {
            open_blocks.push((block, slice.source.end));
        } else if let Some(block) = slice.kind.block() {
            let (_, body) =
                *open_blocks.last().filter(|(open, _)| *open == block).expect("a tag is in its block");
            match slice.kind {
                SliceKind::BlockEnd(_) => drop(open_blocks.pop()),
                SliceKind::LoopBack(_) => in_source = body,
                _ => {}
            }
        }
    }
    assert!(
        (in_sql as usize, in_source as usize) == (sql.len(), source.len()),
        "the map ends early\n{map:?}"
    );
    assert!(open_blocks.is_empty(), "a block is not closed");
}

fn at<'t>(text: &'t str, range: &Bytes) -> Option<&'t str> {
    text.get(range.start as usize..range.end as usize)
}

/// The dbt fixture, the templated examples, and every string in the templater's tests that holds a tag.
fn templates() -> Vec<Case> {
    let tests = seeds::texts("crates/template/tests").concat();
    let strings = tests.split('"').map(|text| text.replace("\\n", "\n"));
    let texts =
        seeds::texts("test-fixtures/dbt").into_iter().chain(seeds::sql().into_iter().map(|case| case.text));
    let templated = texts.chain(strings).filter(|text| text.contains("{{") || text.contains("{%"));
    let settings = (0..TEMPLATERS.len() as u8).flat_map(|other| [0, 1, other]).cycle();
    templated
        .zip(settings)
        .map(|(text, setting)| Case { dialect: Default::default(), setting, text })
        .collect()
}
