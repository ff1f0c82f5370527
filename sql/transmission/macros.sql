-- Money at the scale of money times a rate, so that the two can be compared or chosen between.
CREATE TEMP MACRO unrounded(x) AS x::DECIMAL(38, 14);
CREATE TEMP MACRO unrounded_quotient(above, below) AS exact_quotient(above, below, 14)::DECIMAL(38, 14);

-- An exact amount over a positive whole number, to the cent. It equals cents_of, and stays inside DuckDB, which
-- counts with a row for each asset. Digits past the third decimal cannot move such a quotient across a half cent.
CREATE TEMP MACRO cents_over(amount, divisor) AS (
    sign(amount + refuse_double(amount))
    * (((trunc(abs(amount), 3) * 1000)::HUGEINT + 5 * divisor::HUGEINT) // (10 * divisor::HUGEINT))
)::DECIMAL(18, 0) * 0.01;

-- (1 + rate) ^ years as factors for cents_of. Whole years are exact; past a century they would only fill memory.
CREATE TEMP MACRO compounded(rate, years) AS
    CASE WHEN years = trunc(years) AND years <= 100 THEN factors(1) || repeat(factors(1 + rate), trunc(years)::INTEGER)
         ELSE factors(from_double(pow(1 + rate, years))) END;

-- Arts. 8.3 and 8.4. The commissioning day counts and the retirement day does not; least() skips a NULL retirement.
CREATE TEMP MACRO service_start(commissioned, in_year) AS greatest(commissioned, make_date(in_year, 1, 1));
CREATE TEMP MACRO service_end(retired, in_year) AS least(retired, make_date(in_year + 1, 1, 1));
CREATE TEMP MACRO service_days(commissioned, retired, in_year) AS
    greatest(0, service_end(retired, in_year) - service_start(commissioned, in_year))::INTEGER;

-- Art. 7.2: the part of a shared cap that a claim may use: what earlier claims left or, under R18's other reading, its share.
CREATE TEMP MACRO cap_open_to(claim, cap, claimed_so_far, all_claims, pro_rata) AS
    CASE WHEN pro_rata AND all_claims > cap THEN unrounded_quotient(factors(cap, claim), factors(all_claims))
         ELSE greatest(0, cap - (claimed_so_far - claim)) END;

-- Arts. 6.1 and 10.1.
CREATE TEMP MACRO depreciation_of(value, life, years_left) AS
    CASE WHEN years_left >= 1 THEN cents_over(value, life) ELSE 0.00 END;
CREATE TEMP MACRO return_on(value, life, years_left, rate) AS
    CASE WHEN years_left >= 1 THEN cents_over(unrounded(value * rate) * years_left, life) ELSE 0.00 END;

CREATE TEMP MACRO total_of(amount) AS coalesce(sum(amount), 0)::DECIMAL(18, 2);
