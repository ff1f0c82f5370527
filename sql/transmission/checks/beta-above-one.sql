-- The dates are selected so that a fault in one of them silences this.
SELECT _file, _line, 'beta' AS column_name, beta AS value, asset_id, commissioned_on, retired_on, amended_from
FROM in_service
CROSS JOIN period
WHERE is_amended AND has_own_om AND beta > 1;
