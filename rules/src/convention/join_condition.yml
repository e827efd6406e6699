explanation: |
  A `JOIN` without `ON` looks like a cross join until the reader reaches `WHERE`. The join is reported, and
  so is a `WHERE` clause whose terms can move to it.
fix_safety: |
  Terms move only out of a `WHERE` clause of plain `AND`s, and never to an outer join. That is safe if the
  tables are joined in one chain of inner and left joins, and each moved column names its table.
examples:
  - name: a condition in WHERE
    fail: |
      SELECT p.label
      FROM parcels AS p
      INNER JOIN docks AS d
      WHERE p.lane = d.lane AND p.is_dry
    fix: |
      SELECT p.label
      FROM parcels AS p
      INNER JOIN docks AS d ON p.lane = d.lane
      WHERE p.is_dry

  - name: each term goes to the join of its last table
    fail: |
      SELECT 1 FROM a JOIN b JOIN c WHERE c.x = a.x AND a.y = b.y AND b.z = c.z
    fix: |
      SELECT 1 FROM a JOIN b ON a.y = b.y JOIN c ON c.x = a.x AND b.z = c.z

  - name: a later right join
    fail: |
      SELECT 1 FROM a JOIN b RIGHT JOIN c ON b.z = c.z WHERE a.y = b.y
    unsafe_fix: |
      SELECT 1 FROM a JOIN b ON a.y = b.y RIGHT JOIN c ON b.z = c.z

  - name: an outer join
    fail: |
      SELECT 1 FROM a LEFT JOIN b WHERE a.y = b.y

  - name: OR
    fail: |
      SELECT 1 FROM a JOIN b WHERE a.y = b.y OR a.z = b.z

  - name: joins that need no condition
    pass: |
      SELECT 1 FROM a CROSS JOIN b NATURAL JOIN c JOIN d USING (x) WHERE a.y = b.y

  - name: a comment before WHERE
    fail: |
      SELECT 1 FROM parcels JOIN depots -- all of them
      WHERE parcels.depot_id = depots.id
    fix: |
      SELECT 1 FROM parcels JOIN depots ON parcels.depot_id = depots.id -- all of them
