-- Queries
WITH 10 AS size, (SELECT max(n) FROM t) AS top, c AS (SELECT 1) SELECT n > size ? 'big' : 'small' FROM c;
SELECT pair.1, doc.a.:Int64, quantile(0.9)(n), arrayMap((x, y) -> x + y, a, b), {id:UInt32}, (n AS m) + m FROM {db:Identifier}.t;
SELECT * EXCEPT (a) REPLACE (b + 1 AS b) APPLY (sum), COLUMNS('^n') APPLY max, n::Nullable(Decimal(9, 2)) FROM t;
SELECT DISTINCT ON (a) a FROM t FINAL SAMPLE 1 / 10 LEFT ARRAY JOIN xs AS x PREWHERE a GLOBAL NOT IN ids WHERE b IN [1];
SELECT a FROM t GLOBAL ANY LEFT JOIN u USING a ASOF JOIN v ON t.ts >= v.ts GROUP BY a WITH ROLLUP WITH TOTALS;
SELECT n FROM t ORDER BY n WITH FILL FROM 1 TO 9 STEP 2 INTERPOLATE (m AS m + 1) LIMIT 2 BY n LIMIT 10;
SELECT 1 LIMIT 1 UNION ALL SELECT 2 SETTINGS max_threads = 2 INTO OUTFILE 'out.gz' COMPRESSION 'gzip' FORMAT CSV;
SELECT partition, sum(rows) OVER (ROWS UNBOUNDED PRECEDING) FROM system.parts;

-- Rows
INSERT INTO t (* EXCEPT (b)) SETTINGS async_insert = 1 VALUES (1) (2);
INSERT INTO FUNCTION file('a.csv') SELECT 1;
INSERT INTO t FORMAT JSONEachRow {"a": 1, "b": {"c": "d"}};
DELETE FROM t ON CLUSTER main WHERE a = 1;

-- Objects
CREATE TABLE IF NOT EXISTS t ON CLUSTER '{cluster}' (
    id UInt64 CODEC(Delta, ZSTD(3)),
    kind Enum8('a' = -1, 'b' = 2) DEFAULT 'a' COMMENT 'Sort',
    pair Tuple(n Int8, s LowCardinality(String)),
    parts Nested(n UInt8, ts DateTime64(3, 'UTC')),
    doc JSON(max_dynamic_paths = 8, a.b UInt8, SKIP c),
    total AggregateFunction(quantiles(0.5), UInt64),
    day MATERIALIZED toDate(ts) TTL ts + INTERVAL 1 DAY,
    INDEX by_kind kind TYPE set(8) GRANULARITY 2,
    PROJECTION by_day (SELECT day, count() GROUP BY day),
    CONSTRAINT positive CHECK id > 0
) ENGINE = ReplacingMergeTree(id) PARTITION BY day ORDER BY (id, kind)
TTL day + INTERVAL 1 MONTH TO VOLUME 'cold', day + INTERVAL 1 YEAR DELETE SETTINGS index_granularity = 1024;
CREATE TABLE u AS t ENGINE = Distributed(main, db, t, rand());
CREATE MATERIALIZED VIEW m REFRESH EVERY 1 HOUR APPEND TO totals (n UInt64) SQL SECURITY NONE AS SELECT count() FROM t;
CREATE DICTIONARY d (id UInt64, name String DEFAULT '' INJECTIVE) PRIMARY KEY id
SOURCE(HTTP(url 'http://example.com' credentials(user 'a'))) LAYOUT(HASHED()) LIFETIME(MIN 1 MAX 9);
CREATE DATABASE db ENGINE = Replicated('/db', 's', 'r') COMMENT 'Main';
CREATE FUNCTION twice AS (x) -> x * 2;
ALTER TABLE t ADD COLUMN n Int8 AFTER id, MODIFY COLUMN kind REMOVE DEFAULT, MATERIALIZE INDEX by_kind IN PARTITION 1;
ALTER TABLE t MOVE PARTITION ID '1' TO DISK 'slow';
ALTER TABLE t UPDATE n = 1 WHERE id = 2 SETTINGS mutations_sync = 1;
RENAME TABLE t TO old, u TO t;
EXCHANGE TABLES t AND old;
DETACH TABLE old PERMANENTLY;
OPTIMIZE TABLE t FINAL DEDUPLICATE BY id;
CHECK TABLE t;
TRUNCATE ALL TABLES FROM db LIKE 'tmp%';
DROP DICTIONARY IF EXISTS d SYNC;
BACKUP TABLE t, DATABASE db EXCEPT TABLES old TO Disk('backups', '1.zip') ASYNC;

