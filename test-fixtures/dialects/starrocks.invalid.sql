create table t (a int) partition by range (a) (start ('1') every (1));
create materialized view m refresh every (interval 1 day) as select 1;
submit task as select 1;
alter pipe feed retry;
