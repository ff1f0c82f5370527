-- RD 738/2015, art. 36; Ley 15/2012, arts. 6, 8 and 9: the generation tax up to each cut (P1 to P3).
-- One row per cut; none unless the tax is computed. A cut closes a quarter, or the part of one that has gone by.
WITH quarters AS (
    SELECT
        c.unit_id, c.cut, quarter(c.cut)::INTEGER AS quarter,
        date_trunc('quarter', c.cut)::DATE - 1 AS quarter_opening,
        c.cut_pay - coalesce(opening.cut_pay, 0) AS quarter_pay,
        t.taxed_share,
        cents_of(
            factors(quarter_pay, t.taxed_share),
            factors(CASE WHEN tax_in_own_base THEN 1 - generation_tax_rate * t.taxed_share ELSE 1 END)
        ) AS quarter_base
    FROM cut_pay AS c
    LEFT JOIN cut_pay AS opening ON opening.unit_id = c.unit_id AND opening.cut = date_trunc('quarter', c.cut)::DATE - 1
    LEFT JOIN law_taxed_quarters AS t ON t.quarter = quarter(c.cut)
    CROSS JOIN scalars
    WHERE compute_generation_tax
),
summed AS (
    SELECT
        *,
        quarter_base + coalesce(sum(quarter_base) FILTER (month(cut) % 3 = 0) OVER earlier, 0) AS bases
    FROM quarters
    WINDOW earlier AS (PARTITION BY unit_id ORDER BY cut ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
)
SELECT
    summed.* EXCLUDE (bases),
    CASE WHEN bases < 0 THEN 0 ELSE bases END AS tax_base,
    cents_of(factors(generation_tax_rate, tax_base)) AS generation_tax
FROM summed
CROSS JOIN scalars;
