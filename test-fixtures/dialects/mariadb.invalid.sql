select next value ids;
select * from t for system_time as now();
insert into t values (1) returning;
create sequence ids increment by;
backup stage;
