-- Circular 5/2019, arts. 7.2 to 7.5 and 9.9: the cost that is admitted. One row per asset whose value is computed.
-- least() skips a limit that does not apply, such as that of art. 7.3 where its test does not trip (R3, R4).
SELECT
    company, asset_id,
    valuation = 'reference_mean' AND commissioning_year >= circular_limits_from
        AND unrounded(audited_cost - reference_value) > technical_audit_threshold * audited_cost AS owes_technical_audit,
    CASE
        WHEN owes_technical_audit AND audit_limit_replaces_mean THEN unrounded((1 + cost_limit) * reference_value)
        WHEN valuation = 'reference_mean' THEN least(
            unrounded((audited_cost + reference_value) * 0.5),
            unrounded((1 + cost_limit) * audited_cost),
            CASE WHEN owes_technical_audit THEN unrounded((1 + cost_limit) * reference_value) END
        )
        WHEN valuation = 'request_mean' THEN least(
            unrounded((audited_cost + request_value) * 0.5),
            CASE WHEN NOT singular_takes_neither_limit THEN unrounded((1 + cost_limit) * audited_cost) END,
            CASE WHEN singular_takes_both_limits
                     AND unrounded(audited_cost - request_value) > technical_audit_threshold * audited_cost
                 THEN unrounded((1 + cost_limit) * request_value) END,
            unrounded((1 + singular_limit) * request_value)
        )
        ELSE unrounded(audited_cost)
    END AS admitted_cost
FROM in_service
LEFT JOIN reference_values USING (company, asset_id)
CROSS JOIN period
CROSS JOIN scalars
WHERE valuation NOT IN ('none', 'recognised');
