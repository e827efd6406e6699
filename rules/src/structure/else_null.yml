explanation: |
  A `CASE` gives NULL when no arm matches, so `ELSE NULL` adds nothing.
fix_safety: |
  Safe.
examples:
  - name: ELSE NULL
    fail: |
      SELECT CASE WHEN weight > 20 THEN 'heavy' ELSE NULL END AS band FROM parcels
    fix: |
      SELECT CASE WHEN weight > 20 THEN 'heavy' END AS band FROM parcels
  - name: after a comment
    fail: |
      SELECT CASE WHEN weight > 20 THEN 'heavy' -- two to lift
      ELSE NULL END AS band FROM parcels
    fix: |
      SELECT CASE WHEN weight > 20 THEN 'heavy' -- two to lift
       END AS band FROM parcels
