-- Circular 5/2019, art. 19 and additional provision 3: who bears the prudence penalty. One row per such company.
SELECT company, igr, group_igr, prudence_exempt, _file, _line
FROM companies
CROSS JOIN period
CROSS JOIN scalars
WHERE settled_year >= prudence_from
    AND igr < prudence_threshold
    AND (group_igr IS NULL OR group_igr < prudence_threshold)
    AND NOT prudence_exempt;
