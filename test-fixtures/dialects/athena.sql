SELECT "$path", filter(xs, x -> x.id > 0)[1].id, CAST(a AS ROW(n INT)), date FROM t FOR TIMESTAMP AS OF now() OFFSET 1;
USING EXTERNAL FUNCTION redact(s VARCHAR) RETURNS VARCHAR LAMBDA 'redactor' SELECT redact(a) FROM t;
CREATE EXTERNAL TABLE IF NOT EXISTS `logs` (`at` TIMESTAMP COMMENT 'When', who STRUCT<id: INT, tags: ARRAY<STRING>>)
PARTITIONED BY (day STRING) ROW FORMAT SERDE 'x.Y' WITH SERDEPROPERTIES ("a" = "b") STORED AS ION LOCATION 's3://b/';
CREATE TABLE i (id INT) PARTITIONED BY (bucket(4, id)) LOCATION 's3://b/i' TBLPROPERTIES ('table_type' = 'ICEBERG');
CREATE TABLE c WITH (format = 'PARQUET', partitioned_by = ARRAY['day']) AS SELECT 1 WITH NO DATA;
ALTER TABLE logs ADD IF NOT EXISTS PARTITION (day = '1') LOCATION 's3://b/1';
ALTER TABLE logs CHANGE COLUMN a b BIGINT AFTER c;
MSCK REPAIR TABLE logs;
CREATE PROTECTED MULTI DIALECT VIEW v SECURITY DEFINER AS SELECT 1;
ALTER VIEW v DROP DIALECT;
CREATE SCHEMA s LOCATION 's3://b/s';
ALTER DATABASE s SET DBPROPERTIES ('a' = 'b');
INSERT INTO i (id) VALUES (1), (2);
MERGE INTO i USING c ON i.id = c.id WHEN MATCHED THEN DELETE;
UNLOAD (SELECT 1) TO 's3://b/out' WITH (format = 'JSON');
OPTIMIZE i REWRITE DATA USING BIN_PACK WHERE id > 1;
VACUUM i;
PREPARE q FROM SELECT ?;
EXECUTE q USING 'a';
EXPLAIN ANALYZE (FORMAT JSON) SELECT 1;
DESCRIBE FORMATTED logs;
SHOW COLUMNS IN logs FROM s;
SHOW TABLES IN s '*log*';

CREATE EXTERNAL TABLE t (a int) STORED AS ORCFILE LOCATION 'a';
CREATE EXTERNAL TABLE t (a int) STORED AS PARQUETFILE LOCATION 'a';
SELECT * FROM ${db}.t;

SELECT limit, offset, set, window, over, filter, partition, rows, user, range, date FROM t;
INSERT INTO t DEFAULT VALUES;
SHOW SCHEMAS IN c;
SELECT date, time, timestamp, day, year, user, role, filter, value, position, comment, index, key, level, rows, range, partition, data, first, last, type, start, offset, "from", "end", t.to, ignore, respect, interval, set FROM t;
