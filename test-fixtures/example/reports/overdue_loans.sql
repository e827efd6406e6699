-- Loans that are past their date and still out.
SELECT
    loan_id,
    member_id,
    current_date-due_on AS days_late
from loans
WHERE returned_on = NULL AND due_on < current_date;
