{% macro quoted(values) %}
    {% set result = [] %}
    {% for value in values %}
        {% do result.append("'" ~ value ~ "'") %}
    {% endfor %}
    {{ return(result | join(', ')) }}
{% endmacro %}

{# Asks the warehouse, so sqllint treats its result as opaque. #}
{% macro branch_names() %}
    {% set query %}select distinct branch from {{ ref('raw_members') }} order by 1{% endset %}
    {{ return(run_query(query).columns[0].values() if execute else []) }}
{% endmacro %}
