-- Circular 5/2019, art. 15.5: each outage, cut to its asset's days in service, or why it is ignored. One row per outage.
-- least() takes an outage with no end to the end of those days.
SELECT
    company, asset_id, o._file, o._line,
    greatest(started_at, service_start(commissioned_on, data_year)::TIMESTAMP) AS out_from,
    least(ended_at, service_end(retired_on, data_year)::TIMESTAMP) AS out_until,
    NOT excluded AND coalesce(is_monitored, false) AND days_in_service > 0
        AND out_from < service_end(retired_on, data_year)
        AND (out_from < out_until OR started_at = out_until) AS is_counted
FROM outages AS o
JOIN inventory USING (company, asset_id)
CROSS JOIN period;
