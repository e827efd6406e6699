explanation: |
  A `CASE` that turns NULL into a default, or a condition into TRUE and FALSE, is a long way to write `COALESCE`.
fix_safety: |
  Safe, unless the result column has no alias and would get another name, the condition may be a number rather than
  a truth value, or a bare column would bring its collation along in SQLite.
examples:
  - name: a default for NULL
    fail: |
      SELECT CASE WHEN weight IS NULL THEN 0 ELSE weight END AS known FROM parcels
    fix: |
      SELECT coalesce(weight, 0) AS known FROM parcels
  - name: no change at all
    fail: |
      SELECT CASE WHEN weight IS NOT NULL THEN weight END AS known FROM parcels
    fix: |
      SELECT weight AS known FROM parcels
  - name: a negated condition beside an operator
    fail: |
      SELECT 1 FROM parcels WHERE CASE WHEN weight > 20 THEN FALSE ELSE TRUE END = is_light
    fix: |
      SELECT 1 FROM parcels WHERE (not coalesce(weight > 20, false)) = is_light
  - name: a condition that may be a number
    fail: |
      SELECT CASE WHEN weight THEN TRUE ELSE FALSE END AS is_weighed FROM parcels
    unsafe_fix: |
      SELECT coalesce(weight, false) AS is_weighed FROM parcels
  - name: a result column may be named after its ELSE
    fail: |
      SELECT CAST(CASE WHEN id = 1 THEN 1 ELSE CASE WHEN weight IS NULL THEN 0 ELSE weight END END AS INT) FROM parcels
    unsafe_fix: |
      SELECT CAST(CASE WHEN id = 1 THEN 1 ELSE coalesce(weight, 0) END AS INT) FROM parcels
  - name: another column
    pass: |
      SELECT CASE WHEN weight IS NULL THEN 0 ELSE volume END AS size FROM parcels
  - name: a slice
    dialect: postgres
    fail: |
      SELECT CASE WHEN stops[1:2] IS NULL THEN route ELSE stops[1:2] END AS legs FROM parcels
    fix: |
      SELECT coalesce(stops[1:2], route) AS legs FROM parcels
