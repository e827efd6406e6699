explanation: |
  `DISTINCT(a), b` looks as if only `a` were made distinct. It applies to the whole row, with brackets or without.
fix_safety: |
  Safe, except after a modifier of several words, or where the brackets make a row of several values.
examples:
  - name: like a function
    fail: |
      SELECT DISTINCT(depot), kind FROM parcels
    fix: |
      SELECT DISTINCT depot, kind FROM parcels
  - name: brackets that are needed
    fail: |
      SELECT DISTINCT(weight + 1) * 2 FROM parcels
    fix: |
      SELECT DISTINCT (weight + 1) * 2 FROM parcels
  - name: in an aggregate
    fail: |
      SELECT COUNT(DISTINCT(depot)) FROM parcels
    fix: |
      SELECT COUNT(DISTINCT depot) FROM parcels
  - name: a row
    fail: |
      SELECT COUNT(DISTINCT (depot, kind)) FROM parcels
    unsafe_fix: |
      SELECT COUNT(DISTINCT depot, kind) FROM parcels
  - name: the first of two arguments
    pass: |
      SELECT STRING_AGG(DISTINCT(town), ', ') FROM depots
