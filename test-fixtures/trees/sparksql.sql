SELECT struct(a), struct(a AS b), c:d, :e, 1.BD FROM t LATERAL VIEW explode(xs) v AS x;
CREATE TABLE t (a MAP<STRING, ARRAY<INT>>) USING delta OPTIONS (b.c 'd');
