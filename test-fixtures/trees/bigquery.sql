SELECT STRUCT<a ARRAY<INT64>>([8 >> 1]), DATE_DIFF(a, day, DAY), f(x)[0].b FROM my-project-1.ds.t;
FROM t |> AGGREGATE COUNT(*) AS n GROUP BY a;
IF a THEN SET b = @c; ELSE RETURN; END IF;
