explanation: |
  Runs under `style = compact` in `[sqllint:layout]`, in the place of the rules that break and indent lines in the
  default style. A statement that fits is one line. Otherwise each clause starts a line, a clause that does not fit
  puts its items on indented lines, and so on inward. [styles.md](styles.md) has the details.
fix_safety: Always safe. Comments stay where they are.
examples:
  - name: what fits is joined
    config: &compact |
      [sqllint:layout]
      style = compact
    fail: |
      SELECT
          id,
          total
      FROM orders
    fix: |
      SELECT id, total FROM orders
  - name: a line comment holds its line
    config: *compact
    fail: |
      SELECT id, -- the key
      total FROM orders
    fix: |
      SELECT
          id, -- the key
          total
      FROM orders
  - name: noqa
    config: *compact
    pass: |
      SELECT id FROM orders; SELECT 2; -- noqa: LTX01
  - name: not in the default style
    pass: |
      SELECT id
      FROM orders
