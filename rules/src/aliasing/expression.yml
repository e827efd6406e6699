explanation: |
  A computed column without an alias gets a name that the database makes up, and that differs between databases and
  versions. A cast of a column keeps the column's name, and the column list of a CTE names all its columns.
options:
  allow_scalar: Whether a select list of one item may go without an alias.
examples:
  - name: no alias
    fail: |
      SELECT depot, SUM(weight) FROM parcels GROUP BY depot
  - name: a lone item
    pass: |
      SELECT SUM(weight) FROM parcels
  - name: a lone item, strictly
    options: { allow_scalar: "False" }
    fail: |
      SELECT SUM(weight) FROM parcels
  - name: columns, casts and wildcards
    pass: |
      SELECT depot, weight::INT, parcels.* FROM parcels
  - name: named by a column list
    pass: |
      WITH sizes (low, high) AS (SELECT MIN(weight), MAX(weight) FROM parcels) SELECT low, high FROM sizes
