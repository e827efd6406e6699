//! Finds the dialect and the templater that read the most files.

use std::path::Path;

use rustc_hash::FxHashSet;
use sqllint_syntax::Dialect;

use super::trial::{Draft, Trials};
use crate::status::Failure;

/// Every candidate is tried on so many bytes, and only the best few on the whole project.
const FIRST_ROUND_BYTES: usize = 2_000_000;
const FINALISTS: usize = 6;

/// Of dialects that read equally well, the one that is listed first here is the likeliest.
const COMMON_DIALECTS: [&str; 10] = [
    "ansi",
    "postgres",
    "mysql",
    "tsql",
    "snowflake",
    "bigquery",
    "sqlite",
    "oracle",
    "sparksql",
    "redshift",
];

/// Each style of parameter, with a character that a file in that style must have.
const PARAMETER_STYLES: [(&str, char); 8] = [
    ("colon", ':'),
    ("colon_optional_quotes", ':'),
    ("dollar", '$'),
    ("flyway_var", '$'),
    ("pyformat", '%'),
    ("percent", '%'),
    ("question_mark", '?'),
    ("ampersand", '&'),
];

pub(super) fn detect(all: &Trials, given: Option<Dialect>) -> Result<Draft, Failure> {
    let some = all.thinned(FIRST_ROUND_BYTES);
    let dialects = given.map_or_else(dialects_by_likelihood, |dialect| vec![dialect.name()]);
    let with_each_dialect =
        |draft: &Draft| dialects.iter().map(|name| draft.with(("", "dialect", name))).collect();

    // A dialect is chosen under the usual templater, the templater under that dialect, and then the dialect anew.
    let usual = if is_dbt(all) { Draft::default().with(("", "templater", "dbt")) } else { Draft::default() };
    let mut finalists = best(&some, with_each_dialect(&usual), FINALISTS)?;
    let other_templaters = finalists.iter().take(2).flat_map(|draft| other_templaters(draft, all));
    let winner = best(&some, finalists.iter().take(1).cloned().chain(other_templaters).collect(), 1)?;
    if let Some(winner) = winner.first().filter(|winner| !finalists.contains(winner)) {
        finalists.extend(best(&some, with_each_dialect(winner), FINALISTS)?);
    }
    Ok(best(all, finalists, 1)?.pop().unwrap_or(usual))
}

/// The drafts that leave the fewest files unread, and then the fewest errors. Of equals, the earlier wins.
fn best(trials: &Trials, drafts: Vec<Draft>, count: usize) -> Result<Vec<Draft>, Failure> {
    let mut ranked = Vec::new();
    for draft in drafts {
        let score = trials.lint(&draft.with(("", "ignore", "linting")))?;
        ranked.push(((score.unread_files, score.findings), draft));
    }
    ranked.sort_by_key(|(errors, _)| *errors);
    Ok(ranked.into_iter().take(count).map(|(_, draft)| draft).collect())
}

fn dialects_by_likelihood() -> Vec<&'static str> {
    let mut names: Vec<_> = Dialect::all().map(Dialect::name).collect();
    names.sort_by_key(|name| COMMON_DIALECTS.iter().position(|common| common == name).unwrap_or(usize::MAX));
    names
}

fn other_templaters(draft: &Draft, trials: &Trials) -> Vec<Draft> {
    let occurs = |sign: char| trials.samples.iter().any(|sample| sample.text.contains(sign));
    let placeholder = draft.with(("", "templater", "placeholder"));
    let styles = PARAMETER_STYLES.into_iter().filter(|(_, sign)| occurs(*sign));
    let styles = styles.map(|(style, _)| placeholder.with(("templater:placeholder", "param_style", style)));
    occurs('{').then(|| draft.with(("", "templater", "raw"))).into_iter().chain(styles).collect()
}

/// Whether most files lie in a dbt project.
fn is_dbt(trials: &Trials) -> bool {
    let folders: FxHashSet<&Path> =
        trials.samples.iter().flat_map(|sample| sample.path.ancestors().skip(1)).collect();
    let projects: Vec<&Path> =
        folders.into_iter().filter(|folder| folder.join("dbt_project.yml").is_file()).collect();
    let models = trials
        .samples
        .iter()
        .filter(|sample| projects.iter().any(|project| sample.path.starts_with(project)));
    models.count() * 2 > trials.samples.len()
}
