use std::path::Path;

use sqllint_config::Reached;

use crate::Disk;

const WALKED: Reached = Reached::ByWalk { is_folder: false };

fn is_ignored(disk: &Disk, path: &str, reached: Reached) -> bool {
    disk.resolver().ignored_by(Path::new(path), reached).unwrap().is_some()
}

#[test]
fn patterns_start_at_the_folder_of_their_file() {
    for name in [".sqlfluffignore", ".sqllintignore"] {
        let disk =
            Disk::with(&[(&format!("a/{name}"), "# old\r\n/top.sql\r\nbuild/\r\n*.ddl\r\n!keep.ddl\r\n")]);
        for path in ["a/top.sql", "a/b/build/c/q.sql", "a/b/q.ddl"] {
            assert!(is_ignored(&disk, path, Reached::ByName), "{path}");
        }
        for path in ["top.sql", "a/b/top.sql", "build/q.sql", "a/keep.ddl"] {
            assert!(!is_ignored(&disk, path, Reached::ByName), "{path}");
        }
    }
}

#[test]
fn a_later_pattern_takes_back_a_whole_folder() {
    let disk = Disk::with(&[(".sqlfluffignore", "*\n!dbt/models/\n*.gen.sql\n")]);
    assert!(!is_ignored(&disk, "dbt/models/staging/q.sql", WALKED));
    assert!(
        is_ignored(&disk, "dbt/macros/q.sql", WALKED) && is_ignored(&disk, "dbt/models/q.gen.sql", WALKED)
    );
}

#[test]
fn a_config_file_can_list_patterns() {
    let disk = Disk::with(&[("a/pyproject.toml", "[tool.sqlfluff.core]\nignore_paths = ['old/', 'x.sql']")]);
    assert!(is_ignored(&disk, "a/old/q.sql", WALKED) && is_ignored(&disk, "a/x.sql", WALKED));
    assert!(!is_ignored(&disk, "x.sql", WALKED));
}

#[test]
fn gitignore_holds_for_walks_from_the_root_of_the_repository() {
    let disk = Disk::with(&[
        ("../.git/HEAD", ""),
        ("../.gitignore", "*.gen.sql\n[z-a]"),
        ("kept/.gitignore", "!*.gen.sql"),
    ]);
    assert!(is_ignored(&disk, "q.gen.sql", WALKED));
    assert!(!is_ignored(&disk, "kept/q.gen.sql", WALKED));
    assert!(!is_ignored(&disk, "q.gen.sql", Reached::ByName));
}

#[test]
fn a_broken_pattern_is_placed() {
    let error = Disk::with(&[(".sqllintignore", "ok\n[z-a]")])
        .resolver()
        .ignored_by(Path::new("q.sql"), WALKED)
        .unwrap_err();
    assert_eq!(error.origin.line, Some(2));
}
