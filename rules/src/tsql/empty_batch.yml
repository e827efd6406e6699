explanation: |
  A `GO` straight after another sends nothing to the server.
fix_safety: |
  Safe.
examples:
  - name: two in a row
    dialect: tsql
    fail: |
      SELECT 1;
      GO
      GO
    fix: |
      SELECT 1;
      GO

  - name: a comment stays
    dialect: tsql
    fail: |
      SELECT 1;
      GO
      -- done
      GO
    fix: |
      SELECT 1;
      GO
      -- done
