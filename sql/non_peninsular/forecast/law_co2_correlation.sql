-- The class that units.sql gives to a unit with none.
SELECT 'unknown' AS co2_class, 1 AS cor_p;
