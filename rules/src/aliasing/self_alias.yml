explanation: |
  An alias that repeats its column's name does nothing. One that differs only in case, without quotes, does something
  in some databases and nothing in others.
fix_safety: |
  Safe, unless a later clause of a join uses the bare name or the join is ClickHouse's, and except in SQLite and DuckDB, which spell a column
  without an alias as its table does. An alias in another case has no fix, since only its author knows what was meant.
examples:
  - name: the same name
    fail: |
      SELECT parcels.weight AS weight FROM parcels
    fix: |
      SELECT parcels.weight FROM parcels
  - name: the alias tells ORDER BY which column is meant
    fail: |
      SELECT parcels.id AS id FROM parcels, depots ORDER BY id
    unsafe_fix: |
      SELECT parcels.id FROM parcels, depots ORDER BY id
  - name: the table may spell the name in another case
    dialect: sqlite
    fail: |
      SELECT Weight AS Weight FROM parcels
    unsafe_fix: |
      SELECT Weight FROM parcels
  - name: another case
    fail: |
      SELECT weight AS Weight FROM parcels
  - name: quoted to change the case
    pass: |
      SELECT weight AS "Weight" FROM parcels
