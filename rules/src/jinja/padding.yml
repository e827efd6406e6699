explanation: |
  One space inside each end of a tag sets its content off from the braces. A line break will do in place of
  the space, and comments, `else` and `elif` are left alone.
fix_safety: |
  Safe: the template renders the same text.
examples:
  - name: cramped and loose tags
    fail: |
      SELECT {{'label'}} FROM {{   'parcels' }}
    fix: |
      SELECT {{ 'label' }} FROM {{ 'parcels' }}

  - name: white-space control
    fail: |
      SELECT 1 {%-if true-%} , 2 {%+endif%}
    fix: |
      SELECT 1 {%- if true -%} , 2 {%+ endif %}

  - name: two tags in one token
    fail: |
      SELECT 'lanes {{1}} to {{1}}'
    fix: |
      SELECT 'lanes {{ 1 }} to {{ 1 }}'

  - name: line breaks and comments
    pass: |
      {#tight#}
      SELECT {{
          'label'
      }}

  - name: between branches
    pass: |
      SELECT {% if true %}1{%else%}2{% endif %}
