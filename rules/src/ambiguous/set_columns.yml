explanation: |
  The database refuses a `UNION`, `INTERSECT` or `EXCEPT` whose branches have different numbers of columns. Wildcards
  are traced through CTEs and subqueries; if one reaches a stored table, nothing is reported.
examples:
  - name: two and one
    fail: |
      SELECT id, town FROM depots UNION ALL SELECT town FROM ports
  - name: through a wildcard
    fail: |
      WITH sites AS (SELECT id, town FROM depots) SELECT * FROM sites UNION ALL SELECT town FROM ports
  - name: unknown
    pass: |
      SELECT * FROM depots UNION ALL SELECT town FROM ports
