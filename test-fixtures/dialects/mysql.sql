/*!40101 SET NAMES utf8mb4 */;
source schema.sql
use shop
select 1\G

-- Queries
select sql_no_cache distinct a div 2, b mod 3, !c, binary d, e <=> null, @n := @n + 1, @@session.time_zone, @'odd name' from dual;
select _utf8mb4'a' collate utf8mb4_bin, x'4F', 0b101, n'b' "c", doc->>'$.a', 1 member of (doc), a sounds like b from t;
select convert(a using utf8mb4), cast(a as char(3) character set ascii), cast(a as unsigned), char(77 using utf8mb4) from t;
select group_concat(distinct a order by b separator ';'), now() - interval 1 + 1 day_hour, if(a, 1, 2) from t group by a with rollup;
select * from t where match (title, body) against ('+a -b' in boolean mode) limit 5, 10 for update of t skip locked;
select * from t partition (p0) as a force index for join (primary, by_day) straight_join u on a.id = u.id cross join v on true;
select * from json_table(doc, '$[*]' columns (n for ordinality, a int path '$.a' default '0' on empty)) as j;
select a, b into @a, @b from t;
select $total, utc_date from t;
select * from t into outfile '/tmp/t.csv' fields terminated by ',' optionally enclosed by '"' lines terminated by '\n';
table t union values row(1, 2) order by 1;

-- Rows
insert ignore t (a, b) values (1, default) on duplicate key update a = if(values(a) > a, values(a), a);
insert into t set a = 1 as fresh on duplicate key update a = fresh.a;
insert into t select * from u join v on duplicate key update a = 1;
replace into t () values ();
update t join u using (id) set t.a = u.a where u.b;
delete t, u.* from t join u on t.id = u.id;
load data local infile 'a.csv' into table t ignore 1 lines (a, @b) set b = @b * 2, c = default;
handler t read by_day >= (1) limit 2;

-- Tables
create table if not exists `t` (
    id bigint unsigned not null auto_increment,
    kind enum('a', 'b') character set latin1 default 'a' comment 'kind',
    flags set('x', 'y'),
    changed datetime(6) default current_timestamp(6) on update current_timestamp(6),
    total decimal(9, 2) generated always as (id * 2) stored invisible,
    primary key (id),
    unique key by_kind (kind(1) desc, (id + 1)) using btree,
    constraint owner foreign key (id) references users (id) on delete set null,
    check (id > 0) not enforced
) engine=InnoDB auto_increment=7 default charset=utf8mb4 collate=utf8mb4_bin
partition by range columns (id) (partition low values less than (10) engine = InnoDB, partition high values less than maxvalue);
alter table t add column a int after id, change b c text first, drop foreign key owner, algorithm = instant;
alter table t reorganize partition high into (partition mid values less than (20));
create fulltext index words on t (body) with parser ngram lock = none;
create or replace algorithm = merge definer = root@localhost sql security invoker view v as select 1 with check option;
rename table a to b, c to d;
lock tables t write, u as v read local;
unlock tables;

-- Stored programs
delimiter $$
create definer = 'app'@'%' procedure drain(in batch int, out done bool) modifies sql data
main: begin
    declare a, b int default 0;
    declare duplicate condition for sqlstate '23000';
    declare pending cursor for select id from t;
    declare continue handler for not found, duplicate set done = true;
    open pending;
    source: loop
        fetch pending into a;
        if done then leave source; elseif a < 0 then iterate source; end if;
    end loop source;
    case a when 1 then signal sqlstate '45000' set message_text = 'no'; else begin end; end case;
    repeat set a = a - 1; until a < 0 end repeat;
    get stacked diagnostics condition 1 @text = message_text;
end main$$
create trigger stamp before insert on t for each row set new.changed = now()$$
delimiter ;
create function twice(n int) returns int deterministic return n * 2;
create function half(n int) returns int language javascript as $js$ return n / 2; $js$;
create event purge_log on schedule every 1 day starts now() on completion preserve do delete from log;

