//! The configs that are fuzzed. Each is the rest of a `sqlfmt.cfg` after `[sqllint]`.

/// Far from each other, so that between them most options are set.
pub const PROFILES: [&str; 10] = [
    "",
    "unsafe_fixes = True",
    "rules = layout",
    "rules = layout\n[sqllint:layout]\nstyle = compact",
    "[sqllint:layout]\nstyle = river",
    "[sqllint:layout]\nalign = as, then, =, types",
    include_str!("../profiles/narrow.cfg"),
    include_str!("../profiles/touching.cfg"),
    include_str!("../profiles/opinionated.cfg"),
    "exclude_rules = layout\nunsafe_fixes = True",
];

pub const TEMPLATERS: [&str; 6] = [
    "templater = jinja",
    "templater = dbt",
    "templater = jinja\nignore = templating",
    "templater = python\n[sqllint:templater:python:context]\na = 1",
    "templater = placeholder\n[sqllint:templater:placeholder]\nparam_style = colon",
    "templater = placeholder\n[sqllint:templater:placeholder]\nparam_style = dollar",
];
