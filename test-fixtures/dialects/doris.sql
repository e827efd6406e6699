select * except (secret), array_map(x -> x + 1, [1, 2]), tags['a'], id >> 2 from t tablet (1) where body match_any 'a b';
select * from t left semi join [broadcast] u on t.id = u.id;
select item from t lateral view explode(items) exploded as item;
select * from s3('uri' = 's3://a/b') into outfile 's3://a/c' format as csv properties ('a' = 'b');
insert overwrite table t partition (*) with label nightly select * from u;
delete from t partition p1 where id = 1;
create table t (
    day date not null,
    tags map<string, array<int>>,
    hits bigint sum default '0' comment 'hits',
    index by_day (day) using inverted properties ('parser' = 'english')
) engine = olap aggregate key (day)
partition by range (day) (
    partition p1 values [('2020-01-01'), ('2021-01-01')),
    from ('2021-01-01') to ('2022-01-01') interval 1 month
)
distributed by hash (day) buckets auto properties ('replication_num' = '1');
alter table t add partition p9 values less than ('2030-01-01') distributed by random buckets 4;
alter table t add rollup daily (day, hits);
create materialized view m build deferred refresh auto on schedule every 1 hour as select 1;
refresh materialized view m complete;
load label shop.first (data infile ('s3://a/*') into table t columns terminated by ',' (a, b) set (c = a + b)) with s3 ('a' = 'b');
create routine load feed on t columns (a, b = a + 1), where a > 0 from kafka ('kafka_topic' = 'a');
export table t to 's3://a/' with s3 ('a' = 'b');
backup snapshot shop.monday to vault on (t partition (p1));
create job tidy on schedule every 1 day do delete from t where id < 0;
create catalog lake properties ('type' = 'hms');
create alias function masked(int) with parameter (id) as concat(left(id, 3), '*');
grant select_priv on lake.*.* to role 'reader';
alter system add backend 'a:9050', 'b:9050';
admin set frontend config ('a' = 'b');
show partitions from t where partitionname = 'p1' order by 1 limit 3;
BEGIN WITH LABEL l;
ALTER LOAD FOR d.l PROPERTIES ('priority' = 'HIGH');
ADD SQLBLACKLIST "select 1";
USE c.d@grp;
SELECT * FROM t@incr('a' = 'b'), t$snapshots, u@branch(b1);
SELECT AES_ENCRYPT('a', KEY db.k);
GRANT USAGE_PRIV ON COMPUTE GROUP 'g' TO 'j'@'%';
WARM UP COMPUTE GROUP a WITH TABLE t PARTITION p AND TABLE u;
INSTALL PLUGIN FROM "/p.zip" PROPERTIES ("a" = "b");
ALTER TABLE t CREATE BRANCH b AS OF VERSION 1 RETAIN 3 DAYS;
ALTER TABLE t MODIFY COLUMN a SET STATS ('a' = 'b');
ALTER COLOCATE GROUP d.g SET ("a" = "b");
COPY INTO t FROM @s('a') PROPERTIES ('a' = 'b');
CREATE TABLE IF NOT EXISTS t (a BIGINT NOT NULL, d DATETIME(3) DEFAULT CURRENT_TIMESTAMP(3) ON UPDATE CURRENT_TIMESTAMP(3), b BITMAP BITMAP_UNION, s STRUCT<a INT>, m MAP<STRING, ARRAY<INT>>,) ENGINE = OLAP UNIQUE KEY (a) DISTRIBUTED BY HASH (a) BUCKETS 1 PROPERTIES ("a" = "b",);
