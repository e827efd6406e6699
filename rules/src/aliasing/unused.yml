explanation: |
  An alias that qualifies no column is one more name to keep in mind. Aliases that the database insists on, such as
  those of subqueries and of self-joins, are not reported.
options:
  alias_case_check: |
    How an alias is compared with a qualifier: as the `dialect` does, `case_insensitive`, `case_sensitive`, or with
    quoted names as they are and others in capitals (`quoted_cs_naked_upper`) or lower case (`quoted_cs_naked_lower`).
fix_safety: |
  Safe if the alias is written nowhere else in the query, not even in a hint, renames no columns, names no element
  under `FOR XML AUTO`, and the table's own name clashes with no other.
examples:
  - name: unused
    fail: |
      SELECT weight FROM parcels AS p
    fix: |
      SELECT weight FROM parcels
  - name: used in a subquery
    pass: |
      SELECT 1 FROM parcels AS p WHERE EXISTS (SELECT 1 FROM depots WHERE depots.id = P.depot_id)
  - name: hidden by a subquery's alias
    fail: |
      SELECT 1 FROM parcels AS p WHERE EXISTS (SELECT p.id FROM ports AS p)
    unsafe_fix: |
      SELECT 1 FROM parcels WHERE EXISTS (SELECT p.id FROM ports AS p)
  - name: used in a hint
    fail: |
      SELECT /*+ FULL(p) */ weight FROM parcels AS p
    unsafe_fix: |
      SELECT /*+ FULL(p) */ weight FROM parcels
  - name: in another case
    options: { alias_case_check: case_sensitive }
    fail: |
      SELECT P.weight FROM parcels AS p
    unsafe_fix: |
      SELECT P.weight FROM parcels
  - name: a row
    dialect: postgres
    pass: |
      SELECT TO_JSON(p) FROM parcels AS p
  - name: the table's own name, which one pair of quotes holds with its dataset
    dialect: bigquery
    fail: |
      SELECT id FROM `depot.parcels` AS parcels
    fix: |
      SELECT id FROM `depot.parcels`
  - name: a subquery and a self-join
    pass: |
      SELECT 1 FROM (SELECT 1) AS one, parcels AS a, parcels AS b
  - name: rows that need no name
    dialect: duckdb
    fail: |
      SELECT 1 FROM (VALUES (1), (2)) AS lanes
    unsafe_fix: |
      SELECT 1 FROM (VALUES (1), (2))
  - name: after a comment
    fail: |
      SELECT id FROM parcels /* all */ AS p WHERE weight > 2
    fix: |
      SELECT id FROM parcels /* all */ WHERE weight > 2
