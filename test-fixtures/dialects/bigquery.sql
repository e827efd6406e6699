-- Queries
SELECT o.* EXCEPT (note) REPLACE (total * 2 AS total), r'\d+', b"raw", """two
lines""", 0xFF, @limit, @@session.time_zone, ?, FROM shop-eu-7.sales.orders AS o;
SELECT AS STRUCT 1 AS id, [1, 2][SAFE_OFFSET(0)] AS head, STRUCT<a INT64, b ARRAY<STRING>>(1, ['x']), STRUCT();
SELECT ARRAY<STRUCT<id INT64>>[(1)], ARRAY(SELECT AS VALUE n FROM UNNEST(ns) AS n WITH OFFSET AS i), 8 >> 1;
SELECT NUMERIC '1.5', JSON '{}', DATE "2024-05-01", RANGE<DATE> '[2024-01-01, UNBOUNDED)', INTERVAL n + 1 DAY;
SELECT DATE_DIFF(a, day, WEEK(MONDAY)), SAFE.DATE_TRUNC(a, ISOYEAR), EXTRACT(DATE FROM ts AT TIME ZONE 'UTC');
SELECT NORMALIZE(name, NFKC), CAST(ts AS STRING FORMAT 'YYYY'), SAFE_CAST(x AS BIGNUMERIC(40, 2)), `my-proj.fn.tax`(1);
SELECT ARRAY_AGG(DISTINCT x IGNORE NULLS ORDER BY x DESC LIMIT 3)[OFFSET(0)].id, ANY_VALUE(x HAVING MAX y);
SELECT WITH(a AS 1, b AS a + 1, a * b), (name).TRIM().UPPER(), parse(line).*, name LIKE ANY ('a%', 'b%') FROM t;
SELECT WITH DIFFERENTIAL_PRIVACY OPTIONS (epsilon = 1) item, COUNT(*) FROM t GROUP BY ALL;
SELECT id FROM t FOR SYSTEM_TIME AS OF ts TABLESAMPLE SYSTEM (5 PERCENT) QUALIFY RANK() OVER w = 1 WINDOW w AS ();
SELECT * FROM sales PIVOT (SUM(n) AS total FOR season IN ('spring', 'autumn' AS fall)) AS p;
SELECT * FROM sales UNPIVOT EXCLUDE NULLS ((n, m) FOR half IN ((a, b) AS 'first', (c, d) AS 2));
SELECT * FROM ML.FORECAST(MODEL ds.demand, TABLE ds.days, STRUCT(7 AS horizon)), ds.tvf(input => TABLE ds.t);
SELECT a FROM t FULL OUTER UNION ALL BY NAME ON (a) SELECT a FROM u EXCEPT DISTINCT (SELECT 1);
SELECT * FROM ticks MATCH_RECOGNIZE (
    ORDER BY ts MEASURES MAX(up.price) AS top PATTERN (down+ up{2,}) DEFINE down AS price < 1, up AS price > 1
);

-- Pipes
FROM orders
|> EXTEND price * n AS total
|> SET n = n + 1
|> DROP note
|> RENAME id AS order_id
|> AS o
|> LEFT JOIN people USING (person_id)
|> WHERE total > 0
|> AGGREGATE SUM(total) AS spent DESC GROUP AND ORDER BY city
|> UNION ALL (SELECT 1, 2), (SELECT 3, 4)
|> CALL ds.clean(1)
|> DISTINCT
|> LIMIT 5 OFFSET 1;
WITH c AS (SELECT 1 AS n |> SELECT n) FROM c |> ORDER BY n;

