{{ config(materialized='incremental', unique_key='loan_id') }}

select loan_id,fee
from {{ ref('stg_loans') }}
where returned_on-borrowed_on > {{ var('loan_days') }}
{% if is_incremental() %}
AND loan_id>(select max(seen.loan_id) from {{ this }} as seen)
{% endif %}
