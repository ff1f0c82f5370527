SELECT DISTINCT 'life_extension' AS wanted, years_past_life AS value FROM life_extensions WHERE bands <> 1;
