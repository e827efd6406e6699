name: lending_library
config-version: 2
profile: lending_library

vars:
  loan_days: 21
  formats: [book, audio, film]

models:
  lending_library:
    +materialized: view
    marts:
      +materialized: table
