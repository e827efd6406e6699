select next value for ids, group_concat(a limit 3), median(a) over (), column_get(extra, 'a' as int) from t;
select * from t for system_time between '2020-01-01' and now() as old offset 1 rows fetch first 2 rows with ties;
with recursive walk as (select 1 as id) cycle id restrict select * from walk limit 5 rows examined 100;
insert into t values (1) returning id, a + 1 as b;
update t for portion of stay from '2020-01-01' to '2021-01-01' set a = 1;
delete history from t before system_time now();
create or replace table t (
    id int default next value for ids,
    since timestamp(6) generated always as row start,
    until timestamp(6) generated always as row end,
    period for system_time (since, until),
    unique (id, stay without overlaps)
) page_compressed = 1 with system versioning partition by system_time interval 1 week auto;
alter online table if exists t wait 5 drop column if exists a, add index if not exists by_b (b) ignored;
create or replace sequence ids start = 10 increment by 2 nocache;
create or replace user ada identified via ed25519 using password('x') or unix_socket;
set statement max_statement_time = 1 for select 1;
execute immediate concat('select ', 1);
backup stage block_commit;
show all slaves status;
kill soft user ada;
analyze format = json select 1;
delimiter //
begin not atomic
    declare last_row row type of t;
    for i in 1..3 do select i; end for;
end//
create package tools procedure tidy(); function size() returns int; end//
delimiter ;

SELECT CURRENT_ROLE, note IS JSON OBJECT, CAST(took AS INTERVAL DAY_SECOND(2)) INTO result.a, result.b, @c FROM scans;
CREATE TABLE scans (day mariadb_schema.DATE, late INT DEFAULT took - 1) `PAGE_COMPRESSED` = 1
PARTITION BY RANGE (late) (early VALUES LESS THAN (1), rest VALUES LESS THAN MAXVALUE);
CREATE TABLE imported ENGINE = CONNECT table_type = CSV file_name = 'scans.csv';
