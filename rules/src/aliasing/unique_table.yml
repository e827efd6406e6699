explanation: |
  Where two tables go by one name, a column qualified with it is an error or, in a subquery, silently means the inner
  table.
examples:
  - name: one alias twice
    fail: |
      SELECT d.town FROM depots AS d JOIN drivers AS d ON d.id = d.depot_id
  - name: tables of one name in two schemas
    fail: |
      SELECT 1 FROM north.parcels, south.parcels
  - name: a subquery hides an outer table
    fail: |
      SELECT 1 FROM depots AS d WHERE EXISTS (SELECT 1 FROM drivers AS d)
  - name: a derived table and the table inside it
    pass: |
      SELECT 1 FROM (SELECT 1 FROM parcels) AS parcels
