-- Expressions and queries
SELECT 0xFF, 1_000, x'00ff', ?, ?2, :name, @name, $name, [a b], `c`, "d", 'it''s' AS 'e', 't'.a FROM t;
SELECT a IS b, a IS NOT b, a NOT NULL, a ISNULL, a == b, a NOT GLOB '*', a MATCH b, a -> '$' ->> 0 FROM t;
SELECT a COLLATE nocase, a IN (), a NOT IN u, a IN json_each(b), CAST(a AS UNSIGNED BIG INT) FROM t;
SELECT group_concat(DISTINCT a ORDER BY b) FILTER (WHERE c) OVER (GROUPS 1 + 1 PRECEDING EXCLUDE TIES) FROM t;
SELECT query, plan, first, temp, replace(a, 'x', 'y'), like(a, b), if(a, b, c), date('now') FROM t AS view;
SELECT * FROM t INDEXED BY i CROSS JOIN u NOT INDEXED ON t.a = u.a, v USING (a) LEFT JOIN w LIMIT 1, 2;
WITH RECURSIVE n (i) AS NOT MATERIALIZED (VALUES (1) UNION ALL SELECT i + 1 FROM n) SELECT i FROM n;

-- Rows
INSERT OR IGNORE INTO t AS x (a) VALUES (1), (2)
ON CONFLICT (a COLLATE nocase DESC, b) WHERE a > 0 DO UPDATE SET (a, b) = (1, 2) WHERE b
ON CONFLICT DO NOTHING
RETURNING *, a AS b;
REPLACE INTO t DEFAULT VALUES;
UPDATE OR ROLLBACK t AS x NOT INDEXED SET a = 1 FROM u WHERE x.a = u.a RETURNING a;
WITH old AS (SELECT 1) DELETE FROM t WHERE a IN old;

-- Schema
CREATE TEMP TABLE IF NOT EXISTS t (
    id INTEGER PRIMARY KEY DESC ON CONFLICT REPLACE AUTOINCREMENT,
    untyped,
    key TEXT DEFAULT 'a' NOT NULL ON CONFLICT FAIL COLLATE nocase,
    price DECIMAL(10, 2) DEFAULT -1 CHECK (price <> 0),
    made TIMESTAMP WITH TIME ZONE DEFAULT (datetime('now')),
    twice GENERATED ALWAYS AS (id * 2) STORED,
    parent REFERENCES t (id) ON DELETE SET NULL DEFERRABLE INITIALLY DEFERRED,
    CONSTRAINT one UNIQUE (key COLLATE nocase ASC) FOREIGN KEY (parent) REFERENCES t
) STRICT, WITHOUT ROWID;
CREATE TABLE copied AS SELECT 1;
CREATE VIRTUAL TABLE docs USING fts5(title, body UNINDEXED, tokenize = 'porter', content = '');
CREATE UNIQUE INDEX IF NOT EXISTS i ON t (lower(a) COLLATE nocase DESC, b) WHERE b > 0;
CREATE VIEW v (a) AS SELECT 1;
CREATE TRIGGER guard INSTEAD OF UPDATE OF a ON v FOR EACH ROW WHEN new.a < 0
BEGIN
    SELECT RAISE(ABORT, 'negative');
    DELETE FROM t;
END;
ALTER TABLE t RENAME a TO b;
ALTER TABLE t ADD COLUMN c INT NOT NULL DEFAULT 0;
ALTER TABLE t DROP c;
DROP TRIGGER IF EXISTS main.guard;

-- Sessions
BEGIN IMMEDIATE TRANSACTION;
SAVEPOINT s;
ROLLBACK TO s;
RELEASE s;
PRAGMA main.journal_mode = WAL;
PRAGMA table_info(t);
PRAGMA cache_size = -2000;
ATTACH DATABASE ':memory:' AS other;
DETACH other;
REINDEX nocase;
ANALYZE main.t;
EXPLAIN QUERY PLAN SELECT 1;
EXPLAIN VACUUM main INTO 'copy.db';

-- The shell, and the output of .dump
.mode csv
.import --skip 1 it's.csv t
PRAGMA foreign_keys=OFF;
CREATE TABLE IF NOT EXISTS 'docs_data'(id INTEGER PRIMARY KEY, block BLOB);
INSERT INTO docs_data VALUES(1,X'00'),(2,replace('a\nb','\n',char(10)));
COMMIT;
/* The last comment needs no end.

CREATE VIRTUAL TABLE t USING fts4(a TEXT, tokenize=unicode61 "remove_diacritics=2", order=DESC);
CREATE VIRTUAL TABLE t USING fts5(a, b UNINDEXED, content='u', tokenize = "porter unicode61", prefix=2 3);
CREATE VIRTUAL TABLE t USING vec0(a float[3] distance_metric=cosine, b integer partition key);
SELECT * FROM a OUTER LEFT JOIN b ON 1;
