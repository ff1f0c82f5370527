-- RD 738/2015, art. 72.4: what each owner is due. One row per company.
SELECT company, sum(fixed_remuneration) AS fixed_remuneration, sum(fixed_remuneration) AS total
FROM unit_fixed
GROUP BY company;
