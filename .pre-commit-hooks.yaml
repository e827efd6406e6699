# pre-commit's `rust` language cannot install from a workspace, so the hooks build the wheel.
# They are serial because sqllint spreads the files over the cores itself.

- id: sqllint-lint
  name: sqllint lint
  description: Report what is wrong with SQL files
  entry: sqllint lint
  language: python
  types: [sql]
  require_serial: true

- id: sqllint-fix
  name: sqllint fix
  description: Fix what can be fixed safely in SQL files, and report the rest
  entry: sqllint fix
  language: python
  types: [sql]
  require_serial: true
