explanation: |
  `COUNT(*)`, `COUNT(1)` and `COUNT(0)` all count rows, at the same speed. `COUNT(*)` is the standard one.
options:
  prefer_count_1: >
    Ask for `COUNT(1)`. This wins over `prefer_count_0`.
  prefer_count_0: >
    Ask for `COUNT(0)`.
fix_safety: |
  Safe.
examples:
  - name: a constant
    fail: |
      SELECT COUNT(1) AS total FROM parcels
    fix: |
      SELECT COUNT(*) AS total FROM parcels

  - name: COUNT(1) preferred
    options: { prefer_count_1: True, prefer_count_0: True }
    fail: |
      SELECT count(*), count( 0 )
    fix: |
      SELECT count(1), count( 1 )

  - name: COUNT(0) preferred
    options: { prefer_count_0: True }
    fail: |
      SELECT count(1)
    fix: |
      SELECT count(0)

  - name: other counts
    pass: |
      SELECT COUNT(DISTINCT 1), COUNT(lane), COUNT(10) FROM parcels
