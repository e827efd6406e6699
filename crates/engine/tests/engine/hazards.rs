//! Inputs that tempt a fix to change what the SQL does. The text between `«` and `»` must come through a plain `fix`
//! as it is, but for its layout; a stray space that is added to each input must not.

use crate::{fixed, linter};

const LOWER_CASE: &str = "[sqllint:rules:capitalisation.identifiers]\nextended_capitalisation_policy = lower";

/// Each case is a dialect and its SQL.
#[track_caller]
fn assert_unharmed(config: &str, cases: &[(&str, &str)]) {
    let squeezed = |sql: &str| sql.split_whitespace().collect::<String>();
    for (dialect, marked) in cases {
        let linter = linter(&format!("dialect = {dialect}\n{config}"));
        let sql = format!(" {}\n", marked.replace(['«', '»'], ""));
        assert!(
            linter.lint(&sql, None).iter().all(|found| found.origin.rule().is_some()),
            "cannot read {sql}"
        );
        let after = fixed(&linter, &sql);
        assert_ne!(after, sql);
        for kept in marked.split(['«', '»']).skip(1).step_by(2) {
            assert!(squeezed(&after).contains(&squeezed(kept)), "{kept} is not in\n{after}");
        }
    }
}

#[test]
fn no_token_passes_a_hint_or_a_comment_that_is_run() {
    let long = "w".repeat(70);
    assert_unharmed(
        "",
        &[
            ("oracle", "«SELECT\n/*+ FULL(bins) */ a» FROM bins"),
            ("oracle", &format!("«SELECT /*+ FULL(bins) */ {long}» FROM bins")),
            ("oracle", &format!("«SELECT --+ FULL({long})\na», b FROM bins")),
            ("oracle", &format!("INSERT INTO bins VALUES («1-\n,'{long}{long}'||-\n'b'-\n»);")),
            ("mysql", "CREATE TABLE bins (\n«a INT /*!80023 INVISIBLE */\n, b» INT\n)"),
            ("postgres", "SELECT\n«a\n\\if :wide\n, b\n\\endif»\nFROM bins"),
        ],
    );
}

#[test]
fn a_string_in_a_comment_that_is_run_keeps_its_blanks() {
    let comment = "/*!50100 COMMENT 'top  \n\n\n\nend' */";
    let after = fixed(&linter("dialect = mysql"), &format!("CREATE TABLE  bins (a INT) {comment};\n"));
    assert_eq!(after, format!("CREATE TABLE bins (a INT) {comment};\n"));
}

#[test]
fn a_trailing_comment_does_not_become_a_setting() {
    let sql = format!("SELECT a FROM bins\nWHERE {} «= 1 -- sqllint:rules:LT01»", "w".repeat(60));
    assert_unharmed("", &[("ansi", &sql)]);
}

#[test]
fn only_columns_are_qualified() {
    assert_unharmed(
        "[sqllint:rules:references.consistent]\nforce_enable = True",
        &[
            ("clickhouse", "SELECT bins.id, «arrayMap((x, y) -> x + y», a, b) AS c FROM bins"),
            ("clickhouse", "WITH 5 AS most SELECT bins.id FROM bins WHERE a «> most»"),
            ("clickhouse", "SELECT bins.id, (a * 2 AS twice) «+ twice» AS c FROM bins"),
            ("clickhouse", "SELECT bins.id FROM bins ARRAY JOIN sizes AS one «WHERE one» > 1"),
            ("clickhouse", "SELECT bins.id, * «APPLY (sum)» FROM bins"),
            ("clickhouse", "SELECT bins.a FROM bins ORDER BY bins.a WITH FILL «INTERPOLATE (b)»"),
            ("duckdb", "SELECT bins.id, «[x + 1» FOR x IN sizes] AS c FROM bins"),
            ("sparksql", "SELECT bins.id«, col» FROM bins LATERAL VIEW explode(sizes) s"),
            ("soql", "SELECT Bin.Id FROM Bin WHERE Price «> Usd50»"),
            ("bigquery", "DECLARE most INT64; SELECT bins.id FROM bins WHERE a «> most»"),
            ("postgres", "SELECT bins.id, count(*) FROM bins GROUP BY bins.id «ORDER BY count»"),
            (
                "postgres",
                "CREATE POLICY p ON bins USING (EXISTS (SELECT staff.id FROM staff WHERE staff.a «= b»))",
            ),
            ("sqlite", "SELECT bins.id FROM bins WHERE a «IN sizes»"),
            ("tsql", "SELECT bins.id«, hierarchyid::GetRoot()» AS c FROM bins"),
            ("oracle", "SELECT bins.id, «XMLELEMENT(lid», a) AS c FROM bins"),
            ("oracle", "SELECT bins.id«, sessiontimezone» FROM bins"),
        ],
    );
}

