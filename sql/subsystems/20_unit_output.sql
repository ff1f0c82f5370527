-- I.3.3, I.3.4 and I.3.6: the sums over the run's hours in which costs are linear. One row per unit that ran.
SELECT
    d.unit_id,
    sum(d.energy_mwh::DECIMAL(38, 6) * b.hours) AS energy_mwh,
    sum(d.energy_mwh::DECIMAL(38, 6) * b.hours * d.price_pta_kwh) AS priced_energy_kpta,
    sum(d.coupled_mw::DECIMAL(38, 6) * b.hours) AS coupled_mwh,
    sum(b.hours * sign(d.coupled_mw))::BIGINT AS coupled_hours
FROM dispatch AS d
JOIN blocks AS b USING (date, hour)
GROUP BY ALL;
