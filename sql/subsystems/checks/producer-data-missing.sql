-- A row that names no known producer has been reported, and may be the missing one.
WITH wanted AS (SELECT party AS producer FROM parties WHERE role = 'producer')
SELECT
    (SELECT min(_file) FROM files WHERE table_name = 'producers') AS _file,
    'producer' AS column_name, producer AS value
FROM wanted
ANTI JOIN producers USING (producer)
WHERE (SELECT given.producers FROM given) AND NOT EXISTS (FROM producers ANTI JOIN wanted USING (producer));
