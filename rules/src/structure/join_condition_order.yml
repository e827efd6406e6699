explanation: |
  When each condition names its tables in the same order, a long list of joins can be read down one side.
options:
  preferred_first_table_in_join_clause: Whether the table that is `earlier` or `later` in `FROM` comes first.
fix_safety: |
  Safe, except in SQLite, which compares in the collation of the column on the left.
examples:
  - name: the later table first
    fail: |
      SELECT 1 FROM parcels JOIN depots ON depots.id = parcels.depot_id AND depots.limit_kg >= parcels.weight
    fix: |
      SELECT 1 FROM parcels JOIN depots ON parcels.depot_id = depots.id AND parcels.weight <= depots.limit_kg
  - name: as configured
    options: { preferred_first_table_in_join_clause: later }
    pass: |
      SELECT 1 FROM parcels JOIN depots ON depots.id = parcels.depot_id
  - name: SQLite
    dialect: sqlite
    fail: |
      SELECT 1 FROM parcels JOIN depots ON depots.town = parcels.town
    unsafe_fix: |
      SELECT 1 FROM parcels JOIN depots ON parcels.town = depots.town
