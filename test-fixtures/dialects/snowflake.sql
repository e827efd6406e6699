!set variable_substitution=true
use database shop_&env;
select * from &{target}_orders;

-- Queries
select top 5 o.* exclude (secret, salt) rename id as order_id from orders as o qualify row_number() over (order by id) = 1;
select * ilike '%id%' replace (id + 1 as id) from orders limit null offset 3;
select payload:items[0]."Unit Price"::number(10, 2), parse_json(raw):a.b, tags['x'], t.$1, $limit, :since from t;
select f.value:name::string from orders, lateral flatten(input => items, outer => true) as f, table(split_to_table(a, ','));
select {'a': 1, 'b': [1, 2]}, {*}, object_construct(* exclude id), cast(v as object(a int not null, b array(varchar)));
select v::vector(float, 3), m::map(varchar, int), try_cast(a as timestamp_ntz(9)), a collate 'en-ci' from t;
select datediff(day, a, b), date_trunc('month', a), last_day(a, week), a + interval '1 day, 2 hours' from t;
select filter(xs, x int -> x > 0), reduce(xs, 0, (sum, x) -> sum + x), classifier!predict(input_data => x) from t;
select listagg(distinct a, ',') within group (order by a), nth_value(a, 2) from last ignore nulls over (order by b) from t;
select a from t where a ilike any ('x%', 'y%') escape '^' and b not regexp 'z' and c = d (+) group by all;
select a from t group by rollup (a, b), grouping sets ((a), ()) union all by name select a from u order by 1 fetch 3;
select * from (values (1, 'a'), (2, 'b')) as v (n, s) inner directed join identifier($name) using (n);
select * from orders at (offset => -60) as o sample block (10) seed (1);
select * from orders changes (information => default) at (stream => 's') end (offset => 0);
select * from trades as t asof join quotes as q match_condition (t.at >= q.at) on t.symbol = q.symbol;
select * from sales pivot (sum(amount) for month in (any order by month) default on null (0)) as p;
select * from sales unpivot include nulls (amount for month in (jan as january, feb));
select connect_by_root name from staff start with boss is null connect by boss = prior id;
select * from ticks match_recognize (
    partition by symbol order by at measures final last(price) as low all rows per match omit empty matches
    after match skip to last up pattern (^ down+ (flat | up){2,} {- noise* -} $) define down as price < lag(price)
);
select * from semantic_view(sales metrics orders.total dimensions customer.* where customer.region = 'EU');
select $1, metadata$filename from @landing/2024/ (file_format => 'csv', pattern => '.*') as files;
show tables ->> select "name" from $1;

-- Rows
insert overwrite into t (a) select 1;
insert first when a > 1 then into big into log values (a) else into small select a from t;
update t set a = default from u where t.id = u.id;
delete from t using u, (select 1 as id) as v where t.id = u.id;
merge into t using u on t.id = u.id when matched then update all by name when not matched then insert (id) values (u.id);
truncate table if exists t;

-- Tables and views
create or replace transient table t (
    id int autoincrement start 1 increment 1 order primary key rely,
    email varchar with masking policy hide using (email, id) with tag (pii = 'yes') comment 'contact',
    doubled int as (id * 2),
    constraint owner foreign key (id) references users (id) on delete cascade not enforced
) cluster by (id) change_tracking = true with row access policy tenants on (id) comment = 'orders';
create dynamic table d target_lag = downstream warehouse = etl refresh_mode = incremental as select 1;
create table copy_of_t clone t before (statement => 'abc') copy grants;
create external table e (day date as (value:day::date)) partition by (day) location = @lake file_format = (type = parquet);
alter table t add column if not exists a int default 0, b text;
alter table t alter (column a drop not null, b set data type varchar(9));
alter table t add search optimization on equality(a), substring(v:name);
alter table t add data metric function core.null_count on (a);
alter dynamic table d set target_lag = '5 minutes' warehouse = etl;
create secure view v (a comment 'first') copy grants as select 1;
create semantic view s tables (o as orders primary key (id)) metrics (o.total as sum(amount) with synonyms ('sales'));
alter materialized view m suspend recluster;

