select map{1: 'a'}, array<int>[1], a from t qualify row_number() over (order by a) = 1;
select * from t pivot (sum(a) as total for b in (1, 2));
insert into files('path' = 's3://a/', 'format' = 'parquet') select * from t;
create table t (id int, day date, place struct<x int, y int>, index by_id (id) using gin ('parser' = 'none'))
primary key (id, day)
partition by range (day) (start ('2020-01-01') end ('2021-01-01') every (interval 1 month))
distributed by hash (id) order by (day);
create table u partition by date_trunc('day', day) as select * from t;
alter table t swap with u;
create materialized view m refresh async start ('2020-01-01') every (interval 1 day) as select 1;
refresh materialized view m partition start ('2020-01-01') end ('2020-02-01') force with sync mode;
submit task nightly schedule every (interval 1 day) as insert overwrite u select * from t;
create pipe feed as insert into t select * from files('path' = 's3://a/');
create resource group batch to (user = 'ada', query_type in ('select')) with ('cpu_weight' = '2');
create storage volume lake type = s3 locations = ('s3://a/') properties ('enabled' = 'true');
grant select on all tables in database shop to role reader;
set catalog lake;
pause routine load for shop.feed;
SELECT map{1: 'a'}, row(1, 2).col1, ARRAY<INT>[1], MAP<INT, INT>{1: 2} FROM t;
ANALYZE TABLE t UPDATE HISTOGRAM ON a WITH SYNC MODE WITH 5 BUCKETS PROPERTIES ('a' = 'b');
CREATE ANALYZE FULL ALL PROPERTIES ('a' = 'b');
DROP ANALYZE 1;
CREATE MATERIALIZED VIEW m DISTRIBUTED BY HASH (a) REFRESH SCHEDULE EVERY (INTERVAL 1 DAY) PARTITION BY a AS SELECT 1;
CREATE FUNCTION f(x INT) RETURNS x + 1;
TRANSLATE TRINO SELECT 1;
GRANT USAGE ON CATALOG a, b TO EXTERNAL GROUP g;
