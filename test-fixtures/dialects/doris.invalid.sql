create table t (a int) distributed hash (a);
create table t (a array<int) duplicate key (a);
create table t (a int) properties ('a' 'b');
load label a (data infile ('a') into t);
refresh materialized m;
