{% snapshot member_history %}
{{ config(unique_key='member_id', strategy='check', check_cols=['branch']) }}
select member_id,branch from {{ ref('stg_members') }}
{% endsnapshot %}
