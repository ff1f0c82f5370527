-- Res. 2/8/2016, annex I.4, I.6 and I.8, and RD 134/2010, annex II.3.2: the costs fixed per MWh. One row per unit.
SELECT
    u.unit, p.loss_cost_eur_mwh,
    CASE u.coal_class WHEN 'black_lignite' THEN s.variable_om_black_lignite_eur_mwh
                      WHEN 'hard_coal' THEN s.variable_om_hard_coal_eur_mwh END
        + CASE WHEN u.desulphurisation THEN s.variable_om_desulphurisation_eur_mwh
               WHEN u.igcc THEN s.variable_om_igcc_supplement_eur_mwh ELSE 0 END AS variable_om_eur_mwh,
    s.generation_toll_eur_mwh AS toll_eur_mwh
FROM settled_units AS u
JOIN plant_terms AS p USING (plant)
CROSS JOIN scalars AS s;
