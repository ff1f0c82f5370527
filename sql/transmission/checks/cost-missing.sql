-- The columns that decide the valuation are selected so that a fault in one of them silences this.
WITH lacking AS (
    SELECT
        _file, _line, asset_id, kind, commissioned_on, retired_on, incorporated, third_party_share, recognised_value,
        unnest([
            CASE WHEN audited_cost IS NULL AND (
                valuation NOT IN ('none', 'recognised')
                OR (is_in_plan AND (kind IN ('no_unit_value', 'renewal') OR (kind = 'dispatch' AND project_value IS NULL)))
            ) THEN 'audited_cost' END,
            CASE WHEN request_value IS NULL AND valuation = 'request_mean' THEN 'request_value' END,
            CASE WHEN project_value IS NULL AND is_in_plan AND kind = 'singular' THEN 'project_value' END
        ]) AS column_name
    FROM in_service
)
SELECT *, '' AS value FROM lacking WHERE column_name IS NOT NULL;