#[test]
fn an_alias_stays_while_anything_may_need_it() {
    assert_unharmed(
        "",
        &[
            ("mysql", "INSERT INTO t (a) SELECT a FROM «bins AS b» ON DUPLICATE KEY UPDATE a = b.c"),
            ("postgres", "/*+ SeqScan(b) */ SELECT a FROM «bins AS b»"),
            ("tsql", "SELECT a FROM «bins AS b» FOR XML AUTO"),
            ("sqlite", "SELECT «t.a AS a» FROM t INNER JOIN u ON t.id = u.id ORDER BY a"),
        ],
    );
}

#[test]
fn oracle_keeps_the_aliases_of_objects_and_links() {
    assert_unharmed(
        "[sqllint:rules:aliasing.forbid]\nforce_enable = True",
        &[("oracle", "SELECT «b.lid.colour» FROM bins b"), ("oracle", "SELECT «b.lid» FROM bins@yard b")],
    );
}

#[test]
fn no_line_break_makes_a_command_for_sqlplus() {
    let config = "dialect = oracle\nrules = LT03\n[sqllint:layout:type:binary_operator]\nline_position";
    let trailing = fixed(&linter(&format!("{config} = trailing")), "SELECT a\n- b\n+ c FROM t;\n");
    assert!(trailing.contains("- b +\n"), "{trailing}");
    let sql = "SELECT a /\nb FROM t;\n";
    assert_eq!(fixed(&linter(&format!("{config} = alone")), sql), sql);
}

#[test]
fn no_semicolon_moves_next_to_a_command_or_a_broken_statement() {
    for (dialect, sql) in [("postgres", "\\echo done\n;\n"), ("exasol", "-;\n")] {
        let config = "[sqllint:rules:convention.terminator]\nmultiline_newline = True";
        assert_eq!(fixed(&linter(&format!("dialect = {dialect}\nrules = CV06\n{config}")), sql), sql);
    }
}

#[test]
fn columns_keep_their_order_where_it_can_show() {
    let with = "WITH s AS (SELECT «a * 2 AS b, c» FROM bins)";
    assert_unharmed(
        "",
        &[
            ("duckdb", &format!("{with} SELECT #1 FROM s")),
            ("duckdb", &format!("{with} SELECT COLUMNS('.*') FROM s")),
            ("snowflake", &format!("{with} SELECT x FROM s PIVOT (SUM(b) FOR c IN (1)) AS p (x, y)")),
            ("sparksql", "SELECT s.b FROM (SELECT «a * 2 AS b, c» FROM bins SORT BY 1 LIMIT 1) AS s"),
            ("mysql", "SELECT s.a FROM (SELECT «@n := @n + 1 AS a, c» FROM bins) AS s"),
        ],
    );
}

#[test]
fn parameters_keep_their_order_and_number() {
    assert_unharmed(
        "",
        &[
            ("sqlite", "SELECT ? AS a FROM t «INNER JOIN (SELECT ? AS k)» AS u ON t.k = u.k"),
            ("sqlite", "SELECT «CASE ? WHEN 1 THEN 1 ELSE CASE ?» WHEN 2 THEN 2 END END AS a"),
        ],
    );
}

