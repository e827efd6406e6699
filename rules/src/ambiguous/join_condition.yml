explanation: |
  A join without `ON` or `USING` pairs every row with every row. If that is meant, `CROSS JOIN` says so. A query with
  a `WHERE` is left to CV12, and joins with `UNNEST` are left alone.
examples:
  - name: no condition
    fail: |
      SELECT 1 FROM parcels JOIN depots
  - name: a cross join
    pass: |
      SELECT 1 FROM parcels CROSS JOIN depots
  - name: a condition in WHERE
    pass: |
      SELECT 1 FROM parcels JOIN depots WHERE parcels.depot_id = depots.id
