explanation: |
  A `*` that reaches a stored table returns other columns when the table changes, and breaks whatever reads the
  result. One that can be traced through CTEs and subqueries to lists of columns is fine.
examples:
  - name: a stored table
    fail: |
      SELECT * FROM parcels
  - name: through a CTE to a stored table
    fail: |
      WITH late AS (SELECT * FROM parcels) SELECT late.* FROM late
  - name: through a CTE to a list
    pass: |
      WITH late AS (SELECT id, weight FROM parcels) SELECT * FROM late
  - name: not in the result
    pass: |
      SELECT id FROM (SELECT * FROM parcels) AS everything
