//! The commands that describe sqllint itself.

use clap::CommandFactory;
use sqllint_config::{Config, did_you_mean};
use sqllint_engine::{Example, Rule, Selection};
use sqllint_syntax::Dialect;

use crate::args::Cli;
use crate::console::{Console, Output, Palette};
use crate::status::{Failure, Status};

fn print(
    console: &Console,
    write: impl FnOnce(&mut Output) -> Result<(), Failure>,
) -> Result<Status, Failure> {
    let mut stdout = console.stdout();
    write(&mut stdout)?;
    stdout.finish().map(|()| Status::Clean)
}

fn print_lines(console: &Console, lines: impl IntoIterator<Item = String>) -> Result<Status, Failure> {
    print(console, |stdout| {
        lines.into_iter().for_each(|line| stdout.line(line));
        Ok(())
    })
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
    let defaults = Config::default();
    print(console, |stdout| {
        let pages: Result<Vec<_>, _> =
            rules.iter().map(|rule| page(rule, &defaults, stdout.palette)).collect();
        stdout.write(pages?.join("\n"));
        Ok(())
    })
}

fn page(rule: &Rule, defaults: &Config, palette: Palette) -> Result<String, Failure> {
    let explanation = rule.explanation().map_err(|error| Failure(format!("{}: {error}", rule.code)))?;
    let heading = |text: &str| palette.paint(Palette::BOLD, text.to_owned()).to_string();
    let mut parts = vec![
        format!("{}\n{}", heading(&format!("{} {}", rule.code, rule.name)), other_names(rule)),
        rule.summary.to_owned(),
        explanation.explanation,
        format!("{} {}", heading("Fix:"), explanation.fix_safety.as_deref().unwrap_or("None.")),
    ];
    if !explanation.options.is_empty() {
        let options = explanation.options.iter().map(|(key, meaning)| {
            format!("    {key} = {}\n{}", default_of(rule, key, defaults), indented(&indented(meaning)))
        });
        let title = heading(&format!("Options in [sqllint:rules:{}], with their defaults:", rule.name));
        parts.push(format!("{title}\n{}", options.collect::<Vec<_>>().join("\n")));
    }
    if let Some(Example { fail: Some(sql), fix, unsafe_fix, .. }) =
        explanation.examples.iter().find(|example| example.fail.is_some())
    {
        let shown = [
            ("Reported:", Some(sql)),
            ("Fixed:", fix.as_ref()),
            ("Fixed with --unsafe-fixes:", unsafe_fix.as_ref()),
        ];
        parts.extend(
            shown
                .iter()
                .filter_map(|(title, sql)| Some(format!("{}\n{}", heading(title), indented((*sql)?)))),
        );
    }
    Ok(parts.iter().map(|part| part.trim_end()).collect::<Vec<_>>().join("\n\n") + "\n")
}

fn default_of<'c>(rule: &Rule, key: &str, defaults: &'c Config) -> &'c str {
    let settings = defaults.settings();
    let find =
        |section: &str| settings.iter().find(|setting| setting.section == section && setting.key == key);
    find(&format!("rules:{}", rule.name)).or_else(|| find("rules")).map_or("None", |setting| setting.text)
}

fn indented(text: &str) -> String {
    text.lines()
        .map(|line| if line.is_empty() { String::new() } else { format!("    {line}") })
        .collect::<Vec<_>>()
        .join("\n")
}
