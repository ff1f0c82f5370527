-- Circular 5/2019, arts. 7.2 and 12.2.d: public aid, less the margin that the company keeps (AY). One row per asset.
-- An asset older than the cap keeps its whole margin (R3).
SELECT
    company, asset_id,
    national_aid + eu_aid - coalesce(kept_margin, unrounded(aid_margin * eu_aid)) AS deducted_aid,
    national_aid + eu_aid - coalesce(plan_margin, unrounded(aid_margin * eu_aid)) AS plan_aid
FROM in_service
LEFT JOIN aid_turns USING (company, asset_id)
CROSS JOIN scalars;
