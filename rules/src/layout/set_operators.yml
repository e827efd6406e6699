explanation: |
  `UNION`, `INTERSECT` and `EXCEPT` stand on a line of their own, between the queries that they join.
  `line_position` in `[sqllint:layout:type:set_operator]` changes that.
fix_safety: Always safe.
examples:
  - name: in the middle of a line
    fail: |
      SELECT id FROM orders UNION ALL SELECT id FROM refunds
    fix: |
      SELECT id FROM orders
      UNION ALL
      SELECT id FROM refunds
  - name: leading set operators
    config: |
      [sqllint:layout:type:set_operator]
      line_position = leading
    pass: |
      SELECT id FROM orders
      UNION SELECT id FROM refunds
