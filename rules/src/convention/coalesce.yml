explanation: |
  `COALESCE` is standard and takes any number of arguments; `IFNULL` and `NVL` each work in some databases
  only.
fix_safety: |
  Safe, except for a result column without an alias, which is named after the function, and in Oracle, whose
  `NVL` converts between types where `COALESCE` does not.
examples:
  - name: IFNULL
    fail: |
      SELECT IFNULL(weight, 0) AS weight FROM parcels
    fix: |
      SELECT COALESCE(weight, 0) AS weight FROM parcels

  - name: a column named after the function
    fail: |
      SELECT nvl(weight, 0) FROM parcels
    unsafe_fix: |
      SELECT COALESCE(weight, 0) FROM parcels

  - name: Oracle
    dialect: oracle
    fail: |
      SELECT NVL(weight, '0') AS weight FROM parcels
    unsafe_fix: |
      SELECT COALESCE(weight, '0') AS weight FROM parcels

  - name: a function of the same name in a schema
    pass: |
      SELECT post.nvl(weight, 0) FROM parcels
