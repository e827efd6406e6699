select id as loan_id,member_id,
  format,
      borrowed_on , returned_on,
  {{to_euros('fee_cents')}} AS fee
FROM {{ ref('raw_loans') }}
where format in ({{ quoted(var('formats')) }})
