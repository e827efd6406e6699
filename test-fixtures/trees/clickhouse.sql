SELECT pair.1, (a AS b), quantile(0.5)(c) FROM t FINAL ARRAY JOIN xs AS x WHERE d GLOBAL IN ids;
