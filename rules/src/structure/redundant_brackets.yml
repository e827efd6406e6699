explanation: |
  NOT binds tighter than AND, and AND tighter than OR. Brackets that only repeat this, or that enclose a whole
  condition, are removed; the others stay.

  The rule is off by default and in no group: name it, as in `rules = all, structure.redundant_brackets`.
fix_safety: Always safe. Brackets with a template tag in or beside them are left alone.
examples:
  - name: AND within OR
    fail: |
      SELECT 1 FROM t WHERE ((a AND b) OR (NOT (c = 1)) OR (d OR e))
    fix: |
      SELECT 1 FROM t WHERE a AND b OR NOT c = 1 OR d OR e
  - name: brackets that are needed
    pass: |
      SELECT (a + b) * c, (a OR b) IS NULL, x = (a AND b), (a)
      FROM t
      WHERE (a OR b) AND NOT (c AND d) AND x BETWEEN (1) AND (2) AND y NOT IN (1) AND (SELECT true)
  - name: one of two pairs is needed
    fail: |
      SELECT 1 FROM t WHERE a AND ((b OR c))
    fix: |
      SELECT 1 FROM t WHERE a AND (b OR c)
  - name: words stay apart, and comments stay
    fail: |
      SELECT 1 FROM t WHERE(a)AND( -- why
      b)
    fix: |
      SELECT 1 FROM t WHERE a AND -- why
      b
  - name: a sign that may mean OR
    dialect: mysql
    pass: |
      SELECT 1 FROM t WHERE a AND (b || c) AND (d XOR e)
  - name: a tag may print an OR
    pass: |
      SELECT 1 FROM t WHERE a AND ({{ "b" }})
