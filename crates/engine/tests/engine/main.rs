//! The engine through its public API.
#![cfg(test)]

mod examples;
mod fixing;
mod generator;
mod guarantees;
mod hazards;
mod noqa;
mod properties;
mod reporting;
mod styles;
mod templates;

use sqllint_engine::{Config, Linter};

/// `keys` go under `[sqllint]`, and may open further sections.
fn linter(keys: &str) -> Linter {
    Linter::new(Config::parse(&format!("[sqllint]\n{keys}")).unwrap()).unwrap()
}

/// Each violation as `CODE line:column`.
fn found(linter: &Linter, sql: &str) -> Vec<String> {
    let violations = linter.lint(sql, None);
    violations
        .iter()
        .map(|found| format!("{} {}:{}", found.code(), found.start.line, found.start.column))
        .collect()
}

/// The fixed text. Fails if the fix was refused, or a second one changes the text again.
fn try_fixed(linter: &Linter, sql: &str) -> Result<String, String> {
    let once = |sql: &str| {
        let fixed = linter.fix(sql, None);
        fixed
            .refusal
            .map_or(Ok(fixed.text.unwrap_or_else(|| sql.to_owned())), |refusal| Err(refusal.to_string()))
    };
    let first = once(sql)?;
    let second = once(&first)?;
    if first == second { Ok(first) } else { Err(format!("a second fix changes\n{first}\nto\n{second}")) }
}

fn fixed(linter: &Linter, sql: &str) -> String {
    try_fixed(linter, sql).unwrap_or_else(|failure| panic!("fixing\n{sql}\n{failure}"))
}
