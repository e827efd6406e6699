explanation: |
  Runs under `style = river` in `[sqllint:layout]`, in the place of the rules that break and indent lines in the
  default style. The keywords of clauses, and AND and OR, end in the column `river_column`, with their bodies to the
  right. [styles.md](styles.md) has the details.
fix_safety: Always safe. Comments stay where they are.
examples:
  - name: a query
    config: |
      [sqllint:layout]
      style = river
    fail: |
      SELECT id, total FROM orders WHERE paid AND total > 0
    fix: |2
        SELECT id, total
          FROM orders
         WHERE paid
           AND total > 0
  - name: another column
    config: |
      [sqllint:layout]
      style = river
      river_column = 6
    fail: |
      SELECT kind FROM orders GROUP BY kind
    fix: |
      SELECT kind
        FROM orders
       GROUP BY kind
