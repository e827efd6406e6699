explanation: |
  `DISTINCT`, `ALL` and `TOP` stand on the line of `SELECT`. They bear on the whole row; before the first target
  they would seem to bear on that alone.
fix_safety: Always safe.
examples:
  - name: DISTINCT before the first target
    fail: |
      SELECT
          DISTINCT id,
          total
      FROM orders
    fix: |
      SELECT DISTINCT
          id,
          total
      FROM orders
  - name: it passes a comment
    fail: |
      SELECT
          -- one row for each
          DISTINCT id
      FROM orders
    fix: |
      SELECT DISTINCT
          -- one row for each
          id
      FROM orders
  - name: all on one line
    pass: |
      SELECT DISTINCT id FROM orders
