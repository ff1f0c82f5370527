SELECT 'producers' AS value FROM given WHERE NOT producers AND EXISTS (FROM parties WHERE role = 'producer');
