version: 2

models:
  - name: stg_loans
    columns:
      - name: fee
        data_tests: [not_negative]
