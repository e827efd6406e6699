explanation: |
  Brackets around a whole statement add nothing, and some databases refuse them.
fix_safety: |
  Safe, unless a clause follows the brackets.
examples:
  - name: a bracketed query
    fail: |
      (SELECT label FROM parcels)
    fix: |
      SELECT label FROM parcels

  - name: comments stay
    fail: |
      (( -- all
      SELECT 1 -- one
      ));
    fix: " -- all\nSELECT 1 -- one\n;\n"

  - name: a limit on both sides of the bracket
    dialect: mysql
    fail: |
      (SELECT label FROM parcels LIMIT 9) LIMIT 3

  - name: the sides of a union
    pass: |
      (SELECT 1) UNION (SELECT 2)
  - name: the start of a pipe
    dialect: bigquery
    pass: |
      (SELECT id FROM parcels LIMIT 9) |> WHERE id > 1
