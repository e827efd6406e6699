-- Expressions
SELECT [1, 2,], {'a': 1, b: [2],}, MAP {1: 'x'}, [x * 2 FOR x, i IN l IF x > 1], l[1:3:2], l[:-:-1], l[-1], #1 FROM t;
SELECT 2 ** 3, 7 // 2, a ^@ 'x', a == b, @a, 5!, a NOT NULL, a GLOB '*', a IN l, a IN [1], a IN (1, 2,), ?, $1;
SELECT list_transform(l, x -> x + 1), list_reduce(l, lambda a, b: a + b), ('a').upper().lower(), a.trim();
SELECT INTERVAL 1 DAY, INTERVAL (n + 1) MONTHS, INTERVAL '2 days', TRY_CAST(a AS UBIGINT), struct_pack(a := 1);
SELECT a::STRUCT(x INT, y TEXT[])[], a::MAP(TEXT, INT), a::UNION(n INT), a::ENUM('x'), a::INT[3], {'a': 1}.a;
SELECT sum(a) FILTER (a > 0), first(a ORDER BY b), lag(a IGNORE NULLS) OVER (), coalesce(*COLUMNS(*)) FROM t;

-- Queries
FROM t;
FROM 'orders.parquet' AS o SELECT total: a + b, c 'label', WHERE a > 0 GROUP BY ALL ORDER BY ALL DESC LIMIT 10%;
SELECT * EXCLUDE (a, t.b) REPLACE (c + 1 AS c) RENAME d AS e, t.* LIKE 'x%', min(COLUMNS(c -> c <> 'a')) FROM t;
SELECT a FROM o: orders QUALIFY row_number() OVER () = 1 USING SAMPLE 10 PERCENT (bernoulli, 7);
SELECT 1 FROM t TABLESAMPLE reservoir(5 ROWS) REPEATABLE (1) UNION ALL BY NAME FROM u AT (VERSION => 2);
FROM a ASOF LEFT JOIN b ON a.t >= b.t POSITIONAL JOIN c ANTI JOIN d USING (x);
WITH RECURSIVE r (a, b) USING KEY (a) AS (VALUES (1, 2,),) FROM r;
PIVOT sales ON year IN (2023, 2024) USING sum(total) AS s GROUP BY city ORDER BY city;
UNPIVOT sales ON COLUMNS(* EXCLUDE city) INTO NAME month VALUE total;
FROM sales PIVOT (sum(total) FOR year IN (2023 AS old, 2024) GROUP BY city) AS p;
FROM sales UNPIVOT INCLUDE NULLS ((a, b) FOR half IN ((jan, feb) AS first_half));
SELECT * FROM (DESCRIBE t);
SUMMARIZE SELECT 1;
SHOW ALL TABLES;

-- Rows
INSERT OR REPLACE INTO t BY NAME FROM u RETURNING *;
MERGE INTO t USING u USING (a) WHEN MATCHED THEN UPDATE WHEN NOT MATCHED THEN INSERT BY NAME;
COPY t TO 'out' (FORMAT parquet, PARTITION_BY (a, b), FIELD_IDS {a: 1}, OVERWRITE);
COPY FROM DATABASE a TO b (SCHEMA);
EXPORT DATABASE 'backup' (FORMAT csv);
IMPORT DATABASE 'backup';

-- Objects
CREATE OR REPLACE TEMP TABLE t (
    a INT DEFAULT 1 + 1 NOT NULL,
    b AS (a * 2),
    c TEXT GENERATED ALWAYS AS (a::TEXT) VIRTUAL,
    d TEXT COLLATE nocase USING COMPRESSION zstd,
    PRIMARY KEY (a),
);
CREATE TABLE t (a) AS FROM u WITH NO DATA;
ALTER TABLE t ALTER a TYPE BIGINT;
ALTER TABLE t SET PARTITIONED BY (a);
CREATE VIEW IF NOT EXISTS v AS FROM t;
CREATE OR REPLACE SCHEMA s;
CREATE OR REPLACE SEQUENCE s START 5;
CREATE TYPE mood AS ENUM (SELECT name FROM moods);
CREATE MACRO plus(a, b := 1) AS a + b, (a, b, c) AS a + b + c;
CREATE MACRO recent(n) AS TABLE FROM t LIMIT n;
DROP MACRO TABLE IF EXISTS recent;
CREATE PERSISTENT SECRET s (TYPE s3, KEY_ID 'k', SCOPE ['s3://a']);
DROP PERSISTENT SECRET s;

-- Sessions
ATTACH IF NOT EXISTS 'other.db' AS other (READ_ONLY, TYPE sqlite);
USE other.main;
DETACH other;
FORCE INSTALL h3 FROM community;
LOAD h3;
UPDATE EXTENSIONS (h3);
SET GLOBAL threads = 4;
SET VARIABLE files = (SELECT list(name) FROM t);
RESET VARIABLE files;
PRAGMA table_info('t');
PRAGMA memory_limit = '1GB';
EXECUTE q(a := 1);
FORCE CHECKPOINT other;

-- The shell
.timer on

SELECT (1, 2,), [x + 1 FOR x IN a], {'a': 1}.a, a.upper().lower(), a[1:2], a[-1], * EXCLUDE (a), COLUMNS('a.*'),
    a // 2, a ** 2, list_transform(a, x -> x), a::INT[3], a::STRUCT(a INT)[], INTERVAL 1 DAY, INTERVAL (a) DAYS,
    count(), arg_max(a, b ORDER BY c), struct_pack(a := 1), $a, $1, ?, TRY_CAST(a AS HUGEINT), date_diff('day', a,
    b), a->>'$.b', if(a, 1, 2), f(a).b, 'a'.upper(), 1_000 FROM read_csv(['a'], header = true,
    columns = {'a': 'INT'}) t, range(3) r (i), unnest([1]) u;

COPY t TO 'a' WITH (FORMAT csv, DELIM '|', FORCE_QUOTE *, FILE_SIZE_BYTES 100, PER_THREAD_OUTPUT true,
    DATEFORMAT = 'a');

SELECT * EXCEPT (note), #1, ?1 FROM parcels USING SAMPLE (100);
SELECT * LIKE 'to_%' AS "\1" FROM parcels;
PIVOT scans ON day IN (1 AS first, 2 AS second) USING count(*);
EXPLAIN ANALYZE (FORMAT json) CREATE VIEW heavy AS FROM parcels;
ATTACH getenv('DEPOT') AS depot;
MERGE INTO parcels USING scans USING (id) WHEN NOT MATCHED THEN ERROR 'unknown parcel';
