SELECT
    members.full_name,
  count(*) AS loan_count
FROM members
INNER JOIN loans ON members.member_id = loans.member_id
GROUP BY members.full_name
ORDER BY loan_count DESC
LIMIT 10;
