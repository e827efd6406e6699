explanation: |
  A procedure runs to the end of its batch. `BEGIN` and `END` show the reader where that is meant to be.
fix_safety: |
  Safe.
examples:
  - name: two statements
    dialect: tsql
    fail: |
      CREATE PROCEDURE clear_docks AS
      DELETE FROM parcels;
      DELETE FROM docks;
    fix: |
      CREATE PROCEDURE clear_docks AS
      BEGIN
      DELETE FROM parcels;
      DELETE FROM docks;
      END

  - name: one statement
    dialect: tsql
    pass: |
      CREATE PROCEDURE clear_docks AS DELETE FROM docks;
