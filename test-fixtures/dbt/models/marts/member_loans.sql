with loans as (select * from {{ ref('stg_loans') }})
select
    member_id,
    {%- for format in var('formats') %}
    SUM(case when format='{{ format }}' then 1 else 0 end) as {{ format }}_loans{% if not loop.last %},{% endif %}
    {%- endfor %}
from loans
GROUP BY member_id
