-- Res. 2/8/2016, annex I.3: each owner is shown the whole of an asset. One row per owner and asset.
SELECT company, unit || '/' || asset AS unit_asset, a.*
FROM asset_depreciation AS a
JOIN owner_shares USING (plant);
