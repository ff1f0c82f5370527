-- Reported at the company's first row that has a cap to itself.
SELECT
    _file, _line, 'installation' AS column_name, '' AS value, company, asset_id, cents(margins) AS margins,
    aid_margin_cap AS cap
FROM (SELECT *, sum(kept_margin) OVER (PARTITION BY company) AS margins FROM aid_turns)
CROSS JOIN scalars
WHERE margins > unrounded(aid_margin_cap) AND kept_margin > 0 AND installation IS NULL
QUALIFY row_number() OVER (PARTITION BY company ORDER BY _file, _line) = 1;
