-- Res. 2/8/2016, annex I.3, and RD 134/2010, annex II.1: capacity payments and other aid. One row per unit.
SELECT
    u.unit,
    coalesce(sum(r.amount_eur) FILTER (r.concept = 'capacity_payment'), 0) AS capacity_payments_eur,
    coalesce(sum(r.amount_eur) FILTER (r.concept = 'other_aid'), 0) AS other_aid_eur,
    CASE WHEN other_aid_reduces_fixed_cost THEN other_aid_eur ELSE 0 END AS aid_in_fixed_cost_eur
FROM settled_units AS u
CROSS JOIN run
CROSS JOIN scalars
LEFT JOIN receipts AS r ON r.unit = u.unit AND r.month <= run.last_month
GROUP BY u.unit, other_aid_reduces_fixed_cost;
