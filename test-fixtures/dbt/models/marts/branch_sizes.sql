-- depends_on: {{ ref('raw_members') }}
select
  {% for branch in branch_names() %}
  count_if(branch='{{ branch }}') as {{ branch }}_members ,
  {% endfor %}
  COUNT(*) as all_members
from {{ ref('stg_members') }}
