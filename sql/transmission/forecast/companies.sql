-- What a resolution sets for one year is held where the run has it. Where it has not, it neither adds nor takes away.
SELECT c.* REPLACE (
    run.year AS year,
    NULL AS plan_limit,
    coalesce(igr, 1) AS igr,
    coalesce(quality_incentive, 0) AS quality_incentive,
    coalesce(work_in_progress, 0) AS work_in_progress,
    coalesce(half_period_adjustment_2026, 0) AS half_period_adjustment_2026,
    coalesce(half_period_adjustment_2029, 0) AS half_period_adjustment_2029
)
FROM base_companies AS c
CROSS JOIN run;
