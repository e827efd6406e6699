explanation: |
  Where an expression goes on over several lines, each operator starts its line, so that the operators can be read
  down the margin. `line_position = trailing` in `[sqllint:layout:type:binary_operator]` or
  `[sqllint:layout:type:comparison_operator]` puts them at the ends of lines instead.
fix_safety: Always safe. Comments keep their order.
examples:
  - name: an operator at the end of a line
    fail: |
      SELECT
          total +
          tax
    fix: |
      SELECT
          total
          + tax
  - name: it passes a comment
    fail: |
      SELECT id FROM orders
      WHERE
          paid AND -- not refunded
          shipped
    fix: |
      SELECT id FROM orders
      WHERE
          paid -- not refunded
          AND shipped
  - name: trailing operators
    config: |
      [sqllint:layout:type:binary_operator]
      line_position = trailing
    fail: |
      SELECT
          total
          + tax
    fix: |
      SELECT
          total +
          tax
  - name: an operator on a line of its own
    pass: |
      SELECT
          total
          +
          tax
