-- Orden IET/2659/2015, annexes I to IV: work that the asset's type has no price for. One row per such asset.
-- An asset older or newer than the tables in reach is judged by the nearest.
SELECT a._file, a._line, a.asset_id, a.kind, a.type_code
FROM inventory AS a
CROSS JOIN period
JOIN unit_prices AS p
    ON p.type_code = a.type_code AND p.kind = a.kind
    AND least(greatest(commissioning_year, unit_values_from), settled_year) BETWEEN p.valid_from AND p.valid_to
WHERE p.share IS NULL;
