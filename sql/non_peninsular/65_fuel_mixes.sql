-- RD 738/2015, art. 40.1 and annex VI.1: the price of a thermie is a mix's cost over its heat (V1).
-- One row per unit and month. The two sides are kept undivided; with no mix of their own, starts take the running one.
WITH fuels AS (
    SELECT *, tonnes::DECIMAL(38, 9) * price_eur_per_t AS eur, tonnes::DECIMAL(38, 9) * pci_th_per_t AS th FROM fuel
)
SELECT
    unit_id, month,
    sum(eur) FILTER (use = 'running') AS running_mix_eur,
    sum(th) FILTER (use = 'running') AS running_mix_th,
    coalesce(sum(eur) FILTER (use = 'start'), running_mix_eur) AS start_mix_eur,
    coalesce(sum(th) FILTER (use = 'start'), running_mix_th) AS start_mix_th,
    CASE WHEN bool_or(use = 'start') THEN 'start' ELSE 'running' END AS start_mix_use
FROM fuels
GROUP BY unit_id, month;
