//! The dbt project in `test-fixtures`.

use std::path::Path;

use crate::support::{dbt, first_sql, first_syntax_error, opaque_tags};

#[test]
fn every_rendering_parses_and_only_what_needs_dbt_is_opaque() {
    let (root, templater) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-fixtures/dbt"), dbt("duckdb"));
    for (file, renderings, opaque, excerpt) in [
        ("models/staging/stg_loans.sql", 1, 0, "round(fee_cents / 100.0, 2)"),
        ("models/staging/stg_members.sql", 1, 0, "full_name   as member_name,"),
        ("models/marts/member_loans.sql", 1, 0, "as film_loans\n"),
        ("models/marts/overdue_loans.sql", 2, 0, "borrowed_on > 21"),
        ("models/marts/branch_sizes.sql", 1, 2, "_members ,"),
        ("snapshots/member_history.sql", 1, 0, r#""dbt_database"."dbt_schema"."stg_members""#),
        ("tests/generic/not_negative.sql", 1, 2, "select * from opaque"),
    ] {
        let path = root.join(file);
        let source = std::fs::read_to_string(&path).unwrap().replace('\r', "");
        let rendered = templater.render(&source, Some(&path), Some(&first_syntax_error));
        assert!(first_sql(&rendered).contains(excerpt), "{file}");
        assert_eq!(
            (rendered.variants.len(), opaque_tags(&source, &rendered).len()),
            (renderings, opaque),
            "{file}"
        );
        assert!(rendered.variants.iter().all(|variant| first_syntax_error(&variant.sql).is_none()), "{file}");
    }
}
