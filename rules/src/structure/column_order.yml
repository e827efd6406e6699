explanation: |
  With wildcards first, then plain columns and casts, then calculations, a select list is quicker to scan. Lists whose
  order is given by an `INSERT`, a set operation or a list of column names are not reported.
fix_safety: |
  Safe only in a CTE or subquery whose columns are all read by name. Anywhere else it changes the order of a result.
  There is no fix where `GROUP BY` or `ORDER BY` uses positions, or a comment would be parted from its item.
examples:
  - name: a result
    fail: |
      SELECT weight * 2 AS doubled, id FROM parcels
    unsafe_fix: |
      SELECT id, weight * 2 AS doubled FROM parcels
  - name: a CTE that is read by name
    fail: |
      WITH sized AS (SELECT weight * 2 AS doubled, id FROM parcels) SELECT doubled, id FROM sized
    fix: |
      WITH sized AS (SELECT id, weight * 2 AS doubled FROM parcels) SELECT doubled, id FROM sized
  - name: a CTE that is read with a wildcard
    fail: |
      WITH sized AS (SELECT weight * 2 AS doubled, id FROM parcels) SELECT * FROM sized
    unsafe_fix: |
      WITH sized AS (SELECT id, weight * 2 AS doubled FROM parcels) SELECT * FROM sized
  - name: positions
    fail: |
      SELECT COUNT(*) AS total, depot FROM parcels GROUP BY 2
  - name: a comment
    fail: |
      SELECT
          weight * 2 AS doubled, -- for the return trip
          id
      FROM parcels
  - name: an INSERT
    pass: |
      INSERT INTO sizes SELECT weight * 2, id FROM parcels
  - name: a number with a sign
    pass: |
      SELECT id, weight * 2 AS fee, -1 AS lane FROM parcels
