{{ config(materialized='table') }}

    with payments as (
           select *
             from {{ ref('payments') }}
         ),

         totals as (
           select id,
                  {% for method in ['card', 'voucher'] %}
                  sum(
                      case when method = '{{ method }}' then amount else 0 end
                  ) as {{ method }}_amount{% if not loop.last %},{% endif %}
                  {% endfor %}
             from payments
            {% if false %}
            where is_test = 1
              and amount = 0
            {% else %}
            where is_test = 0
            {% endif %}
         {# One row for each order. #}
         group by 1
         )

  select identifier_of_the_order,
         {% if true %} identifier_of_the_customer, {% endif %}
         card_amount,
         {%- if true %}
         voucher_amount
    from totals
         {%- else %}
         0
    from old_totals
         {%- endif %}
