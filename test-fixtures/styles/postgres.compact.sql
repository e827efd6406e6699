with recursive paid as (
    select customer_id, sum(total) as revenue, count(*) as n
    from orders
    where
        status = 'paid'
        and created_at between '2020-01-01 00:00:00'
            and '2021-12-31 23:59:59.999999'
    group by customer_id
),
one as (select 1)
select distinct
    c.name,
    rank() over (
        partition by c.country, c.region
        order by p.revenue desc
        rows between unbounded preceding and current row
    ) as position,
    case
        when p.revenue > 1000
            and c.country in ('US', 'CA')
            and c.verified_at is not null
            then 'gold'
        when p.n > 3 then
            case
                when c.is_employee then 'silver, with discount'
                when c.is_new then 'trial'
                else 'silver'
            end
        else 'none'
    end as tier,
    (select max(paid_at) from payments as m where m.id = c.id) as last_paid,
    coalesce(
        c.preferred_display_name,
        c.registered_legal_name,
        c.email_address,
        'unknown'
    ) as label,
    p.revenue * c.discount_rate + p.n * c.shipping_allowance + c.bonus
        - c.refunds
        - c.chargebacks as credit
from customers as c
join paid as p
    on p.customer_id = c.id and p.organisation_id = c.billing_organisation_id
left join (
    select id, region_name, region_code
    from regions
    where active and not deleted
) as r using (id),
    settings as s
where
    c.id not in (
        select customer_id
        from blocked_customers
        where reason = 'fraud' and until > now()
    )
    and not (c.is_test and c.is_new and c.is_employee)
    and zip in (
        10001, 10002, 10003, 10004, 10005, 10006, 10007, 10008, 10009, 10010,
        10011, 10012
    )
union all
(select 1, 2 from archive)
order by 1, 2
limit 10
offset 5;

insert into orders (
    id,
    customer_id,
    total,
    status,
    created_at,
    updated_at,
    deleted_at
)
values
    (1, 2, 3, 'paid', now(), now(), null),
    (2, 2, 3, 'paid', now(), now(), null)
on conflict (id)
do nothing
returning id;

delete from orders
where status = 'cancelled' and created_at < now() - interval '1 year';

merge into stock as t
using deliveries as s on t.id = s.id
when matched and s.is_recalled then delete
when matched then
    update set
        name = s.name,
        quantity = t.quantity + s.quantity,
        delivered_at = s.delivered_at
when not matched then insert (id, name) values (s.id, s.name);

create table payments (
    id bigint primary key,
    amount numeric(10, 2) not null,
    customer_id bigint not null
        references customers (id) on delete cascade on update cascade,
    constraint payments_amount_is_in_range
        check (amount > 0 and amount < 10000000)
)
partition by range (id);

create or replace view large_orders as
select id, customer_id, total from orders where total > 1000;

alter table payments
add column refunded_at timestamp,
add constraint payments_order foreign key (order_id) references orders (id)
    on delete cascade;

create unique index concurrently payments_customer
on public.payments
using btree (customer_id, created_at desc)
where deleted_at is null;

-- Comments.
select
    a, -- one
    b /* two */, -- three
    -- On a line of its own.
    c
from t -- the table
where -- why
    a = 1 -- after an operator
    and b in
        -- The list.
        (
            1, -- first
            2
        )
    /* A block
       of two lines. */
    and (
        c = 1 -- left
        or d = 2 -- right
    );
