explanation: |
  `JOIN` alone is an inner join. Saying so sets it apart from the outer joins around it.
options:
  fully_qualify_join_types: "`inner` wants `INNER JOIN`, `outer` wants `LEFT OUTER JOIN` and its like, and `both` wants both."
fix_safety: |
  Safe.
examples:
  - name: a plain join
    fail: |
      SELECT 1 FROM parcels JOIN depots ON parcels.depot_id = depots.id
    fix: |
      SELECT 1 FROM parcels INNER JOIN depots ON parcels.depot_id = depots.id
  - name: outer
    options: { fully_qualify_join_types: outer }
    fail: |
      select 1 from parcels left join depots using (town) join ports using (town)
    fix: |
      select 1 from parcels left outer join depots using (town) join ports using (town)
