//! SQL code blocks in Markdown.

use crate::project::Project;

const BEFORE: &str = "\
# SELECT a from t

```sql
SELECT a from t
```

```text
SELECT a from t
```

1. A list:

   > ~~~SQL title=\"é\"
   > SELECT 'x
   >
   >   y' AS a from t
   > ~~~
";

fn project(text: &str) -> Project {
    Project::with(&[("doc.md", text), ("sqlfmt.cfg", "[sqllint]\nsql_file_exts = .sql, .md\nrules = CP01")])
}

#[test]
fn markdown_is_left_alone_unless_its_ending_is_configured() {
    Project::with(&[("doc.md", BEFORE)]).run("lint").exits(0).prints("No SQL files");
}

#[test]
fn findings_are_placed_in_the_markdown() {
    project(BEFORE).run("lint").finds(&["doc.md:4:10: CP01", "doc.md:16:16: CP01"]);
    let edit = project(BEFORE).run("lint -f json").json()[0]["violations"][1]["fixes"][0].take();
    let offset = usize::try_from(edit["start_file_pos"].as_u64().unwrap()).unwrap();
    assert_eq!(BEFORE.chars().skip(offset).take(6).collect::<String>(), "from t");
}

#[test]
fn only_sql_blocks_are_fixed_and_they_keep_their_prefix_and_line_ends() {
    let after = BEFORE.replace("sql\nSELECT a from", "sql\nSELECT a FROM").replace("AS a from", "AS a FROM");
    for line_end in ["\n", "\r\n"] {
        let project = project(&BEFORE.replace('\n', line_end));
        project.run("fix").exits(0).prints("Made 2 fixes");
        assert_eq!(project.read("doc.md"), after.replace('\n', line_end));
    }
}

#[test]
fn new_lines_take_the_indent_of_their_block() {
    let project = project("- item\n\n  ```sql\n  SELECT a, b FROM t\n  ```\n");
    project.run("fix -r layout").exits(0);
    assert_eq!(project.read("doc.md"), "- item\n\n  ```sql\n  SELECT\n      a,\n      b\n  FROM t\n  ```\n");
}

#[test]
fn empty_and_unclosed_blocks_do_no_harm() {
    let project = project("```sql\n```\n\n```sql\nSELECT a from t");
    project.run("fix").exits(0);
    assert_eq!(project.read("doc.md"), "```sql\n```\n\n```sql\nSELECT a FROM t");
}
