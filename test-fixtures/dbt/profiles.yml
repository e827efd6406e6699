# Only dbt reads this file.
lending_library:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: dbt_database.duckdb
      schema: dbt_schema
