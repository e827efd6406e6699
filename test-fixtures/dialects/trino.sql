-- Queries
SELECT U&'\0041', X'FF', 1_000, ?, DECIMAL '1.5', INTERVAL -'1-2' YEAR TO MONTH, a LIKE 'x\_' ESCAPE '\' FROM t;
SELECT CAST(r AS ROW(id BIGINT, tags ARRAY(VARCHAR))).tags[1], CAST(m AS MAP<VARCHAR, TIMESTAMP(3) WITH TIME ZONE>);
SELECT reduce(xs, 0, (s, x) -> s + x, s -> s), normalize(a, NFC), r.* AS (a, b) FROM t;
SELECT listagg(a, ',' ON OVERFLOW TRUNCATE '…' WITH COUNT) WITHIN GROUP (ORDER BY a) FROM t GROUP BY DISTINCT CUBE (a);
SELECT json_query(j, 'lax $.a' WITH CONDITIONAL ARRAY WRAPPER NULL ON ERROR), json_object(KEY 'a' VALUE 1, 'b': 2);
SELECT * FROM json_table(j, 'lax $' COLUMNS (n FOR ORDINALITY, NESTED PATH 'lax $.a' COLUMNS (a INT PATH 'lax $')));
SELECT * FROM t FOR VERSION AS OF 4 CROSS JOIN UNNEST(xs) WITH ORDINALITY AS u (x, n) OFFSET 1 FETCH NEXT 2 ROWS ONLY;
SELECT * FROM TABLE(exclude_columns(input => TABLE(t) PARTITION BY a, columns => DESCRIPTOR(b)));
SELECT * FROM ticks MATCH_RECOGNIZE (
    PARTITION BY id ORDER BY ts MEASURES FINAL LAST(up.price) AS top ALL ROWS PER MATCH OMIT EMPTY MATCHES
    AFTER MATCH SKIP TO LAST up PATTERN (^ {- flat -} (down | up)+? PERMUTE(up, down) $) SUBSET moves = (up, down)
    DEFINE up AS price > PREV(price)
) AS m;
WITH SESSION query_max_run_time = '1h' SELECT 1 UNION CORRESPONDING TABLE t;
WITH FUNCTION twice(x INT) RETURNS INT RETURN x * 2 SELECT twice(1);
INSERT INTO t@audit (a) VALUES 1, 2;

-- Objects
CREATE TABLE t (id BIGINT NOT NULL COMMENT 'Key', LIKE u INCLUDING PROPERTIES) WITH (partitioning = ARRAY['id']);
CREATE OR REPLACE TABLE c (a) AS SELECT 1 WITH NO DATA;
ALTER TABLE t SET PROPERTIES format = DEFAULT;
ALTER TABLE t EXECUTE optimize(file_size_threshold => '64MB') WHERE id > 1;
CREATE BRANCH audit IN TABLE t FROM main;
CREATE VIEW v COMMENT 'All' SECURITY INVOKER AS SELECT 1;
CREATE MATERIALIZED VIEW m GRACE PERIOD INTERVAL '1' HOUR AS SELECT 1;
REFRESH MATERIALIZED VIEW m;
CREATE SCHEMA s AUTHORIZATION ROLE admins WITH (location = '/s');
ALTER SCHEMA s RENAME TO sales;
CREATE CATALOG mem USING memory WITH ("memory.max-data-per-node" = '1GB');
COMMENT ON COLUMN t.id IS NULL;
ANALYZE t WITH (columns = ARRAY['id']);
CREATE FUNCTION c.s.steps(n INT) RETURNS INT DETERMINISTIC
BEGIN
    DECLARE i INT DEFAULT 0;
    top: WHILE i < n DO
        IF i > 9 THEN LEAVE top; END IF;
        SET i = i + 1;
    END WHILE;
    RETURN i;
END;
DROP FUNCTION c.s.steps(INT);

-- The session
CREATE ROLE etl WITH ADMIN USER root IN hive;
DENY DELETE ON SCHEMA s TO ROLE etl;
SET SESSION hive.compression_codec = 'ZSTD';
RESET SESSION AUTHORIZATION;
START TRANSACTION ISOLATION LEVEL SERIALIZABLE, READ ONLY;
PREPARE q FROM SELECT ?;
EXECUTE q USING 1;
DEALLOCATE PREPARE q;
CALL system.flush(schema_name => 's');
EXPLAIN (TYPE IO, FORMAT JSON) SELECT 1;
DESCRIBE OUTPUT q;
SHOW TABLES FROM s LIKE 'a%';
SHOW STATS FOR (SELECT * FROM t);

SELECT * FROM ${db}.t;
SELECT 0xdeadbeef, uint256 '1', CAST(a AS uint256), CAST(a AS decimal(38, 0)), CAST(a AS ROW(a int,
    "b" array(varchar))), TRY(a), a[1].b, ARRAY[1], MAP(ARRAY[1], ARRAY[2]), ROW(1).a, timestamp '2020', DOUBLE '1',
    DECIMAL '1', INTERVAL '1' day, a AT TIME ZONE 'x', filter(a, x -> x > 1), reduce(a, 0, (s, x) -> s + x, s -> s),
    date_add('day', 1, a), date_diff('day', a, b), count(*) FILTER (WHERE a), if(a, 1), "from", to, t.from,
    current_timestamp(3), substring(a FROM 1), listagg(a, ',') WITHIN GROUP (ORDER BY a), lag(a)
    IGNORE NULLS OVER (ORDER BY a), value, index, position, 1e3, array_agg(DISTINCT a ORDER BY a),
    CAST(a AS map(varchar, int256)) FROM t CROSS JOIN UNNEST(a) WITH ORDINALITY AS u (b, c) LEFT JOIN UNNEST(b)
    v (x) ON true;

SELECT 1 WHERE (a, b) OVERLAPS (c, d);
SELECT count(DISTINCT a), array_agg(a ORDER BY b), TRY_CAST(a AS CHAR(2)), a IS DISTINCT FROM b, a AT TIME ZONE 'UTC', U&'a', X'0A', current_time(3), a AT LOCAL FROM t;
SELECT ROW(1, 2).* AS (a, b), (r).* FROM t;
SELECT val OVER w FROM t WINDOW w AS (MEASURES LAST(a) AS val ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING PATTERN (a+) DEFINE a AS true);
CREATE ROLE r WITH ADMIN CURRENT_USER;
GRANT r TO USER u WITH ADMIN OPTION GRANTED BY ROLE a IN c;
