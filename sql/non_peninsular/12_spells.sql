-- RD 738/2015, arts. 22 and 72.4.b: who holds a sold unit, and when (P4). One row per unit and spell with one holder.
-- A monthly run passes over later transfers, so a unit that is sold after its month has no row.
WITH sales AS (
    SELECT t.unit_id, t.company, t.date FROM transfers AS t JOIN run ON t.date <= run.period_end
),
holders AS (
    SELECT unit_id, company, run.year_start AS first_day FROM unit_lives SEMI JOIN sales USING (unit_id) CROSS JOIN run
    UNION ALL
    FROM sales
)
SELECT holders.*, coalesce(lead(first_day) OVER (PARTITION BY unit_id ORDER BY first_day) - 1, run.period_end) AS last_day
FROM holders
CROSS JOIN run;
