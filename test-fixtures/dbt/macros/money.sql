{% macro to_euros(column) -%}
    {{ return(adapter.dispatch('to_euros')(column)) }}
{%- endmacro %}

{% macro default__to_euros(column) -%}
    round({{ column }} / 100, 2)
{%- endmacro %}

{% macro duckdb__to_euros(column) -%}
    round({{ column }} / 100.0, 2)
{%- endmacro %}
