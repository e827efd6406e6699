explanation: |
  SQL Server looks for a procedure named `sp_...` among its own first, so a later release can shadow yours.
examples:
  - name: the prefix
    dialect: tsql
    fail: |
      CREATE PROCEDURE dbo.sp_count_parcels AS SELECT 1
    pass: |
      CREATE PROCEDURE dbo.count_parcels AS SELECT 1

  - name: a quoted name
    dialect: tsql
    fail: |
      CREATE PROCEDURE [SP_count] AS SELECT 1