-- Other objects
create warehouse if not exists etl with warehouse_size = xsmall auto_suspend = 60;
alter warehouse resume if suspended;
create storage integration lake type = external_stage storage_allowed_locations = ('s3://a/', 's3://b/');
create resource monitor cap with credit_quota = 10 triggers on 90 percent do notify on 100 percent do suspend;
create failover group main object_types = roles, resource monitors allowed_accounts = acme.west;
create service api in compute pool small from specification $$spec: {}$$ min_instances = 1;
create masking policy hide as (value string) returns string -> iff(is_role_in_session('HR'), value, '***');
alter row access policy tenants set body -> true;
alter tag pii add allowed_values 'yes', 'no';
create stream changed on table t append_only = true;
create task nightly warehouse = etl after load, clean when system$stream_has_data('changed') as call refresh_all();
create alert late schedule = '1 minute' if (exists (select 1)) then insert into log values (1);
create user ada password = 'secret' default_role = analyst;
alter user ada set authentication policy strict_login;
create sequence ids start with 10 increment by 5 noorder;
create schema if not exists raw with managed access;
comment on function add_one(int) is 'adds one';
drop compute pool if exists small;
undrop dynamic table d;
grant select, insert on future tables in schema raw to database role shop.reader with grant option;
revoke create masking policy on schema raw from role analyst cascade;

-- Files
create stage lake url = 's3://a/' credentials = (aws_key_id = 'a' aws_secret_key = 'b') directory = (enable = true);
create file format csv_in type = csv, skip_header = 1, null_if = ('', 'NULL');
create pipe feed auto_ingest = true as copy into t from @lake on_error = skip_file_3;
copy into @lake/out from (select * from t) partition by (day) header = true;
put file:///tmp/orders.csv @~/staged auto_compress = false;
ls @%t pattern = '.*';

-- Routines and scripting
create function add_one(n int default 0) returns int language python runtime_version = '3.12' handler = 'f' as $$...$$;
alter procedure refresh_all() execute as restricted caller;
create procedure refresh_all() returns table () language sql as
declare
    total int default 0;
    pending cursor for select id from t;
    too_many exception (-20001, 'Too many');
begin
    let found resultset := (select 1);
    for item in pending do
        total := total + item.id;
        if (total > 9) then raise too_many; elseif (total < 0) then break; else continue; end if;
    end for;
    while (total > 0) do total := total - 1; end while;
    repeat null; until (true) end repeat;
    case total when 1 then open pending; else fetch pending into total; end case;
    select count(*) into :total from t;
    return table(found);
exception
    when too_many or statement_error then rollback;
    when other then raise;
end;

-- The session
set (low, high) = (1, 2);
alter session set timezone = 'UTC', week_start = 1;
begin transaction name load;
execute immediate 'select ?' using (low);
show terse dynamic tables like 'd%' in schema raw starts with 'd' limit 5 from 'a';
describe table t type = stage;
explain using json select 1;

ALTER ACCOUNT SET statement_timeout_in_seconds = DEFAULT;
ALTER TABLE t MODIFY COLUMN a UNSET TAG x, y, COLUMN b UNSET TAG x;
CALL IDENTIFIER($name)('a');
CALL m ! FORECAST(FORECASTING_PERIODS => 3);
COPY INTO t (a) FROM (SELECT $1 FROM @s/a.csv t) FILE_FORMAT = (FORMAT_NAME = f)
    PATTERN = '.*' ON_ERROR = SKIP_FILE_10% FILES = ('a');
CREATE OR ALTER VERSIONED SCHEMA code;
CREATE OR REPLACE PROCEDURE IDENTIFIER('a.b')(x int) RETURNS int LANGUAGE SQL AS $$ $$;
CREATE PROCEDURE p() RETURNS int LANGUAGE PYTHON IMPORTS = ('a'), PACKAGES = ('b') HANDLER = 'x';
CREATE SNOWFLAKE.ML.FORECAST m (INPUT_DATA => TABLE(v), TIMESTAMP_COLNAME => 'a');
CREATE STREAM s ON DIRECTORY(@docs);
CREATE TABLE ${db}.s.t (a int);
CREATE TABLE <% db %>.raw.t_<%suffix%> (a int);
CREATE TABLE t (a int) COMMENT 'a';
CREATE TABLE t IF NOT EXISTS (a int);
DELETE FROM t USING a JOIN b ON a.x = b.x WHERE true;
DROP SNOWFLAKE.ML.FORECAST IF EXISTS m;
EXECUTE SERVICE IN COMPUTE POOL p FROM @s SPEC = 'a' NAME = j;
GRANT USAGE ON SCHEMA s TO SHARE IN APPLICATION PACKAGE p;
MERGE INTO t USING TABLE(f(1)) s ON true WHEN MATCHED THEN DELETE;
MERGE INTO t USING a JOIN b ON a.x = b.x ON true WHEN MATCHED THEN DELETE;
SELECT a FROM t QUALIFY row_number() OVER (PARTITION BY (a), b ORDER BY a) = 1 ORDER BY ALL LIMIT '' OFFSET '';
SELECT a ILIKE ANY ('a', 'b') ESCAPE '^', a NOT IN (1), a IS NOT DISTINCT FROM b, a = ANY (SELECT 1),
    a NOT RLIKE 'x', 1. , x'00', $$a$$, a IN (), a != b FROM t;
