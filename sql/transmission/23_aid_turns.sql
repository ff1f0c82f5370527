-- Circular 5/2019, arts. 7.2, 9.9 and 12.2.d: an installation's rows use up its one cap on the aid margin, oldest first
-- (R18). One row per asset with aid that falls under the cap, in service or not.
-- The amendment widened the margin to all aid in art. 7.2, and left art. 12.2.d as it was: there the cap is used afresh.
WITH claims AS (
    SELECT
        company, asset_id, _file, _line, installation, commissioned_on,
        CASE WHEN one_aid_cap_per_company THEN 'company'
             ELSE coalesce('installation ' || installation, 'row ' || asset_id) END AS cap_holder,
        share_aid_cap_pro_rata AS pro_rata,
        unrounded(aid_margin_cap) AS cap,
        unrounded(aid_margin * eu_aid) AS plan_claim,
        unrounded(aid_margin * (eu_aid + CASE WHEN commissioning_year >= audited_cost_from THEN national_aid ELSE 0 END))
            AS claim
    FROM inventory
    CROSS JOIN period
    CROSS JOIN scalars
    WHERE commissioning_year BETWEEN circular_limits_from AND data_year AND NOT is_ceded AND national_aid + eu_aid > 0
)
SELECT
    company, asset_id, _file, _line, installation, cap_holder,
    row_number() OVER in_turn AS turn,
    cap_open_to(claim, cap, sum(claim) OVER in_turn, sum(claim) OVER together, pro_rata) AS cap_left,
    least(claim, cap_left) AS kept_margin,
    least(plan_claim, cap_open_to(plan_claim, cap, sum(plan_claim) OVER in_turn, sum(plan_claim) OVER together, pro_rata))
        AS plan_margin
FROM claims
WINDOW
    together AS (PARTITION BY company, cap_holder),
    in_turn AS (PARTITION BY company, cap_holder ORDER BY commissioned_on, asset_id ROWS UNBOUNDED PRECEDING);
