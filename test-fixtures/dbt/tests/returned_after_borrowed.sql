select loan_id from {{ ref('stg_loans') }} WHERE returned_on<borrowed_on
