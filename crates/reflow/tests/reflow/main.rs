//! The guarantees of the layout model. What each rule finds is tested by the examples beside it.
#![cfg(test)]

mod fixes;
mod properties;
mod templates;

use bumpalo::Bump;
use sqllint_config::Config;
use sqllint_reflow::{
    Findings, Fix, Layout, Place, SourceEdit, check_indents, check_keyword_positions, check_line_lengths,
    check_line_positions, check_spacing,
};
use sqllint_syntax::{Kind, parse};
use sqllint_template::Templater;

type Check = fn(&Layout, &mut Findings);

const CHECKS: [Check; 5] = [
    check_spacing,
    check_indents,
    |layout, findings| {
        check_line_positions(layout, &[Kind::BINARY_OPERATOR, Kind::COMMA, Kind::SET_OPERATOR], findings)
    },
    |layout, findings| check_line_lengths(layout, |_| false, findings),
    check_keyword_positions,
];

fn config(text: &str) -> Config {
    Config::parse(text).expect("a valid config")
}

/// Lets `work` change the layout of a source's first rendering, and returns the source after that.
fn rewritten(source: &str, config: &Config, work: impl FnOnce(&mut Layout)) -> String {
    let templater = Templater::new(config.templater.clone()).expect("valid options");
    let rendered = templater.render(source, None, None);
    let rendering = rendered.variants.first().unwrap_or_else(|| panic!("{source:?} should render"));
    let tree = parse(&rendering.sql, config.core.dialect);
    let mut layout = Layout::new(&tree, source, &rendering.map, config);
    work(&mut layout);
    edited(source, &layout.edits(&Bump::new()))
}

fn edited(source: &str, edits: &[SourceEdit]) -> String {
    let mut text = source.to_owned();
    for edit in edits.iter().rev() {
        text.replace_range(edit.source.start as usize..edit.source.end as usize, edit.text);
    }
    text
}

fn findings_of(layout: &Layout, check: impl FnOnce(&Layout, &mut Findings)) -> Findings {
    let mut findings = Findings::new();
    check(layout, &mut findings);
    findings
}

/// Runs every check until none has a fix left.
fn settled(source: &str, config: &Config) -> String {
    rewritten(source, config, |layout| {
        let mut pass = || CHECKS.map(|check| layout.apply(&findings_of(layout, check))).contains(&true);
        assert!((0..50).any(|_| !pass()), "{source:?} should settle");
    })
}

/// Makes one finding at each atom, with the fix that `write` gives it.
fn fix_each_atom(layout: &mut Layout, mut write: impl FnMut(usize, &mut Fix)) {
    let mut findings = Findings::new();
    findings.skip_messages();
    for atom in 0..layout.atoms().len() {
        let anchor = layout.anchor(Place::of_atom(layout.atoms().len() - 1));
        findings.report(layout, anchor, format_args!(""), |fix| write(atom, fix));
    }
    layout.apply(&findings);
}
