explanation: |
  `GROUP BY` already gives one row for each group, so `DISTINCT` beside it either does nothing or hides that the
  grouping is wrong.
examples:
  - name: both
    fail: |
      SELECT DISTINCT depot FROM parcels GROUP BY depot
  - name: one of them
    pass: |
      SELECT DISTINCT depot FROM parcels
  - name: DISTINCT ON picks among the groups
    dialect: postgres
    pass: |
      SELECT DISTINCT ON (depot) depot, kind FROM parcels GROUP BY depot, kind
