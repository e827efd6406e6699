explanation: |
  `WHERE`, `GROUP BY`, `HAVING` and `ORDER BY` start a line. For any clause, `keyword_line_position` in
  `[sqllint:layout:type:TYPE]` puts its keywords at the start of a line (`leading`), at the end (`trailing`), on a
  line of their own (`alone`) or anywhere (`none`). `keyword_line_position_exclusions` names the segments inside
  which that does not hold, such as a window.
fix_safety: Always safe.
examples:
  - name: WHERE in the middle of a line
    fail: |
      SELECT id FROM orders WHERE paid
    fix: |
      SELECT id FROM orders
      WHERE paid
  - name: ORDER BY in a window
    pass: |
      SELECT rank() OVER (PARTITION BY shop ORDER BY total) FROM orders
  - name: on a line of their own
    config: |
      [sqllint:layout:type:groupby_clause]
      keyword_line_position = alone
    fail: |
      SELECT shop FROM orders
      GROUP BY shop
    fix: |
      SELECT shop FROM orders
      GROUP BY
      shop
