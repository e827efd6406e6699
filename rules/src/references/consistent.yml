explanation: |
  In a query of one table, a mix of qualified and bare columns suggests that there is a second. A set operation is
  judged by its first `SELECT`.
options:
  single_table_references: "`qualified`, `unqualified`, or `consistent`: either, but not both in one query."
  force_enable: The rule is off in Athena, BigQuery, Hive and Redshift, where `a.b` may be a field, unless this is set.
fix_safety: |
  Safe unless the name may be something other than a column of the table: a variable, an outer query's column, one
  that a pivot makes, a name that the query also has in another role, or a word such as `USER` that has a value of its
  own.
examples:
  - name: a mix
    fail: |
      SELECT parcels.id, weight FROM parcels
    fix: |
      SELECT parcels.id, parcels.weight FROM parcels
  - name: a quoted alias
    options: { single_table_references: qualified }
    fail: |
      SELECT weight FROM parcels AS "Late Parcels"
    fix: |
      SELECT "Late Parcels".weight FROM parcels AS "Late Parcels"
  - name: unqualified
    options: { single_table_references: unqualified }
    fail: |
      SELECT parcels.weight FROM parcels
    fix: |
      SELECT weight FROM parcels
  - name: a word with a value of its own
    fail: |
      SELECT parcels.id, user FROM parcels
    unsafe_fix: |
      SELECT parcels.id, parcels.user FROM parcels
  - name: a column that may be the outer table's
    fail: |
      SELECT 1 FROM depots WHERE EXISTS (SELECT parcels.id FROM parcels WHERE capacity > 0)
  - name: an alias of the select list
    pass: |
      SELECT parcels.weight AS mass FROM parcels ORDER BY mass
  - name: a table with a dash in its name
    dialect: bigquery
    options: { force_enable: True, single_table_references: qualified }
    fail: |
      SELECT id FROM `post.live.late-parcels`
    fix: |
      SELECT `late-parcels`.id FROM `post.live.late-parcels`
  - name: a column that a pivot makes
    dialect: tsql
    pass: |
      SELECT parcels.town, [air] FROM parcels PIVOT (SUM(weight) FOR lane IN ([air])) AS totals
  - name: a CTE that may see an outer table
    fail: |
      SELECT 1 FROM depots WHERE EXISTS (WITH near AS (SELECT parcels.id, town FROM parcels) SELECT 1 FROM near)
  - name: the first SELECT after a list of rows
    dialect: postgres
    fail: |
      VALUES (1, 2) UNION ALL SELECT parcels.id, weight FROM parcels
    fix: |
      VALUES (1, 2) UNION ALL SELECT parcels.id, parcels.weight FROM parcels
