-- Circular 5/2019, arts. 7.2 and 12.2.d: public aid, less the margin that the company keeps (AY). One row per asset.
-- The amendment widened the margin to all aid in art. 7.2, and left art. 12.2.d as it was.
WITH caps AS (
    SELECT
        company, asset_id, eu_aid, aid_margin,
        national_aid + eu_aid AS received,
        CASE WHEN commissioning_year >= audited_cost_from THEN received ELSE eu_aid END AS earning_margin,
        CASE WHEN commissioning_year >= circular_limits_from THEN unrounded(aid_margin_cap) END AS cap
    FROM in_service
    CROSS JOIN period
    CROSS JOIN scalars
)
SELECT
    company, asset_id,
    received - least(unrounded(aid_margin * earning_margin), cap) AS deducted_aid,
    received - least(unrounded(aid_margin * eu_aid), cap) AS plan_aid
FROM caps;