-- Access
CREATE USER etl IDENTIFIED WITH sha256_password BY 'example' HOST LOCAL DEFAULT ROLE ALL EXCEPT admins;
CREATE SETTINGS PROFILE small SETTINGS max_threads = 2 MAX 4 READONLY TO etl;
CREATE ROW POLICY own ON db.* FOR SELECT USING owner = currentUser() TO ALL;
CREATE QUOTA daily FOR INTERVAL 1 DAY MAX queries = 100, errors = 5 TO etl;
GRANT ON CLUSTER main SELECT(id), ALTER ADD COLUMN, dictGet ON db.* TO etl WITH GRANT OPTION;
REVOKE admins FROM etl;
DROP ROW POLICY own ON db.t;
CREATE NAMED COLLECTION lake AS url = 's3://b' NOT OVERRIDABLE;
CREATE WORKLOAD batch IN root SETTINGS weight = 2;

-- The session and the server
SET max_threads = 4, join_algorithm = 'hash';
SYSTEM STOP TTL MERGES t;
SYSTEM DROP MARK CACHE ON CLUSTER main;
SYSTEM SYNC REPLICA db.t LIGHTWEIGHT;
SYSTEM RELOAD DICTIONARY db.d;
KILL MUTATION WHERE database = 'db' SYNC;
EXPLAIN PIPELINE header = 1 SELECT 1;
DESCRIBE TABLE file('a.csv');
EXISTS DICTIONARY d;
SHOW TABLES FROM db NOT LIKE 'tmp%' LIMIT 3 FORMAT Pretty;

ALTER TABLE t ON CLUSTER c ADD COLUMN IF NOT EXISTS a UInt8 AFTER b, MODIFY COLUMN c CODEC(ZSTD),
    DROP COLUMN IF EXISTS d, MODIFY TTL a + toIntervalDay(1), COMMENT COLUMN a 'x';
CREATE TABLE ${db}.t (a UInt8) ENGINE = Memory;
CREATE TABLE t ON CLUSTER '{cluster}' (`from` String CODEC(ZSTD(1)), to String, index UInt8, a Nested(b UInt8),
    c Enum8('a' = -1), d DateTime64(3, 'UTC') DEFAULT now64() COMMENT 'a' CODEC(Delta, ZSTD),
    e Map(LowCardinality(String), Array(Tuple(a UInt8, b String))), f AggregateFunction(quantiles(0.5), UInt8),
    INDEX i a TYPE bloom_filter(0.01) GRANULARITY 1) ENGINE = ReplicatedMergeTree('a', '{replica}')
    PARTITION BY toYYYYMM(d) ORDER BY (a, from, to) TTL d + INTERVAL 1 DAY SETTINGS a = 1;
CREATE TABLE t ON CLUSTER {cluster} (a UInt8) ENGINE = MergeTree() ORDER BY tuple();
FROM t SELECT a;
SELECT 1; // a

