-- RD 1047/2013, transitional provision 2.1: the last year that pays the pre-1998 block (E). One row per company with one.
SELECT company, pre1998_value, block_base_year + pre1998_residual_life AS block_last_year
FROM companies
CROSS JOIN period
WHERE pre1998_value IS NOT NULL;
