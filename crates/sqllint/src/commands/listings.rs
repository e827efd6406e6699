//! The commands that describe sqllint itself.

use clap::CommandFactory;
use sqllint_config::did_you_mean;
use sqllint_engine::{Rule, Selection};
use sqllint_syntax::Dialect;

use crate::args::Cli;
use crate::console::{Console, Palette};
use crate::status::{Failure, Status};

fn print_lines(console: &Console, lines: impl IntoIterator<Item = String>) -> Result<Status, Failure> {
    let mut stdout = console.stdout();
    lines.into_iter().for_each(|line| stdout.line(line));
    stdout.finish().map(|()| Status::Clean)
}

pub(super) fn version(console: &Console) -> Result<Status, Failure> {
    print_lines(console, [env!("CARGO_PKG_VERSION").to_owned()])
}

pub(super) fn dialects(console: &Console) -> Result<Status, Failure> {
    let mut names: Vec<_> = Dialect::all().map(|dialect| dialect.name().to_owned()).collect();
    names.sort();
    print_lines(console, names)
}

pub(super) fn completions(shell: clap_complete::Shell, console: &Console) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "sqllint", &mut script);
    print_lines(console, [String::from_utf8_lossy(script.trim_ascii_end()).into_owned()])
}

pub(super) fn rules(console: &Console) -> Result<Status, Failure> {
    let palette = console.stdout().palette;
    let width = sqllint_engine::rules().map(|rule| rule.name.len()).max().unwrap_or(0);
    let lines = sqllint_engine::rules().map(|rule| {
        let line =
            format!("{}  {:width$}  {}", palette.paint(Palette::BOLD, rule.code), rule.name, rule.summary);
        if console.verbosity() == 0 {
            line
        } else {
            format!("{line}\n      {}", palette.paint(Palette::DIM, other_names(rule)))
        }
    });
    print_lines(console, lines)
}

fn other_names(rule: &Rule) -> String {
    let lists = [("Groups", rule.groups), ("Aliases", rule.aliases)];
    let lists = lists.iter().filter(|(_, names)| !names.is_empty());
    lists.map(|(label, names)| format!("{label}: {}.", names.join(", "))).collect::<Vec<_>>().join(" ")
}

pub(super) fn explain(reference: &str, console: &Console) -> Result<Status, Failure> {
    let selection = Selection::matching_any([reference.to_owned(), reference.to_uppercase()]);
    let rules: Vec<_> = sqllint_engine::rules().filter(|rule| selection.contains(rule)).collect();
    if rules.is_empty() {
        let known = sqllint_engine::rules().flat_map(|rule| rule.references());
        return Err(Failure(format!("there is no rule `{reference}`{}", did_you_mean(reference, known))));
    }
    let pages = rules.into_iter().map(sqllint_engine::explain).collect::<Vec<_>>().join("\n");
    let palette = console.stdout().palette;
    let styled = |line: &str| {
        if line.starts_with('#') { palette.paint(Palette::BOLD, line).to_string() } else { line.to_owned() }
    };
    print_lines(console, pages.lines().map(styled))
}
