explanation: |
  In `ORDER BY a, b DESC` the direction applies to `b` alone, though it reads as if it covered both.
fix_safety: |
  Safe.
examples:
  - name: one direction for two columns
    fail: |
      SELECT id FROM parcels ORDER BY depot, weight DESC
    fix: |
      SELECT id FROM parcels ORDER BY depot ASC, weight DESC
  - name: before NULLS
    fail: |
      SELECT id FROM parcels ORDER BY depot DESC, weight NULLS LAST
    fix: |
      SELECT id FROM parcels ORDER BY depot DESC, weight ASC NULLS LAST
  - name: no directions
    pass: |
      SELECT id FROM parcels ORDER BY depot, weight
