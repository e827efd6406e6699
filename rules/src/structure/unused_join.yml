explanation: |
  An outer join filters nothing, so if no column of its table is used, it can only cost time or repeat rows. A query
  with a bare column is not judged, since that may be any table's.
examples:
  - name: never used
    fail: |
      SELECT parcels.id FROM parcels LEFT JOIN depots ON parcels.depot_id = depots.id
  - name: used by a later join
    pass: |
      SELECT ports.name FROM parcels
      LEFT JOIN depots ON parcels.depot_id = depots.id
      LEFT JOIN ports ON depots.port_id = ports.id
  - name: a bare column
    pass: |
      SELECT town FROM parcels LEFT JOIN depots ON parcels.depot_id = depots.id
  - name: an array that nothing reads
    dialect: bigquery
    fail: |
      SELECT parcels.id FROM parcels LEFT JOIN UNNEST(parcels.stops) AS stop ON TRUE
