//! The example project that the docs show.

use crate::project::Project;

fn example() -> Project {
    macro_rules! files {
        ($($path:literal),*) => { [$(($path, include_str!(concat!("../../../../test-fixtures/example/", $path)))),*] };
    }
    Project::with(&files!(
        "sqlfmt.cfg",
        "reports/busiest_members.sql",
        "reports/overdue_loans.sql",
        "schema/library.sql"
    ))
}

#[test]
#[cfg(unix)]
fn the_manual_shows_the_real_output() {
    let (project, manual) = (example(), include_str!("../../../../docs/cli.md"));
    for command in ["lint", "lint --statistics", "fix"] {
        let session = format!("$ sqllint {command}\n{}", project.run(command).exits(1).stdout);
        assert!(manual.contains(&session), "docs/cli.md should show:\n{session}");
    }
}

#[test]
#[cfg(unix)]
fn the_readme_shows_the_real_output() {
    let output = example().run("lint").exits(1).stdout;
    assert!(include_str!("../../../../README.md").contains(&output), "README.md should show:\n{output}");
}

#[test]
fn all_fixes_leave_it_clean() {
    let project = example();
    project.run("fix --unsafe-fixes").exits(0);
    project.run("lint").exits(0);
    assert!(project.read("reports/overdue_loans.sql").contains("FROM loans\nWHERE returned_on IS NULL"));
}
