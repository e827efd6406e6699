//! The rules' `.yml` files as Markdown: for `sqllint explain`, an editor's hover and `docs/rules.md`.

use std::fmt::{self, Display};

use sqllint_config::{Config, Setting};
use sqllint_rules::{Example, Explanation, Rule, rules};

const INTRODUCTION: &str = include_str!("manual.md");

/// One rule's page, which starts with a second-level heading.
pub fn explain(rule: &'static Rule) -> String {
    Page { rule, defaults: &Config::default().settings() }.to_string()
}

/// The whole rule reference.
pub fn reference() -> String {
    let config = Config::default();
    let defaults = config.settings();
    let rows = rules().map(|rule| {
        let anchor = format!("{}-{}", rule.code.to_lowercase(), rule.name.replace('.', ""));
        let (code, name, summary) = (rule.code, rule.name, rule.summary.replace('*', "\\*"));
        format!(
            "| [{code}](#{anchor}) | `{name}` | {summary} | {} |\n",
            if rule.has_fix { "yes" } else { "" }
        )
    });
    let pages = rules().map(|rule| format!("\n{}", Page { rule, defaults: &defaults }));
    [INTRODUCTION.to_owned()].into_iter().chain(rows).chain(pages).collect()
}

struct Page<'a> {
    rule: &'static Rule,
    defaults: &'a [Setting<'a>],
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Rule { code, name, groups, aliases, .. } = self.rule;
        let explanation = match self.rule.explanation() {
            Ok(explanation) => explanation,
            Err(error) => return writeln!(f, "The explanation of {code} cannot be read: {error}"),
        };
        writeln!(f, "## {code} {name}\n\n{}\n", explanation.explanation.trim_end())?;
        if let Some(example) = explanation.examples.iter().find(|example| example.fail.is_some()) {
            write_example(f, example)?;
        }
        if let Some(fix_safety) = &explanation.fix_safety {
            writeln!(f, "**Fix.** {}\n", fix_safety.trim_end())?;
        }
        self.write_options(f, &explanation)?;
        match groups {
            [] => write!(f, "In no group.")?,
            _ => write!(f, "Groups: {}.", quoted(groups.iter()))?,
        }
        if !aliases.is_empty() {
            write!(f, " Also known as {}.", quoted(aliases.iter()))?;
        }
        writeln!(f)
    }
}

impl Page<'_> {
    fn write_options(&self, f: &mut fmt::Formatter<'_>, explanation: &Explanation) -> fmt::Result {
        if explanation.options.is_empty() {
            return Ok(());
        }
        let section = format!("rules:{}", self.rule.name);
        writeln!(f, "Options, in `[sqllint:{section}]`:\n")?;
        for (key, meaning) in &explanation.options {
            let default_in = |section| {
                self.defaults.iter().find(|setting| setting.section == section && setting.key == key)
            };
            let default = default_in(section.as_str())
                .or_else(|| default_in("rules"))
                .map_or("None", |setting| setting.text);
            writeln!(f, "- `{key}` (default `{default}`): {}", meaning.trim_end())?;
        }
        writeln!(f)
    }
}

fn write_example(f: &mut fmt::Formatter<'_>, example: &Example) -> fmt::Result {
    let dialect = example.dialect.iter().map(|dialect| format!("dialect = {dialect}"));
    let options = example.options.iter().map(|(key, value)| format!("{key} = {value}"));
    let config = example.config.lines().filter(|line| line.contains('=')).map(str::to_owned);
    let settings = quoted(dialect.chain(options).chain(config));
    let reported =
        if settings.is_empty() { "Reported".to_owned() } else { format!("Reported, with {settings}") };
    let blocks = [
        (reported.as_str(), &example.fail),
        ("After `fix`", &example.fix),
        ("After `fix --unsafe-fixes`", &example.unsafe_fix),
        ("Accepted", &example.pass),
    ];
    for (label, sql) in blocks {
        if let Some(sql) = sql {
            writeln!(f, "{label}:\n\n```sql\n{}\n```\n", sql.strip_suffix('\n').unwrap_or(sql))?;
        }
    }
    Ok(())
}

fn quoted(items: impl Iterator<Item = impl Display>) -> String {
    items.map(|item| format!("`{item}`")).collect::<Vec<_>>().join(", ")
}
