explanation: |
  A CTE of several lines closes with its bracket at the start of a line, where the eye finds it.
fix_safety: Always safe.
examples:
  - name: the bracket trails the query
    fail: |
      WITH paid AS (
          SELECT id FROM orders)
      SELECT id FROM paid
    fix: |
      WITH paid AS (
          SELECT id FROM orders
      )
      SELECT id FROM paid
  - name: a CTE on one line
    pass: |
      WITH paid AS (SELECT id FROM orders)
      SELECT id FROM paid
