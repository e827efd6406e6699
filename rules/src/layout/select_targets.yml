explanation: |
  Several select targets each start a line, so that a change to one shows as one line in a diff. A lone target that
  fits stays on the line of `SELECT`.
options:
  wildcard_policy: Whether a lone `*` counts as a `single` target, or as `multiple` ones.
  single_target_policy: Whether a lone target stands on the `same_line` as `SELECT`, or on a `new_line`.
fix_safety: |
  Always safe. A lone target is not moved if a comment follows `SELECT`, or if the line would become too long.
examples:
  - name: several targets on a line
    fail: |
      SELECT
          id, total
      FROM orders
    fix: |
      SELECT
          id,
      total
      FROM orders
  - name: a lone target below SELECT
    fail: |
      SELECT DISTINCT
          id
      FROM orders
    fix: |
      SELECT DISTINCT id
      FROM orders
  - name: a comment above a lone target goes below it
    fail: |
      SELECT
          -- the key
          id
      FROM orders
    fix: |
      SELECT id
          -- the key
      FROM orders
  - name: a lone target of several lines
    pass: |
      SELECT
          total
          + tax
      FROM orders
  - name: a star as many targets
    options: { wildcard_policy: multiple }
    fail: |
      SELECT * FROM orders
    fix: |
      SELECT
      *
      FROM orders
  - name: a lone target on a new line
    options: { single_target_policy: new_line }
    pass: |
      SELECT
          id
      FROM orders
