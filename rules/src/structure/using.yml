explanation: |
  `USING` does not say which table on the left is meant, and breaks when another gains a column of that name. The rule
  is off in ClickHouse.
fix_safety: |
  Only the first join of a query has a fix, and only if its columns are not used bare. It is safe if no wildcard and
  no later `USING` relies on the two columns being merged into one.
examples:
  - name: USING
    fail: |
      SELECT parcels.id FROM parcels JOIN depots AS d USING (town, zone)
    fix: |
      SELECT parcels.id FROM parcels JOIN depots AS d ON parcels.town = d.town AND parcels.zone = d.zone
  - name: a wildcard
    fail: |
      SELECT * FROM parcels JOIN depots USING (town)
    unsafe_fix: |
      SELECT * FROM parcels JOIN depots ON parcels.town = depots.town
  - name: a bare column
    fail: |
      SELECT town FROM parcels JOIN depots USING (town)
