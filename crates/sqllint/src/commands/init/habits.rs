//! Finds the settings under which a project's SQL needs the least change.

use super::trial::{Draft, Score, Trials};
use crate::status::Failure;

/// Habits are learned from about so many bytes.
const SAMPLE_BYTES: usize = 400_000;

/// A setting earns its line if it saves one part in so many of the work.
const LEAST_SAVING: usize = 50;

/// A case is the project's own if the other has so many times its findings.
const CLEAR_MAJORITY: usize = 5;

/// A width is the project's own if at most one line in so many is longer.
const RARE_LINES: usize = 100;

const WIDTHS: [(usize, &str); 5] = [(80, "80"), (88, "88"), (100, "100"), (120, "120"), (160, "160")];

/// A key, the rules that it bears on, and its values beside the default.
struct Habit {
    section: &'static str,
    key: &'static str,
    rules: &'static str,
    values: &'static [&'static str],
}

const fn layout(section: &'static str, key: &'static str, values: &'static [&'static str]) -> Habit {
    Habit { section, key, rules: "layout", values }
}

/// The habits that touch the most lines come first, since each is judged under those before it.
const HABITS: [Habit; 15] = [
    layout("indentation", "tab_space_size", &["2", "3", "8"]),
    layout("indentation", "indent_unit", &["tab"]),
    layout("layout:type:comma", "line_position", &["leading"]),
    layout("layout:type:binary_operator", "line_position", &["trailing"]),
    layout("indentation", "implicit_indents", &["allow"]),
    layout("indentation", "indented_joins", &["True"]),
    layout("indentation", "indented_ctes", &["True"]),
    layout("indentation", "indented_using_on", &["False"]),
    layout("indentation", "indented_on_contents", &["False"]),
    layout("indentation", "indented_then", &["False"]),
    layout("indentation", "template_blocks_indent", &["False"]),
    layout("layout", "style", &["compact", "river"]),
    layout("layout", "align", &["as", "types", "as, types"]),
    Habit { section: "rules:aliasing.table", key: "aliasing", rules: "AL01", values: &["implicit"] },
    Habit { section: "rules:aliasing.column", key: "aliasing", rules: "AL02", values: &["implicit"] },
];

/// The section and key of each case that can be set, with its rule.
const CASES: [(&str, &str, &str); 5] = [
    ("rules:capitalisation.keywords", "capitalisation_policy", "CP01"),
    ("rules:capitalisation.identifiers", "extended_capitalisation_policy", "CP02"),
    ("rules:capitalisation.functions", "extended_capitalisation_policy", "CP03"),
    ("rules:capitalisation.literals", "capitalisation_policy", "CP04"),
    ("rules:capitalisation.types", "extended_capitalisation_policy", "CP05"),
];

pub(super) fn detect(all: &Trials, language: Draft) -> Result<Draft, Failure> {
    let some = all.thinned(SAMPLE_BYTES);
    let mut draft = match width(all) {
        Some(width) => language.with(("", "max_line_length", width)),
        None => language.clone(),
    };
    for habit in &HABITS {
        draft = habit.choose(&some, draft)?;
    }
    // A fixed case is stricter than the default, which asks only that each file agree with itself.
    let strict = CASES.into_iter().try_fold(draft.clone(), |draft, case| choose_case(&some, draft, case))?;
    let findings = all.lint(&strict)?.findings;
    let is_affordable = findings < all.lint(&language)?.findings || findings <= all.lint(&draft)?.findings;
    Ok(if is_affordable { strict } else { draft })
}

/// The least of the usual widths that nearly all lines keep to, unless that is the default.
fn width(trials: &Trials) -> Option<&'static str> {
    let lengths =
        trials.samples.iter().flat_map(|sample| sample.text.lines()).map(|line| line.chars().count());
    let lengths: Vec<usize> = lengths.collect();
    let fits =
        |width: usize| lengths.iter().filter(|length| **length > width).count() * RARE_LINES <= lengths.len();
    let index = WIDTHS.iter().position(|(width, _)| fits(*width)).unwrap_or(WIDTHS.len() - 1);
    (index > 0).then_some(WIDTHS[index].1)
}

impl Habit {
    fn choose(&self, trials: &Trials, draft: Draft) -> Result<Draft, Failure> {
        let measure = |draft: &Draft| {
            trials.fix(&draft.with(("", "rules", self.rules)).with(("", "ignore", "parsing")))
        };
        let work = |score: Score| score.findings + score.changed_lines;
        let start = measure(&draft)?;
        let mut best = (work(start) - work(start) / LEAST_SAVING, draft.clone());
        for value in self.values {
            let candidate = draft.with((self.section, self.key, value));
            let score = measure(&candidate)?;
            if work(score) < best.0
                && score.findings <= start.findings
                && score.changed_lines <= start.changed_lines
            {
                best = (work(score), candidate);
            }
        }
        Ok(best.1)
    }
}

fn choose_case(
    trials: &Trials,
    draft: Draft,
    (section, key, rule): (&'static str, &'static str, &'static str),
) -> Result<Draft, Failure> {
    let (upper, lower) = (draft.with((section, key, "upper")), draft.with((section, key, "lower")));
    let findings = |draft: &Draft| {
        let only_case = draft.with(("", "rules", rule)).with(("", "ignore", "lexing, parsing, templating"));
        trials.lint(&only_case).map(|score| score.findings)
    };
    Ok(match (findings(&upper)?, findings(&lower)?) {
        (against_upper, against_lower) if against_upper * CLEAR_MAJORITY < against_lower => upper,
        (against_upper, against_lower) if against_lower * CLEAR_MAJORITY < against_upper => lower,
        _ => draft,
    })
}