#[test]
fn names_that_something_else_reads_keep_their_case() {
    assert_unharmed(
        LOWER_CASE,
        &[
            ("oracle", "SELECT b.doc.«lidColour» FROM bins b"),
            ("tsql", "CREATE PROCEDURE p AS EXTERNAL NAME «Lib.Bins.Tidy»"),
            ("sparksql", "CREATE TABLE t (a INT) USING «org.yard.BinSource»"),
            ("bigquery", "SELECT TO_JSON_STRING(STRUCT(«LidColour»)) AS a FROM bins"),
            ("bigquery", "SELECT MAX(a) AS a, «tidyTag»(b) AS b FROM bins"),
            ("databricks", "SELECT to_json(struct(«LidColour», a)) AS a FROM bins"),
            ("clickhouse", "SELECT a::«Tuple»(Int8, Int8) AS a FROM bins"),
            ("sqlite", "CREATE TABLE bins (wood TEXT DEFAULT «Oak»)"),
            ("redshift", "SELECT b.doc.«lidColour» FROM bins AS b"),
        ],
    );
}

#[test]
fn names_keep_the_quotes_that_they_need() {
    assert_unharmed("", &[("oracle", "SELECT «\"_A\"» FROM bins"), ("mysql", "SELECT «`_utf8`» FROM bins")]);
}

#[test]
fn tokens_that_must_touch_do_and_words_do_not() {
    for (dialect, sql) in [
        ("soql", "SELECT Id FROM Bin WHERE Made = LAST_N_DAYS:30\n"),
        ("postgres", "SELECT a FROM bins WHERE b = @Wood\n"),
        ("postgres", "SELECT a ^@ b, @-@ c, ?- d, e ?~ f\n"),
        ("snowflake", "COPY INTO bins FROM @s ON_ERROR = SKIP_FILE_10%\n"),
    ] {
        assert_eq!(fixed(&linter(&format!("dialect = {dialect}\nrules = LT01")), sql), sql);
    }
    let implicit =
        linter("dialect = mysql\nrules = AL02\n[sqllint:rules:aliasing.column]\naliasing = implicit");
    assert_eq!(fixed(&implicit, "SELECT `a`AS`b`\n"), "SELECT `a` `b`\n");
    let touching = linter("rules = LT01\n[sqllint:layout:type:binary_operator]\nspacing_before = touch");
    assert_eq!(fixed(&touching, "SELECT a = 1 AND b\n"), "SELECT a = 1 AND b\n");
}

#[test]
fn signs_do_not_grow_into_another_operator() {
    let sections = "[sqllint:layout:type:binary_operator]\nspacing_before = touch\nspacing_after = touch";
    let touching = linter(&format!("dialect = postgres\nrules = LT01\n{sections}"));
    assert_eq!(fixed(&touching, "SELECT a % -b, a + ~b, u & 'c'\n"), "SELECT a% -b, a+ ~b, u &'c'\n");
    let respelling = linter("dialect = postgres\nrules = CV01");
    assert_eq!(fixed(&respelling, "SELECT a != 1, b<>-1\n"), "SELECT a != 1, b!= -1\n");
}

#[test]
fn no_fix_counts_on_a_template_giving_the_same_text_again() {
    assert_unharmed(
        "[sqllint:rules:convention.terminator]\nrequire_final_semicolon = True",
        &[
            (
                "ansi",
                "{% for t in ['a'] %}\nSELECT 1 FROM «{{ t }}\n{% if» not loop.last %}UNION ALL{% endif %}\n{% endfor %}",
            ),
            (
                "ansi",
                "SELECT a.x FROM a {% for n in [1] %} INNER «JOIN (SELECT» x FROM b) AS s ON a.x = s.x {% endfor %}",
            ),
            ("ansi", "SELECT «a {{ var('suffix') }}» FROM bins"),
        ],
    );
}

#[test]
fn the_halves_of_an_operator_may_be_closed_up_beside_other_signs() {
    let touching = linter(
        "dialect = tsql\nrules = LT01\n[sqllint:layout:type:comparison_operator]\nspacing_after = touch",
    );
    assert_eq!(fixed(&touching, "SELECT 1 WHERE a > = (1)\n"), "SELECT 1 WHERE a >=(1)\n");
}

