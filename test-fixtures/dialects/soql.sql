SELECT Id, Owner.Name, (SELECT LastName FROM Contacts) FROM Account USING SCOPE mine
WHERE CreatedDate > 2024-01-31T12:00:00+01:00 AND CloseDate < 2024-12-31 AND LastActivityDate = LAST_N_DAYS:30
    AND Ports__c INCLUDES ('Oslo;Riga') AND Id IN :wanted AND OwnerId = :UserInfo.getUserId() AND Due__c != TODAY
WITH SECURITY_ENFORCED ORDER BY Name DESC NULLS LAST LIMIT :most OFFSET 5 FOR VIEW;
SELECT TYPEOF What WHEN Account THEN Phone, Name ELSE Name END, FIELDS(STANDARD) FROM Event ALL ROWS;
SELECT Port__c, COUNT(Id) crates FROM Crate__c GROUP BY ROLLUP(Port__c) HAVING COUNT(Id) > 1;
SELECT COUNT() FROM Faq__kav WITH DATA CATEGORY Region__c AT (Oslo__c, Riga__c) UPDATE VIEWSTAT;
SELECT FIELDS(ALL), toLabel(a), FORMAT(convertCurrency(Amount)) c FROM Account a, a.Owner o WHERE Amount > USD5000 AND b > EUR10.5;
SELECT Id FROM Order WHERE NOT a = null AND Case.Id != :x[0].y AND d = LAST_N_DAYS : 3 AND e = :(a + 1);
SELECT Id FROM Case WITH USER_MODE FOR UPDATE;
SELECT Id, Group.Name, User.Id, Order.Id FROM Group;
SELECT Id FROM Account WHERE d = LAST_N_DAYS:n SET OPTIONS (dataspace = 'x');
