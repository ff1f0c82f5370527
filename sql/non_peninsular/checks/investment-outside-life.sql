SELECT
    i._file, i._line, 'start_date' AS column_name, i.start_date AS value, i.investment_id, u.unit_id, u.life_start, u.life_end,
    ((i.start_date + to_years(i.life_years))::DATE - 1)::VARCHAR AS last_day
FROM investments AS i
JOIN units AS u USING (unit_id)
WHERE u.fixed_annuity_eur IS NULL AND u.investment_annuity_eur IS NULL AND u.life_start <= u.life_end
    AND (i.start_date < u.life_start OR (i.start_date + to_years(i.life_years))::DATE - 1 > u.life_end);
