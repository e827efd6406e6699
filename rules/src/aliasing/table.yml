explanation: |
  A table's alias can follow it with or without `AS`. One way throughout is easier to scan. The rule is off in
  Oracle, which takes no `AS` there.
options:
  aliasing: "`explicit` wants `AS`, and `implicit` does not."
fix_safety: |
  Safe, except for taking `AS` from an alias that is a keyword or a string.
examples:
  - name: no AS
    fail: |
      SELECT p.weight FROM parcels p
    fix: |
      SELECT p.weight FROM parcels AS p
  - name: touching a bracket
    fail: |
      SELECT 1 FROM (SELECT 1)one
    fix: |
      SELECT 1 FROM (SELECT 1) AS one
  - name: implicit
    options: { aliasing: implicit }
    fail: |
      SELECT p.weight FROM parcels AS p
    fix: |
      SELECT p.weight FROM parcels p
  - name: an alias that cannot do without AS
    options: { aliasing: implicit }
    fail: |
      SELECT 1 FROM parcels AS end
  - name: Oracle
    dialect: oracle
    pass: |
      SELECT p.weight FROM parcels p
