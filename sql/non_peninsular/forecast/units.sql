-- A unit stays with its last holder. Cor_p and Cor_e that the run never needed are not known, and weigh nothing.
SELECT u.* REPLACE (
    coalesce(sold.company, u.company) AS company,
    coalesce(u.co2_class, 'unknown') AS co2_class,
    coalesce(u.cor_e, 1) AS cor_e
)
FROM base_units AS u
LEFT JOIN (SELECT unit_id, arg_max(company, date) AS company FROM base_transfers GROUP BY unit_id) AS sold USING (unit_id);
