-- The dates and the share are selected so that a fault in one of them silences this.
SELECT
    _file, _line, 'recognised_value' AS column_name, '' AS value, asset_id, commissioned_on, retired_on,
    third_party_share, unit_values_from
FROM in_service
CROSS JOIN period
WHERE valuation = 'recognised' AND recognised_value IS NULL;