#[test]
fn no_fix_changes_how_the_text_around_it_is_read() {
    let keys = "unsafe_fixes = True\nfix_even_unparsable = True\nmax_line_length = 12\n\
        [sqllint:rules:convention.terminator]\nrequire_final_semicolon = True\n\
        [sqllint:rules:references.consistent]\nsingle_table_references = qualified";
    for (dialect, sql, kept) in [
        ("hive", "\u{b}!ls\n", "!ls"),
        ("databricks", "SELECT 1\n-- MAGIC\n", "1\n-- MAGIC"),
        ("databricks", "SELECT 1\n-- MAGIC\n;\n", "1\n-- MAGIC\n;"),
        ("snowflake", "SELECT $1 FROM @bins;\n", " $1"),
        ("duckdb", "SELECT a FROM 'bins.csv';\n", " a\n"),
        ("mysql", "SELECT \"a\", b'1';\n", "b'1'"),
        ("mysql", "SELECT a FROM dual;\n", " a\n"),
        ("postgres", "SELECT U&\"ab\" UESCAPE '!';\n", "U&\"ab\""),
        ("snowflake", "COMMIT; COMMIT; !a b;\n", "; !a"),
        ("mysql", "COMMIT; COMMIT; --; COMMIT;\n", "--;"),
        ("mysql", "SELECT a\nFROM bins; --all\n", "; --all"),
        ("mysql", "DELIMITER $$\nSELECT $a $$\n", "$a $$"),
        ("databricks", "SELECT 1; -- MAGIC\n", "; -- MAGIC"),
        ("tsql", "AS\nGO\t!\n", "GO\t!"),
        ("oracle", "//\n", "/"),
        ("oracle", "/1--\n", "/1--"),
        ("oracle", ";--\n;2;\n", ";2"),
        ("oracle", "BEGIN NULL; END;/\n/\n", "\n/\n"),
        ("exasol", "/\n;\n", "/\n"),
        ("hive", "${ ;}\n", "${"),
        ("ansi", "SELECT (DISTINCT(a));\n", "DISTINCT("),
        ("tsql", "CREATE PROC p AS\nDELETE a\nDELETE b; T\n", "AS\nDELETE"),
        ("tsql", "O;;1\n", ";;"),
        ("clickhouse", "SELECT a::Int8, CAST(a, 'Int8');\n", "'Int8'"),
        ("oracle", "COMMIT; COMMIT; 9;\n", "; 9"),
        ("oracle", "SELECT a | | b;\n", "||"),
        ("tsql", "SELECT @a + = 1;\n", "+="),
        ("oracle", "SELECT f(), a 'b' / c\n", "f(), a 'b' / c"),
        ("postgres", "SELECT a OPERATOR(geo.=-) b;\n", "=-"),
        ("ansi", "SELECT f('a'), f('A'), b;\n", "f('A')"),
    ] {
        let after = fixed(&linter(&format!("dialect = {dialect}\n{keys}")), sql);
        assert!(after.contains(kept), "{kept:?} is not in {after:?}");
    }
}

#[test]
fn a_qualifier_in_another_case_is_not_added_again() {
    let linter = linter(
        "dialect = bigquery\nrules = RF03\n[sqllint:rules:references.consistent]\nforce_enable = True\n\
        single_table_references = qualified",
    );
    assert_eq!(fixed(&linter, "SELECT BINS.a, b FROM bins\n"), "SELECT BINS.a, bins.b FROM bins\n");
}

#[test]
fn a_statement_is_not_moved_to_where_it_is_a_command() {
    let linter = linter("dialect = oracle\n[sqllint:layout]\nstyle = compact");
    assert_eq!(fixed(&linter, "COMMIT; SET ROLE NONE; EXIT;\n"), "COMMIT;\nSET ROLE NONE; EXIT;\n");
}
