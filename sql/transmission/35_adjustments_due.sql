-- Circular 5/2019, art. 7 bis: the half-period adjustments that are paid by now. One row per company and adjustment.
WITH both_halves AS (
    SELECT
        company, _file, _line, data_year,
        unnest(['adjustment_2026', 'adjustment_2029']) AS item,
        unnest([half_period_adjustment_2026, half_period_adjustment_2029]) AS amount,
        unnest([first_half_period_end, second_half_period_end]) AS closing_year
    FROM companies
    CROSS JOIN period
)
SELECT *, 'half_period_' || item AS column_name FROM both_halves WHERE closing_year <= data_year;