-- Rows
INSERT ds.t (a, b) VALUES (1, DEFAULT);
UPDATE ds.t SET tags[OFFSET(0)] = 'x', n = DEFAULT FROM ds.u WHERE t.id = u.id;
DELETE ds.t AS t WHERE TRUE;
MERGE ds.t USING ds.u ON t.id = u.id
WHEN NOT MATCHED BY TARGET THEN INSERT ROW
WHEN NOT MATCHED BY SOURCE AND t.stale THEN DELETE;
TRUNCATE TABLE ds.t;
LOAD DATA OVERWRITE ds.t (a INT64) CLUSTER BY a FROM FILES (format = 'CSV', uris = ['gs://b/*']) WITH PARTITION COLUMNS;
EXPORT DATA WITH CONNECTION eu.lake OPTIONS (uri = 'gs://b/*', overwrite = TRUE) AS SELECT 1;
EXPORT TABLE METADATA FROM ds.t;

-- Tables and views
CREATE OR REPLACE TABLE ds.t (
    id INT64 NOT NULL PRIMARY KEY NOT ENFORCED,
    home STRUCT<city STRING(40) COLLATE 'und:ci' OPTIONS (description = 'Town')>,
    made TIMESTAMP DEFAULT CURRENT_TIMESTAMP(),
    CONSTRAINT to_u FOREIGN KEY (id) REFERENCES ds.u (id) NOT ENFORCED,
) DEFAULT COLLATE 'und:ci' PARTITION BY DATE(made) CLUSTER BY id OPTIONS (labels = [('team', 'data')]);
CREATE SNAPSHOT TABLE ds.before CLONE ds.t FOR SYSTEM_TIME AS OF ts;
CREATE EXTERNAL TABLE ds.files WITH PARTITION COLUMNS (day DATE) WITH CONNECTION DEFAULT OPTIONS (format = 'ORC');
ALTER TABLE IF EXISTS ds.t ADD COLUMN IF NOT EXISTS n INT64, ALTER COLUMN id SET DATA TYPE NUMERIC, DROP PRIMARY KEY;
CREATE VIEW ds.v (id OPTIONS (description = 'Key')) AS SELECT 1;
CREATE MATERIALIZED VIEW ds.m AS REPLICA OF other.m;
ALTER MATERIALIZED VIEW ds.m SET OPTIONS (enable_refresh = FALSE);
CREATE SEARCH INDEX words ON ds.t (ALL COLUMNS);
CREATE VECTOR INDEX near ON ds.t (embedding) STORING (id) OPTIONS (index_type = 'IVF');
ALTER VECTOR INDEX near ON ds.t REBUILD;
DROP SEARCH INDEX IF EXISTS words ON ds.t;
CREATE ROW ACCESS POLICY eu ON ds.t GRANT TO ('domain:example.com') FILTER USING (region = 'eu');
DROP ALL ROW ACCESS POLICIES ON ds.t;
DROP SNAPSHOT TABLE ds.before;

-- Other objects
CREATE SCHEMA IF NOT EXISTS my-project.ds OPTIONS (location = 'EU');
ALTER SCHEMA ds ADD REPLICA `us-east4`;
UNDROP SCHEMA ds;
DROP SCHEMA my-project.ds CASCADE;
CREATE TEMP FUNCTION twice(x ANY TYPE) AS (x * 2);
CREATE FUNCTION ds.js(x FLOAT64) RETURNS FLOAT64 DETERMINISTIC LANGUAGE js AS r"""return x;""";
CREATE FUNCTION ds.far(x STRING) RETURNS STRING REMOTE WITH CONNECTION eu.run OPTIONS (max_batching_rows = 5);
CREATE TABLE FUNCTION ds.since(day DATE) RETURNS TABLE<id INT64> AS SELECT id FROM ds.t;
DROP TABLE FUNCTION ds.since;
CREATE MODEL ds.churn TRANSFORM (ML.STANDARD_SCALER(age) OVER () AS age) OPTIONS (model_type = 'kmeans') AS SELECT 1;
CREATE RESERVATION `admin.region-eu.batch` OPTIONS (slot_capacity = 100);
ALTER PROJECT my-project SET OPTIONS (`region-eu.default_time_zone` = 'UTC');
DROP ASSIGNMENT IF EXISTS `admin.region-eu.batch.etl`;
GRANT `roles/bigquery.dataViewer` ON SCHEMA ds TO 'group:readers@example.com';
REVOKE `roles/bigquery.dataViewer` ON TABLE ds.t FROM "group:readers@example.com";

