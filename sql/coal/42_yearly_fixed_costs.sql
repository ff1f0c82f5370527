-- Res. 2/8/2016, annex I.3 and annex II d): fixed O&M and the financial return of a whole year. One row per unit.
WITH net_values AS (SELECT unit, sum(opening_net_value_eur) AS net_value_eur FROM assets GROUP BY unit)
SELECT
    u.unit,
    CASE WHEN u.desulphurisation AND desulphurisation_replaces_fixed_om THEN 0
         WHEN u.igcc THEN s.fixed_om_igcc_eur_mw ELSE s.fixed_om_eur_mw END
        + CASE WHEN u.desulphurisation THEN s.fixed_om_desulphurisation_eur_mw ELSE 0 END AS fixed_om_rate_eur_mw,
    times(u.net_power_mw, fixed_om_rate_eur_mw) AS yearly_fixed_om_eur,
    times(coalesce(v.net_value_eur, 0), s.bond_yield_10y + s.return_spread) AS yearly_return_eur
FROM settled_units AS u
LEFT JOIN net_values AS v USING (unit)
CROSS JOIN scalars AS s;
