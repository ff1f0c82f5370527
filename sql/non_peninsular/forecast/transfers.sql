-- No unit is sold again.
FROM base_transfers LIMIT 0;
