SELECT settled_year AS value FROM period WHERE is_amended;