SELECT j.a.b[].c, j.^a, j.a.:Int64, j.a[][].b FROM t SAMPLE 1/10 OFFSET 1/2 QUALIFY a = 1;
SELECT overlay(a PLACING 'x' FROM 1 FOR 2), extract(a, 'x'), substring(a FROM 1), trim(LEADING 'a' FROM b), dateDiff(day, a, b), date_add(YEAR, 1, a), position(a, 'b'), any(a), left(a, 1), if(a, 1, 2), not(a), array(1), tuple(1) FROM t;
SELECT * FROM 'data.csv';
SELECT * FROM t1 JOIN t2 USING (a AS b);
SELECT hasAny(COLUMNS('a') APPLY(toUInt64), [1]), sum(* EXCEPT a), count(DISTINCT a), countIf(a) FILTER (WHERE b), any(a) RESPECT NULLS FROM t;
SELECT a FROM t WHERE a = ? AND b IS NOT DISTINCT FROM c AND d IN db.t AND e GLOBAL NOT IN (SELECT 1) AND f IN [1];
SELECT a FROM t ORDER BY a ASCENDING, b DESCENDING OFFSET 1 ROW FETCH FIRST 3 ROWS WITH TIES;
SELECT 1 AS a SETTINGS max_threads = 1, x = 'a', y, z = {'a': 'b'} FORMAT JSON;
SELECT inf, nan, 0x1F, 0b11, 1_000, 1e3, $h$ a $h$, a$b, 1.;
SELECT (1 AS a) + 2, f(1 AS b), [1 AS c], CAST(1 AS d AS Int8), CASE WHEN a THEN 1 END;
SELECT a FROM t UNION ALL WITH 1 AS b SELECT b;
CREATE TEMPORARY TABLE IF NOT EXISTS t (a Nullable(Int8) DEFAULT NULL, n Nested(a Int8, b String), v Variant(String, Int8), d Dynamic, k INT NOT NULL AUTO_INCREMENT, w VARCHAR(3), c CHAR VARYING(3));
CREATE TABLE t (a Int8) ENGINE = Join(ANY, LEFT, a);
CREATE MATERIALIZED VIEW v TO t (a Int8, b String,) DEFINER = u SQL SECURITY NONE AS SELECT 1 COMMENT 'c';
CREATE VIEW v (a Int8) COMMENT 'c' AS SELECT 1;
CREATE TEMPORARY VIEW v AS SELECT 1;
CREATE LIVE VIEW v WITH REFRESH 5 AS SELECT 1;
DROP ROW POLICY p ON db.t, q ON db.u;
SYSTEM SYNC TRANSACTION LOG;
SYSTEM SUSPEND FOR 5 SECOND;
SYSTEM RESET DDL WORKER;
ALTER TABLE t UPDATE a = 'x' IN PARTITION '2024' WHERE b;
ALTER TABLE t MODIFY COLUMN a ADD ENUM VALUES ('a' = 1);
CREATE ROLE a ON CLUSTER c, b;
ALTER ROLE a RENAME TO b, c RENAME TO d;
ATTACH DATABASE d ENGINE = Atomic;
CREATE TABLE a (x Int8) ENGINE = Log PARALLEL WITH CREATE TABLE b (x Int8) ENGINE = Log;
EXECUTE AS u SELECT 1;
SET TRANSACTION SNAPSHOT 1;
USE DATABASE d;
SYSTEM RELOAD MODEL /a/b-c/d.bin;
GRANT ALL ON *.* TO dba ON CLUSTER main;
CREATE TABLE copy ENGINE = Null AS source;
CREATE FUNCTION answer AS () -> 42;
INSERT INTO t SELECT a FROM input('a Int8') FORMAT Values (1), (2);
SELECT a FROM t INTO OUTFILE 'a.tsv' APPEND AND STDOUT FORMAT `Null`;
SELECT * FROM (EXPLAIN SELECT 1);
CREATE DICTIONARY d (a UInt64, b String DEFAULT '') PRIMARY KEY a SOURCE(HTTP(URL 'u' FORMAT 'CSV' HEADERS(HEADER(NAME 'a' VALUE 'b')))) LAYOUT(COMPLEX_KEY_HASHED(SHARDS 2)) LIFETIME(MAX 2 MIN 1);
CREATE MASKING POLICY p ON t UPDATE a = 'x' WHERE b TO r PRIORITY 1;
ALTER TABLE t REWRITE PARTS IN PARTITION 1;
ALTER TABLE t UNLOCK SNAPSHOT 'a';
DETACH TABLE a, b;
