explanation: |
  A comparison with `NULL` is never true, not even `NULL = NULL`, so a filter with one selects nothing. `IS
  NULL` and `IS NOT NULL` do what was most likely meant.
fix_safety: |
  Always unsafe: selecting other rows is its purpose.
examples:
  - name: equals NULL
    fail: |
      SELECT label FROM parcels WHERE weight = NULL
    unsafe_fix: |
      SELECT label FROM parcels WHERE weight IS NULL

  - name: the case of NULL is followed
    fail: |
      select weight<>null, (lane)  !=  null
    unsafe_fix: |
      select weight is not null, (lane) is not null

  - name: an assignment
    pass: |
      UPDATE parcels SET weight = NULL
