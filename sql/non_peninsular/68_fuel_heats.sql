-- RD 738/2015, arts. 32 and 33: the heat to be paid, and the mix that prices it. One row per unit, month and use.
SELECT unit_id, month, 'running' AS use, running_heat AS heat_th, running_mix_eur AS mix_eur, running_mix_th AS mix_th
FROM variable_months
WHERE running_heat IS NOT NULL
UNION ALL
SELECT unit_id, month, 'start', start_heat, start_mix_eur, start_mix_th
FROM variable_months
WHERE start_heat IS NOT NULL;
