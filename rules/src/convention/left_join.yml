explanation: |
  With only left joins, a query reads from the table whose rows are kept to those that add to it.
examples:
  - name: a right join
    fail: |
      SELECT label FROM docks RIGHT JOIN parcels USING (lane)
    pass: |
      SELECT label FROM parcels LEFT JOIN docks USING (lane)
