-- Res. 2/8/2016, annex I.3, and RD 134/2010, annex II.3.2: the audited charge, or a straight line. One row per asset.
SELECT
    a.unit, u.plant, a.asset, a.kind, a.opening_net_value_eur,
    CASE a.kind WHEN 'desulphurisation' THEN s.life_desulphurisation_years
                WHEN 'gasification' THEN s.life_gasification_years END AS life_years,
    a.depreciation_eur IS NULL OR (always_straight_line AND life_years IS NOT NULL) AS is_straight_line,
    CASE WHEN is_straight_line THEN a.opening_net_value_eur ELSE a.depreciation_eur END AS depreciable_eur,
    CASE WHEN is_straight_line THEN greatest(1, life_years - (run.year - c.first_depreciation_year)) ELSE 1 END
        AS spread_over_years,
    ratio(depreciable_eur, spread_over_years) AS yearly_depreciation_eur
FROM assets AS a
JOIN settled_units AS u USING (unit)
CROSS JOIN scalars AS s
CROSS JOIN constants AS c
CROSS JOIN run;
