explanation: |
  An empty line follows each CTE, so that the steps of a query stand apart like paragraphs.
fix_safety: Always safe.
examples:
  - name: no empty lines
    fail: |
      WITH paid AS (SELECT id FROM orders),
      sent AS (SELECT id FROM parcels)
      SELECT id FROM paid
    fix: |
      WITH paid AS (SELECT id FROM orders),

      sent AS (SELECT id FROM parcels)

      SELECT id FROM paid
  - name: a comment stays with the query after it
    fail: |
      WITH paid AS (SELECT id FROM orders)
      -- only the keys
      SELECT id FROM paid
    fix: |
      WITH paid AS (SELECT id FROM orders)

      -- only the keys
      SELECT id FROM paid
  - name: all on one line, with leading commas
    config: |
      [sqllint:layout:type:comma]
      line_position = leading
    fail: |
      WITH paid AS (SELECT 1), sent AS (SELECT 2)

      SELECT 3
    fix: |
      WITH paid AS (SELECT 1)

      , sent AS (SELECT 2)

      SELECT 3
