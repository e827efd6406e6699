explanation: |
  A `CASE` that is the whole `ELSE` of another only goes on with its list of arms, two levels further in.
fix_safety: |
  Safe, unless both compare a call, which then runs once instead of twice.
examples:
  - name: nested
    fail: |
      SELECT
          CASE
              WHEN weight > 20 THEN 'heavy'
              ELSE
                  CASE
                      -- still a parcel
                      WHEN weight > 1 THEN 'light'
                      ELSE 'letter'
                  END
          END AS band
      FROM parcels
    fix: |
      SELECT
          CASE
              WHEN weight > 20 THEN 'heavy'
              -- still a parcel
              WHEN weight > 1 THEN 'light'
              ELSE 'letter'
          END AS band
      FROM parcels
  - name: another operand
    pass: |
      SELECT CASE kind WHEN 1 THEN 'box' ELSE CASE size WHEN 1 THEN 'small' END END AS label FROM parcels
