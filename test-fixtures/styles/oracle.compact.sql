create or replace package body billing as
    rate number := 1;
    cursor due is select id from invoices where paid = 0;
    procedure remind(days in number, outcome out varchar2) is
        total number;
    begin
        if days > 1 then
            outcome := 'late';
        elsif days = 0 then
            null;
        else
            for r in (
                select invoice_number, customer_name, amount_outstanding
                from invoices
                where paid = 0
            ) loop
                dbms_output.put_line(
                    'A reminder about invoice '
                        || r.invoice_number
                        || ' goes to '
                        || r.customer_name
                );
            end loop;
        end if;
        case days
            when 1 then
                null;
            else
                null;
        end case;
        while total < 1 loop
            total := total + 1;
        end loop;
        exception
            when others then
                raise;
    end remind;
end billing;
/
