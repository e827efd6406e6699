explanation: |
  `CAST`, `CONVERT` and `::` do one job, so a file needs only one of them. The rule is off for Athena,
  Teradata and Trino. A `CONVERT` with a style or with `USING` is not a plain cast.
options:
  preferred_type_casting_style: >
    `cast`, `convert`, `shorthand` for `::`, or `consistent` for the first one in the file.
fix_safety: |
  Safe if the dialect has both spellings as casts, and no subscript or field follows. A cast with a format
  or a time zone has no fix.
examples:
  - name: two spellings
    dialect: postgres
    fail: |
      SELECT cast(lane as text), weight::int FROM parcels
    fix: |
      SELECT cast(lane as text), cast(weight as int) FROM parcels

  - name: chained and nested casts
    dialect: postgres
    options: { preferred_type_casting_style: cast }
    fail: |
      SELECT (1 + weight::int)::text::date
    fix: |
      SELECT cast(cast((1 + cast(weight as int)) as text) as date)

  - name: to the shorthand
    dialect: postgres
    options: { preferred_type_casting_style: shorthand }
    fail: |
      SELECT CAST(lane AS text), CAST(lane + 1 AS text)
    fix: |
      SELECT lane::text, (lane + 1)::text

  - name: the arguments of CONVERT in T-SQL
    dialect: tsql
    options: { preferred_type_casting_style: convert }
    fail: |
      SELECT CAST(lane AS int)
    fix: |
      SELECT convert(int, lane)

  - name: the arguments of CONVERT in MySQL
    dialect: mysql
    options: { preferred_type_casting_style: convert }
    fail: |
      SELECT CAST(lane AS char)
    fix: |
      SELECT convert(lane, char)

  - name: a spelling that the dialect lacks
    dialect: sqlite
    options: { preferred_type_casting_style: convert }
    fail: |
      SELECT CAST(lane AS text)
    unsafe_fix: |
      SELECT convert(text, lane)

  - name: a CONVERT that changes the encoding has no fix
    dialect: oracle
    options: { preferred_type_casting_style: cast }
    fail: |
      SELECT CONVERT(lane_name, 'UTF8'), CONVERT(UPPER(town) || '!', target) FROM lanes

  - name: CONVERT with a style
    dialect: tsql
    pass: |
      SELECT CAST(lane AS int), CONVERT(date, sent_at, 103)

  - name: a function of the driver
    dialect: tsql
    options: { preferred_type_casting_style: cast }
    pass: |
      SELECT {fn CONVERT(lane, SQL_CHAR)}

  - name: a comment that would be lost
    dialect: postgres
    options: { preferred_type_casting_style: shorthand }
    fail: |
      SELECT CAST(lane /* 1 to 9 */ AS text)

  - name: a shorthand that the dialect cannot parse
    dialect: mysql
    options: { preferred_type_casting_style: shorthand }
    fail: |
      SELECT CAST(lane AS SIGNED)
