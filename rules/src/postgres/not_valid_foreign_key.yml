explanation: |
  Adding a foreign key checks every row while both tables are locked against writes. With `NOT VALID` it is
  added at once, and `VALIDATE CONSTRAINT` checks the rows later under a weaker lock. The rule is off by
  default.
options:
  force_enable: >
    Turn the rule on.
examples:
  - name: a new foreign key
    dialect: postgres
    options: { force_enable: True }
    fail: |
      ALTER TABLE parcels ADD CONSTRAINT to_dock FOREIGN KEY (lane) REFERENCES docks (lane);
    pass: |
      ALTER TABLE parcels ADD CONSTRAINT to_dock FOREIGN KEY (lane) REFERENCES docks (lane) NOT VALID;
      ALTER TABLE parcels VALIDATE CONSTRAINT to_dock;
