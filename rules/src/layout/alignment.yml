explanation: |
  Lines up what `align` in `[sqllint:layout]` lists: any of `as`, `then`, `=` and `types`. It takes two or more
  siblings, each on a line of its own. If padding would take a line past `max_line_length`, the group has none.
  [styles.md](styles.md) has the details.
fix_safety: Always safe.
examples:
  - name: aliases
    config: &all |
      [sqllint:layout]
      align = as, then, =, types
    fail: |
      SELECT
          id AS order_id,
          sum(total) AS revenue
      FROM orders
    fix: |
      SELECT
          id         AS order_id,
          sum(total) AS revenue
      FROM orders
  - name: assignments, ON and HAVING
    config: *all
    fail: |
      UPDATE orders
      SET
          status = 'paid',
          id = 1;
      SELECT 1
      FROM a
      JOIN b
          ON a.id = b.id
          AND a.k = b.k
      HAVING
          min(x) = 1
          OR max(y) >= 2
          OR z = 3;
    fix: |
      UPDATE orders
      SET
          status = 'paid',
          id     = 1;
      SELECT 1
      FROM a
      JOIN b
          ON a.id = b.id
          AND a.k = b.k
      HAVING
          min(x) = 1
          OR max(y) >= 2
          OR z   = 3;
  - name: an upsert
    dialect: postgres
    config: *all
    fail: |
      INSERT INTO t VALUES (1, 2)
      ON CONFLICT (id) DO UPDATE SET
          n = 1,
          total = 2
      WHERE t.n = 0
    fix: |
      INSERT INTO t VALUES (1, 2)
      ON CONFLICT (id) DO UPDATE SET
          n     = 1,
          total = 2
      WHERE t.n = 0
  - name: items that share a line or span lines take no part
    config: *all
    fail: |
      SELECT
          a     AS x, b AS y,
          f(
              c
          )     AS z,
          total AS w
    fix: |
      SELECT
          a AS x, b AS y,
          f(
              c
          ) AS z,
          total AS w
  - name: one WHEN has nothing to line up with
    config: *all
    pass: |
      SELECT
          CASE
              WHEN paid THEN 1
              ELSE 0
          END
  - name: tags count as they are written
    config: *all
    fail: |
      SELECT
          {{ "id" }} AS a,
          b AS c
    fix: |
      SELECT
          {{ "id" }} AS a,
          b          AS c
