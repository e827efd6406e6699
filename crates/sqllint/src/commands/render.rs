//! `sqllint render`.

use sqllint_engine::Origin;

use super::inspection::{Specimen, inspect};
use crate::args::FileArgs;
use crate::console::Console;
use crate::escape;
use crate::status::{Failure, Status};

pub(super) fn run(args: &FileArgs, console: &Console) -> Result<Status, Failure> {
    let (printouts, status) = inspect(args, console, &[Origin::Templater], print)?;
    let mut stdout = console.stdout();
    printouts.iter().for_each(|sql| stdout.sql(sql));
    stdout.finish().map(|()| status)
}

/// The SQL of each variant. Where there is more than one text, a comment heads each.
fn print(Specimen { name, document, is_alone }: Specimen) -> String {
    let Some(document) = document else { return String::new() };
    let source = sqllint_text::with_line_feeds(&document.text);
    let variants = document.linter.preview(&source, Some(document.path)).variants;
    let headed = |sql: &str, detail: &str| {
        format!("-- {}{detail}\n{}\n", escape::line(name), sql.strip_suffix('\n').unwrap_or(sql))
    };
    match variants.as_slice() {
        [only] if is_alone => only.sql.to_string(),
        [only] => headed(&only.sql, ""),
        _ => (variants.iter().zip(1..))
            .map(|(variant, number)| {
                headed(&variant.sql, &format!(", variant {number} of {}", variants.len()))
            })
            .collect(),
    }
}
