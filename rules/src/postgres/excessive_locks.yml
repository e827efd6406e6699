explanation: |
  `CREATE INDEX`, `DROP INDEX`, `REINDEX` and `REFRESH MATERIALIZED VIEW` block other sessions while they
  run, unless they run `CONCURRENTLY`. Unique indexes are left alone. The rule is off by default, since such
  a statement cannot be part of a transaction.
options:
  force_enable: >
    Turn the rule on.
examples:
  - name: a new index
    dialect: postgres
    options: { force_enable: True }
    fail: |
      CREATE INDEX parcels_lane ON parcels (lane);
    pass: |
      CREATE INDEX CONCURRENTLY parcels_lane ON parcels (lane);

  - name: a dropped index
    dialect: postgres
    options: { force_enable: True }
    fail: |
      DROP INDEX parcels_lane;

  - name: a unique index
    dialect: postgres
    options: { force_enable: True }
    pass: |
      CREATE UNIQUE INDEX parcels_label ON parcels (label);
