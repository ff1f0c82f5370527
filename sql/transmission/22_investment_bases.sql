-- Circular 5/2019, arts. 7.2 to 7.5 and 9.9: the cost that is admitted. One row per asset whose value is computed.
-- least() skips the limit of art. 7.3 where its test does not trip.
SELECT
    company, asset_id,
    valuation = 'reference_mean' AND commissioning_year >= circular_limits_from
        AND unrounded(audited_cost - reference_value) > technical_audit_threshold * audited_cost AS owes_technical_audit,
    CASE valuation
        WHEN 'reference_mean' THEN least(
            unrounded((audited_cost + reference_value) * 0.5),
            unrounded((1 + cost_limit) * audited_cost),
            CASE WHEN owes_technical_audit THEN unrounded((1 + cost_limit) * reference_value) END
        )
        WHEN 'request_mean' THEN least(
            unrounded((audited_cost + request_value) * 0.5),
            unrounded((1 + cost_limit) * audited_cost),
            unrounded((1 + singular_limit) * request_value)
        )
        ELSE unrounded(audited_cost)
    END AS admitted_cost
FROM in_service
LEFT JOIN reference_values USING (company, asset_id)
CROSS JOIN period
CROSS JOIN scalars
WHERE valuation NOT IN ('none', 'recognised');
