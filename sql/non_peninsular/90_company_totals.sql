-- RD 738/2015, arts. 72.2, 72.3.e and 72.4.b: who finances each total (P6, P7). One row per company.
-- The financing is NULL unless split_financing is true, and changes no total.
WITH split AS (
    SELECT
        c.*,
        CASE WHEN split_financing IS NOT TRUE THEN NULL
             WHEN NOT run.annual AND given.budget_payments THEN coalesce(p.paid, 0)
             ELSE cents_of(factors(budget_share, c.total)) END AS budget_funded,
        c.total - budget_funded AS system_funded,
        CASE WHEN split_financing AND NOT run.annual THEN cents_of(factors(system_ceiling_eur, run.last_month), factors(12)) END
            AS system_ceiling
    FROM company_sums AS c
    LEFT JOIN (SELECT company, sum(amount_eur) AS paid FROM counted_payments GROUP BY company) AS p USING (company)
    CROSS JOIN run
    CROSS JOIN given
    CROSS JOIN scalars
),
claimed AS (
    SELECT *, CASE WHEN system_ceiling IS NOT NULL THEN sum(greatest(system_funded, 0)) OVER () END AS system_claims FROM split
)
-- Whole cents divide by truncation, so that the cut claims together stay within the ceiling.
SELECT
    *,
    CASE WHEN system_claims > system_ceiling AND system_funded > 0
         THEN (whole_cents(system_funded) * whole_cents(system_ceiling) // whole_cents(system_claims))::DECIMAL(20, 0) * 0.01
         ELSE system_funded END AS system_payable,
    system_funded - system_payable AS system_deferred
FROM claimed;