-- Scripts
DECLARE low, high INT64 DEFAULT 0;
SET (low, high) = (SELECT AS STRUCT 1, 2);
SET @@dataset_id = 'ds';
CREATE PROCEDURE ds.run(IN n INT64, OUT done BOOL)
BEGIN
    BEGIN TRANSACTION;
    outer_loop: LOOP
        IF n > 9 THEN LEAVE outer_loop; ELSEIF n < 0 THEN RETURN; ELSE CONTINUE; END IF;
    END LOOP outer_loop;
    WHILE n > 0 DO SET n = n - 1; END WHILE;
    REPEAT CALL ds.step(n); UNTIL n = 3 END REPEAT;
    FOR item IN (SELECT 1 AS id) DO ASSERT item.id > 0 AS 'Positive'; END FOR;
    CASE n WHEN 1 THEN SELECT 1; ELSE SELECT 2; END CASE;
    EXECUTE IMMEDIATE 'SELECT @a' INTO done USING n AS a;
    COMMIT TRANSACTION;
EXCEPTION WHEN ERROR THEN
    RAISE USING MESSAGE = @@error.message;
END;
DROP PROCEDURE ds.run;

SELECT * FROM ${project}.${dataset}.t;
SELECT * FROM `a-b.c.d_*` t, my-project-123.d.t, `a`.b.`c`, d.t_*, region-us.INFORMATION_SCHEMA.JOBS,
    t.arr AS x WITH OFFSET o, UNNEST([1]) WITH OFFSET AS p, a-1.b.c, d.2020_t LEFT JOIN UNNEST(t.a) y;
SELECT * FROM google.com:project.d.t;
SELECT * FROM t, t.a[OFFSET(0)].b, UNNEST(a) AS b JOIN c USING (d);
CREATE TABLE d.t (a INT64 GENERATED BY DEFAULT AS IDENTITY (START WITH 1 INCREMENT BY 1));
CREATE PROPERTY GRAPH d.g NODE TABLES (d.person KEY (id) LABEL p PROPERTIES (id, name AS n), d.acc) EDGE TABLES (d.owns AS o KEY (a, b) SOURCE KEY (a) REFERENCES person (id) DESTINATION KEY (b) REFERENCES acc (id) LABEL owns);
DROP PROPERTY GRAPH IF EXISTS d.g;
SELECT JSON '{"a": 1}', NUMERIC '1', BIGNUMERIC "2", RANGE<DATE> '[2020-01-01, UNBOUNDED)', b'a', rb"x", 0x1F, DATE "2020-01-01", 'a' "b";
SELECT * FROM `region-us`.INFORMATION_SCHEMA.JOBS, region-us.INFORMATION_SCHEMA.JOBS, p-1.d.t, d.t$20200101, `d.t_*`, d.2020_t, p-123.d.t;
SELECT * FROM GRAPH_TABLE(g MATCH (a:Person)-[e:Owns]->{1,3}(b {id: 1}) WHERE a.id = 1 RETURN a.name AS n);
GRAPH d.g MATCH (a)<-[e]-(b) RETURN a.id, COUNT(*) AS c ORDER BY c LIMIT 1;
CREATE SEARCH INDEX i ON d.t (a ASC);
FROM t |> WITH a AS (SELECT 1), b AS (SELECT 2), |> UNION ALL (FROM a);
ALTER TABLE d.t ALTER COLUMN a SET OPTIONS (data_policies += ["x"]);
GRAPH d.g MATCH (a:p)<-[e IS o]-(b)-[:f]->{1,3}(c)->(), ACYCLIC ((x)-[y]->(z) WHERE y.k = 1){2} WHERE a.x > 1 RETURN a.id AS i;
