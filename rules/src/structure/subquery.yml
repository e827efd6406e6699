explanation: |
  A subquery in the middle of a join interrupts the reader. As a CTE it has a name and is read first. One that refers
  to the tables beside it is not reported.
options:
  forbid_subquery_in: "`join` reports the subqueries that are joined; `from` and `both` report all in `FROM`."
fix_safety: |
  Safe if no table in the query has the new CTE's name, the subquery depends on nothing around it, and `WITH` can
  stand there: in T-SQL the statement before must end in a semicolon. There is no fix in a recursive `WITH`, in a
  query that holds a template tag, or where a CTE has that name already.
examples:
  - name: a joined subquery
    fail: |
      SELECT depots.town, load.total
      FROM depots
      JOIN (SELECT depot_id, SUM(weight) AS total FROM parcels GROUP BY 1) AS load ON depots.id = load.depot_id
    fix: |
      WITH load AS (SELECT depot_id, SUM(weight) AS total FROM parcels GROUP BY 1)
      SELECT depots.town, load.total
      FROM depots
      JOIN load ON depots.id = load.depot_id
  - name: in a CTE, without an alias
    options: { forbid_subquery_in: both }
    fail: |
      with late as (select id from (select id from parcels))
      -- the report
      select id from late
    fix: |
      with prep_1 as (select id from parcels),
      late as (select id from prep_1)
      -- the report
      select id from late
  - name: an alias that names the columns
    fail: |
      SELECT one.n FROM depots CROSS JOIN (SELECT 1) AS one (n)
    fix: |
      WITH one (n) AS (SELECT 1)
      SELECT one.n FROM depots CROSS JOIN one
  - name: the name of a table
    fail: |
      SELECT (SELECT COUNT(*) FROM ports) FROM depots CROSS JOIN (SELECT 1) AS ports
    unsafe_fix: |
      WITH ports AS (SELECT 1)
      SELECT (SELECT COUNT(*) FROM ports) FROM depots CROSS JOIN ports
  - name: correlated
    pass: |
      SELECT 1 FROM depots JOIN LATERAL (SELECT 1 FROM parcels WHERE parcels.depot_id = depots.id) AS own ON TRUE
  - name: namespaces before the common table expressions
    dialect: tsql
    fail: |
      WITH XMLNAMESPACES (DEFAULT 'urn:depot'), late AS (SELECT 1 AS id)
      SELECT late.id FROM late CROSS JOIN (SELECT 1 AS n) AS one
    fix: |
      WITH XMLNAMESPACES (DEFAULT 'urn:depot'), late AS (SELECT 1 AS id),
      one AS (SELECT 1 AS n)
      SELECT late.id FROM late CROSS JOIN one
  - name: a query with a tag
    fail: |
      SELECT {{ 1 }} FROM parcels JOIN (SELECT id FROM depots) AS near ON parcels.depot_id = near.id