SELECT build_scoped_file_url(@docs, relative_path), get_presigned_url(@d.s.docs, 'a') FROM DIRECTORY(@docs);
SHOW SNOWFLAKE.ML.FORECAST;
USE ROLE <% ctx.env.admin_role %>;
CREATE COMPUTE POOL small MIN_NODES = 1 MAX_NODES = 2 INSTANCE_FAMILY = CPU_X64_XS;
CREATE MANAGED ACCOUNT guest ADMIN_NAME = host, TYPE = READER;
ALTER SESSION POLICY IF EXISTS p1 UNSET SESSION_IDLE_TIMEOUT_MINS SESSION_UI_IDLE_TIMEOUT_MINS;
CREATE SEQUENCE s1 START = 1, INCREMENT = 1;
DROP TABLE a, b;
GRANT ROLE r1 TO USER u1 WITH ADMIN OPTION GRANTED BY CURRENT_USER;
GRANT CREATE PROVISIONED THROUGHPUT ON ACCOUNT TO ROLE r;
GRANT SNOWFLAKE.CORE.BUDGET ROLE b1!ADMIN TO ROLE r;
SELECT {fn CONVERT(1, SQL_DOUBLE)}, {d '2020-01-01'};
SELECT a FROM t1 LEFT JOIN t2 USING (t1.a);
SELECT left, right, a.left FROM t a;
CREATE TABLE t1 (a INT REFERENCES t2 (a) MATCH FULL ON DELETE CASCADE ON UPDATE SET NULL NOT ENFORCED, b INT WITH CONTACT (STEWARD = c));
UPDATE t1 u FROM (SELECT 1 AS n) b SET a = b.n WHERE u.k = 1;
SHOW TABLES IN ACCOUNT STARTS WITH 'a';
SHOW TABLES IN DATABASE LIMIT 1;
SHOW SERVICES EXCLUDE JOBS IN COMPUTE POOL p;
SHOW GRANTS TO SNOWFLAKE.CORE.BUDGET ROLE b!ADMIN;
SHOW EXPORTED KEYS IN TABLE t;
SHOW SEMANTIC DIMENSIONS IN sv FOR METRIC m;
UNDROP SNAPSHOT s RENAME TO s2;
UNDROP TABLE IDENTIFIER(408578);
CREATE TYPE age AS NUMBER(3, 0) COMMENT = 'c';
DROP TYPE IF EXISTS age;
ALTER SERVICE s RESTORE VOLUME "v" INSTANCES 0, 2 FROM SNAPSHOT sn;
ALTER DATASET ds ADD VERSION 'v1' FROM (SELECT 1) PARTITION BY a COMMENT = 'c';
ALTER DATASET ds DROP VERSION 'v1';
ALTER MODEL m MODIFY VERSION v1 SET COMMENT = 'c';
ALTER MODEL m ADD VERSION v2 FROM MODEL m2 VERSION v1;
ALTER MODEL m VERSION v1 SET ALIAS = prod;
CREATE MODEL m WITH VERSION v1 FROM MODEL m2 VERSION v3;
WITH m AS MODEL my_model VERSION v1 SELECT m!predict(a) FROM t;
ALTER APPLICATION PACKAGE p MODIFY RELEASE CHANNEL default ADD VERSION v1;
ALTER APPLICATION PACKAGE p MODIFY RELEASE CHANNEL alpha SET DEFAULT RELEASE DIRECTIVE VERSION = v1 PATCH = 0;
ALTER APPLICATION PACKAGE p UNSET RELEASE DIRECTIVE d1;
ALTER APPLICATION a SET SHARED TELEMETRY EVENTS ('SNOWFLAKE$ALL');
ALTER APPLICATION a UNSET REFERENCES ('r');
CREATE APPLICATION a FROM APPLICATION PACKAGE p USING RELEASE CHANNEL qa;
CREATE SERVICE s IN COMPUTE POOL p FROM @st SPECIFICATION_TEMPLATE_FILE = 'a.yaml' USING (k => 'v', n => 1) MIN_INSTANCES = 1;
ALTER DATABASE d UPDATE LINKED_CATALOG ADD ('a') TO ALLOWED_NAMESPACES;
ALTER TABLE t ADD CONSTRAINT a PRIMARY KEY (x), CONSTRAINT b UNIQUE (y);
ALTER TABLE t ADD COLUMN a INT, ADD COLUMN b INT;
ALTER TABLE t ALTER COLUMN a SET DATA TYPE VARCHAR(10), ALTER COLUMN b DROP NOT NULL;
ALTER TABLE t ALTER COLUMN a SET DEFAULT 1;
ALTER TABLE t DROP CONSTRAINT a, b;
ALTER TABLE t MODIFY COLUMN a SET CONTACT STEWARD = c;
ALTER ICEBERG TABLE t ALTER COLUMN a SET DATA TYPE OBJECT(b INT) RENAME FIELDS;
ALTER FAILOVER GROUP g SUSPEND IMMEDIATE;
ALTER COMPUTE POOL p STOP ALL OF TYPE NOTEBOOK, USER;
ALTER TAG t SET ALLOWED_VALUES 'a', 'b' PROPAGATE = ON_DEPENDENCY;
ALTER ORGANIZATION ACCOUNT SET RESOURCE_MONITOR = m;
CREATE SEMANTIC VIEW v TABLES (o AS d.s.o PRIMARY KEY (k) WITH SYNONYMS ('x')) RELATIONSHIPS (o (c, ASOF d) REFERENCES c (k, ASOF e)) DIMENSIONS (o.d AS d WITH CORTEX SEARCH SERVICE s USING c) METRICS (o.m NON ADDITIVE BY (o.d DESC) AS SUM(a), o.w AS SUM(o.m) OVER (PARTITION BY EXCLUDING o.d ORDER BY o.d));
DESC AVAILABLE LISTING l;
SELECT * FROM t1 ASOF JOIN t2 offset MATCH_CONDITION (a > b);
CREATE OR REPLACE VIEW v (a COMMENT 'x' WITH MASKING POLICY p) COPY GRANTS AS SELECT 1;
SELECT d + INTERVAL '1 day' * 2, INTERVAL '1-2' YEAR TO MONTH, a::INTERVAL DAY(3) TO SECOND(6), DATE '2020-01-01', TIME '10:00' FROM t;
SELECT MIN_BY(a, b, 2), PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY a) OVER (), CONDITIONAL_TRUE_EVENT(a) OVER (ORDER BY b), SEARCH((a, b), 'x', ANALYZER => 'y'), SEARCH(t.*, 'x'), SEARCH((* EXCLUDE a), 'x') FROM t;
SELECT a FROM t UNION ALL WITH c AS (SELECT 1) SELECT * FROM c;
WITH RECURSIVE c (n) AS (SELECT 1), RECURSIVE d AS (SELECT 2) SELECT 1;
ALTER TABLE t DROP (a, b);
ALTER ACCOUNT SET FEATURE POLICY p FOR ALL APPLICATIONS FORCE;
ALTER ACCOUNT SET AUTHENTICATION POLICY p FOR ALL SERVICE USERS;
GRANT APPLY ROW ACCESS POLICY, CREATE SNOWFLAKE.ML.FORECAST, CREATE CORTEX SEARCH SERVICE, READ UNREDACTED ERROR TABLE ON SCHEMA s TO ROLE r;
GRANT USE AI FUNCTIONS ON ACCOUNT TO ROLE r;
CREATE SNOWFLAKE INTELLIGENCE si;
ALTER SNOWFLAKE INTELLIGENCE si ADD AGENT a;
CREATE ONLINE FEATURE TABLE f PRIMARY KEY (a) TARGET_LAG = '1 m' WAREHOUSE = w FROM s;
BEGIN LET s VARCHAR := (SELECT 1); IF (NOT EXISTS (SELECT 1)) THEN CALL p(:s); ELSE NULL; END IF; SYSTEM$LOG_INFO('a'); RETURN (SELECT 1); END;
