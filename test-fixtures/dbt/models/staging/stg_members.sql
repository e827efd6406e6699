{%- set columns = {'id': 'member_id', 'full_name': 'member_name'} -%}
select
{% for old, new in columns.items() %}
{{ old }}   as {{ new }},
{% endfor %}
branch
from {{ ref('raw_members') }}