-- Accounts, the session and the server
create user if not exists ada@'10.%' identified with caching_sha2_password by 'x' require ssl password expire never;
alter user user() identified by random password retain current password;
grant select (a), backup_admin on shop.* to ada@db.example.com with grant option;
revoke all privileges, grant option from ada;
set global max_connections = 10, @a = 1 + 1, names utf8mb4, autocommit = on;
start transaction with consistent snapshot, read only;
xa commit 'a', 'b' one phase;
prepare step from @text;
explain analyze format = tree select 1;
show full columns from t in shop like 'a%';
show count(*) warnings;
create tablespace big add datafile 'big.ibd' autoextend_size = 4M engine = InnoDB;
create resource group batch type = user vcpu = 2-3, 5 thread_priority = 10;
analyze table t update histogram on a with 8 buckets;
flush tables t for export;
install plugin audit soname 'audit.so';
change replication source to source_host = 'a', source_auto_position = 1 for channel 'west';
start replica sql_thread until sql_after_mts_gaps;

-- What mysqldump writes
create database /*!32312 IF NOT EXISTS*/ `shop` /*!40100 DEFAULT CHARACTER SET utf8mb4 */;
/*!40000 ALTER TABLE `t` DISABLE KEYS */;
insert into `t` values (1,_binary 'a\0',0x1F,'it\'s'),(-2,NULL,'','');
set @@GLOBAL.GTID_PURGED=/*!80000 '+'*/ 'a:1';
DELIMITER ;;
/*!50003 CREATE*/ /*!50003 TRIGGER `stamp` BEFORE INSERT ON `t` FOR EACH ROW BEGIN SET NEW.id = 1; END */;;
CREATE DEFINER=`root`@`localhost` PROCEDURE `ping`() BEGIN SELECT 1; END ;;
DELIMITER ;

---------
SELECT 1;
--comment
SELECT 1;
ALTER IGNORE TABLE t ADD UNIQUE (a);
CREATE TABLE ${prefix}users (a int);
CREATE TABLE t (date date, time time, timestamp timestamp, text text, status int, value int, year year(4),
    password char(3), comment text, end int, offset int, type int, language int, position int, user int, action int,
    data blob, groups int, system int, member int, 2fa int, full int) ENGINE InnoDB CHARACTER SET = utf8mb4,
    COLLATE = utf8mb4_bin;
CREATE TABLE t (id int(11) unsigned zerofill NOT NULL auto_increment, rank int, `a` enum('a','b')
    character set utf8 collate utf8_bin default 'a', b set('x'), c double(5,2) default '0.00', d bit(1)
    default b'0', e timestamp(6) null default current_timestamp(6) on update current_timestamp(6), f text binary,
    g long varchar, h decimal(3,1) default -1.0, PRIMARY KEY USING BTREE (id), UNIQUE a (a(10) DESC), KEY (b),
    FULLTEXT KEY f (f)) TYPE=MyISAM DEFAULT CHARSET=utf8 COMMENT="x" AUTO_INCREMENT=5;
LOAD DATA LOCAL INFILE 'a' INTO TABLE t CHARACTER SET 'utf8' FIELDS TERMINATED BY ',' OPTIONALLY ENCLOSED BY '"' LINES TERMINATED BY '\n' IGNORE 1 LINES (a,
    @b) SET c = @b;
SELECT 1 FROM DUAL WHERE NOT EXISTS (SELECT 1) LIMIT 1 PROCEDURE ANALYSE();
SELECT @a := @a + 1 AS n, @@global.x, @@session.`y`, @`a b`, a 'x', b "y", !a, a && b, a || b, a <=> b, a DIV 2,
    -a, ~a, BINARY a = b, a COLLATE utf8_bin FROM t, (SELECT @a := 0) i;
SELECT CAST(a AS UNSIGNED), CAST(a AS CHAR(3) CHARACTER SET utf8), CAST(a AS SIGNED INTEGER),
    CAST(a AS BINARY(3)), CONVERT(a USING utf8), CONVERT(a, DECIMAL(3, 1)), CAST(a AS CHAR CHARSET binary),
    CONVERT(a USING 'utf8'), WEIGHT_STRING(a AS CHAR(3));

SELECT id FROM parcels WHERE MATCH label, note AGAINST ('glass') QUALIFY ROW_NUMBER() OVER () = 1;
LOAD DATA FROM S3 PREFIX 's3://depot/scans' INTO TABLE scans;
CREATE TABLE labels (body NCHAR VARCHAR(9), FOREIGN KEY (body) REFERENCES texts (body(9))) DEFAULT CHAR SET = utf8;
ALTER TABLE scans REPAIR PARTITION LOCAL may USE_FRM QUICK;
GRANT SYSTEM_USER, 'BACKUP_ADMIN', LOAD FROM S3 ON *.* TO clerk @localhost;
