//! What the disk and the system can do to a `fix`. A panic in one file is tested beside the worker pool.

use std::fs::{self, Permissions};
use std::io::{Read, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;

use crate::project::{BINARY, CLEAN, FAULTY, Project, Run};

const NOBODY: u32 = 65534;

fn set_mode(project: &Project, path: &str, mode: u32) {
    fs::set_permissions(project.path(path), Permissions::from_mode(mode)).unwrap();
}

fn is_root(project: &Project) -> bool {
    project.path("").metadata().unwrap().uid() == 0
}

/// Runs as a user whom permissions bind. Root hands the project to another user, with a copy of the binary.
fn run_unprivileged(project: &Project, arguments: &str) -> Run {
    if !is_root(project) {
        return project.run(arguments);
    }
    // A copy made by this process could still be open in a child of another test, and so be too busy to run.
    Run::of(project.command("cp").args([BINARY, "sqllint"]), "").exits(0);
    Run::of(project.command("chown").args(["-R", &format!("{NOBODY}:{NOBODY}"), "."]), "").exits(0);
    Run::of(project.command(project.path("sqllint")).uid(NOBODY).gid(NOBODY).args(arguments.split(' ')), "")
}

/// Runs `fix` with no file allowed to grow past one block. A write beyond that kills the run, or, if the signal
/// is ignored, fails as on a full disk.
fn fix_with_little_room(project: &Project, is_killed: bool) -> Run {
    let script = format!(
        "{} ulimit -c 0; ulimit -f 1; exec \"$0\" fix -p 1",
        if is_killed { "" } else { "trap '' XFSZ;" }
    );
    Run::of(project.command("sh").args(["-c", &script, BINARY]), "")
}

fn long(sql: &str) -> String {
    sql.replace('\n', ";\n").repeat(500)
}

#[test]
fn a_kill_in_the_middle_of_a_write_leaves_whole_files_and_the_next_run_tidies_up() {
    for next_run in ["fix", "fix b.sql c.sql", "lint"] {
        let project = Project::with(&[("a.sql", FAULTY), ("b.sql", &long(FAULTY)), ("c.sql", FAULTY)]);
        assert_eq!(fix_with_little_room(&project, true).status, None);
        assert_eq!(
            ["a.sql", "b.sql", "c.sql"].map(|name| project.read(name)),
            [CLEAN, &long(FAULTY), FAULTY]
        );
        assert_eq!(project.names().len(), 4, "the draft is left");
        project.run(next_run);
        assert_eq!(project.names(), ["a.sql", "b.sql", "c.sql"], "{next_run}");
    }
}

#[test]
fn a_full_disk_leaves_the_file_as_it_was() {
    let project = Project::with(&[("a.sql", &long(FAULTY)), ("b.sql", FAULTY), ("c.sql", &long(FAULTY))]);
    fs::hard_link(project.path("c.sql"), project.path("c.link")).unwrap();
    fix_with_little_room(&project, false).exits(2).says("a.sql: not written: ").says("c.sql: not written: ");
    assert_eq!(
        ["a.sql", "b.sql", "c.sql"].map(|name| project.read(name)),
        [&long(FAULTY), CLEAN, &long(FAULTY)]
    );
    assert_eq!(project.names(), ["a.sql", "b.sql", "c.link", "c.sql"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_report_that_cannot_be_written_fails_the_run() {
    Project::of(FAULTY).run("lint --write-output /dev/full").exits(2).says("no space left on device");
}

#[test]
fn a_read_only_file_is_not_written() {
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", FAULTY)]);
    set_mode(&project, "a.sql", 0o444);
    project.run("fix").exits(2).says("a.sql: not written: it is read-only");
    assert_eq!([project.read("a.sql"), project.read("b.sql")], [FAULTY, CLEAN]);
}

#[test]
fn a_file_in_a_read_only_folder_is_not_written() {
    let project = Project::with(&[("locked/a.sql", FAULTY), ("b.sql", FAULTY)]);
    set_mode(&project, "locked", 0o555);
    let run = run_unprivileged(&project, "fix");
    set_mode(&project, "locked", 0o755);
    run.exits(2).says("locked/a.sql: not written: no file can be made in its folder: permission denied");
    assert_eq!([project.read("locked/a.sql"), project.read("b.sql")], [FAULTY, CLEAN]);
}

#[test]
fn an_unreadable_file_or_folder_holds_up_no_other() {
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", FAULTY), ("shut/c.sql", FAULTY)]);
    ["a.sql", "shut"].into_iter().for_each(|path| set_mode(&project, path, 0));
    let run = run_unprivileged(&project, "lint");
    set_mode(&project, "shut", 0o755);
    let run = run.exits(2).finds(&["b.sql:1:10: CP01"]);
    run.says("a.sql: cannot be read: permission denied").says("shut: cannot be read: permission denied");
}

#[test]
fn an_edit_between_our_read_and_our_write_wins() {
    let project = Project::of(FAULTY);
    let mut child = project.sqllint("fix --check").spawn().unwrap();
    // The question comes after the file is read, and the write after the answer.
    child.stdout.as_mut().unwrap().read_exact(&mut [0; 3]).unwrap();
    project.write("a.sql", "SELECT b from t\n");
    child.stdin.take().unwrap().write_all(b"y\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("a.sql: not written: it was changed while"));
    assert_eq!(project.read("a.sql"), "SELECT b from t\n");
}

#[test]
fn the_mode_and_the_owner_are_kept() {
    let project = Project::of(FAULTY);
    if is_root(&project) {
        chown(project.path("a.sql"), Some(NOBODY), Some(NOBODY)).unwrap();
    }
    set_mode(&project, "a.sql", 0o764);
    let traits =
        || project.path("a.sql").metadata().map(|file| (file.mode(), file.uid(), file.gid())).unwrap();
    let before = traits();
    project.run("fix").exits(0);
    assert_eq!((traits(), project.read("a.sql").as_str()), (before, CLEAN));
}

/// An ACL in the kernel's form that lets one more user read.
#[cfg(target_os = "linux")]
fn acl_for(user: u32) -> Vec<u8> {
    let entries =
        [(0x01, 6, u32::MAX), (0x02, 4, user), (0x04, 4, u32::MAX), (0x10, 4, u32::MAX), (0x20, 0, u32::MAX)];
    let words = entries.into_iter().flat_map(|(tag, rights, id)| [tag | rights << 16, id]);
    [2].into_iter().chain(words).flat_map(u32::to_le_bytes).collect()
}

#[test]
#[cfg(target_os = "linux")]
fn attributes_and_acls_are_kept() {
    const ACL: &str = "system.posix_acl_access";
    let project = Project::with(&[("a.sql", FAULTY), ("b.sql", FAULTY)]);
    let (marked, plain) = (project.path("a.sql"), project.path("b.sql"));
    let marking = xattr::set(&marked, "user.origin", b"warehouse")
        .and_then(|()| xattr::set(&marked, ACL, &acl_for(1234)));
    if marking.is_err_and(|error| error.kind() == std::io::ErrorKind::Unsupported) {
        return;
    }
    xattr::set(project.path(""), "system.posix_acl_default", &acl_for(4321)).unwrap();
    let inode = marked.metadata().unwrap().ino();

    project.run("fix").exits(0).prints("in 2 files");
    assert_eq!(xattr::get(&marked, "user.origin").unwrap().unwrap(), b"warehouse");
    assert_eq!(
        [marked.clone(), plain].map(|path| xattr::get(path, ACL).unwrap()),
        [Some(acl_for(1234)), None]
    );
    assert_ne!(marked.metadata().unwrap().ino(), inode, "it was overwritten in place");
}

#[test]
fn a_symlink_stays_a_link() {
    let project = Project::with(&[("store/query.txt", FAULTY)]);
    symlink("store/query.txt", project.path("a.sql")).unwrap();
    project.run("fix").exits(0);
    assert!(project.path("a.sql").is_symlink());
    assert_eq!(project.read("store/query.txt"), CLEAN);
}

#[test]
fn hard_links_stay_one_file() {
    let project = Project::of("SELECT IFNULL(a, 1) AS b from t   \n");
    fs::hard_link(project.path("a.sql"), project.path("b.sql")).unwrap();
    project.run("fix -r CP01").exits(0).prints("in 1 file");
    assert_eq!(project.read("b.sql"), "SELECT IFNULL(a, 1) AS b FROM t   \n");
    assert_eq!(project.path("a.sql").metadata().unwrap().nlink(), 2);
    assert_eq!(project.names(), ["a.sql", "b.sql"]);
}

#[test]
fn a_file_with_several_names_is_fixed_once_under_its_own() {
    let project = Project::with(&[
        ("z/a.sql", FAULTY),
        ("z/.sqlfluff", "[sqlfluff]\nrules = CP01"),
        (".sqlfluff", "[sqlfluff]\nrules = CV05"),
    ]);
    symlink("z/a.sql", project.path("a.sql")).unwrap();
    symlink("z", project.path("zz")).unwrap();
    assert_eq!(
        project.run("fix . z/a.sql zz/a.sql").exits(0).stdout,
        "Made 1 fix in 1 file; no findings left.\n"
    );
    assert_eq!(project.read("z/a.sql"), CLEAN);
}

#[test]
fn loops_of_links_end_no_walk() {
    let project = Project::with(&[("d/a.sql", FAULTY)]);
    symlink("..", project.path("d/up")).unwrap();
    symlink("self.sql", project.path("self.sql")).unwrap();
    project.run("lint").exits(1).finds(&["d/a.sql:1:10: CP01"]).says("self.sql: skipped: the link is broken");
    project.run("lint self.sql").exits(2).says("self.sql: cannot be read");
}

#[test]
fn a_pipe_with_the_name_of_a_file_is_not_waited_for() {
    let project = Project::of(CLEAN);
    Run::of(project.command("mkfifo").args(["b.sql", ".sqlfluff"]), "").exits(0);
    project.run("lint").exits(0).prints("1 file");
}
