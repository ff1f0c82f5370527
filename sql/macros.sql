-- Shared macros. They are temporary, so a stored database holds tables and nothing that runs.

-- Zero, or a failed cast. DuckDB's own error() would bar an expression from being reused under its alias.
CREATE TEMP MACRO refuse_double(x) AS
    (CASE WHEN typeof(x) IN ('DOUBLE', 'FLOAT') THEN 'inexact operand' ELSE '0' END)::TINYINT;

-- DuckDB divides decimals as doubles. Money is divided here instead, exactly and at any size:
--   cents_of(factors(a, b), factors(c))          a * b / c to the cent, half away from zero
--   number_of(factors(a, b), factors(c), 10)     the same to 10 decimals (18 at most)
-- A NULL factor gives NULL. A double or a zero divisor is an error.
CREATE TEMP MACRO factor(x) AS (x + refuse_double(x))::VARCHAR || ' ';
CREATE TEMP MACRO factors
    (a) AS factor(a),
    (a, b) AS factor(a) || factor(b),
    (a, b, c) AS factor(a) || factor(b) || factor(c),
    (a, b, c, d) AS factor(a) || factor(b) || factor(c) || factor(d),
    (a, b, c, d, e) AS factor(a) || factor(b) || factor(c) || factor(d) || factor(e);
CREATE TEMP MACRO cents_of
    (above) AS exact_quotient(above, '1', 2)::DECIMAL(18, 2),
    (above, below) AS exact_quotient(above, below, 2)::DECIMAL(18, 2);
CREATE TEMP MACRO number_of(above, below, places) AS exact_quotient(above, below, places)::DECIMAL(38, 18);

-- An exact amount to the cent, half away from zero.
CREATE TEMP MACRO cents(x) AS round(x + refuse_double(x), 2)::DECIMAL(18, 2);

-- The one way back from a double, for the powers and exponentials where a specification allows one.
CREATE TEMP MACRO from_double(x) AS printf('%.18f', x::DOUBLE)::DECIMAL(38, 18);

-- Clocks change on the last Sunday of March and that of October (September until 1995), in every territory.
CREATE TEMP MACRO last_sunday(in_year, in_month) AS
    last_day(make_date(in_year, in_month, 1)) - dayofweek(last_day(make_date(in_year, in_month, 1)))::INTEGER;
CREATE TEMP MACRO spring_change(day) AS last_sunday(year(day), 3);
CREATE TEMP MACRO autumn_change(day) AS last_sunday(year(day), CASE WHEN year(day) <= 1995 THEN 9 ELSE 10 END);
CREATE TEMP MACRO hours_in_day(day) AS 24 - (day = spring_change(day))::INTEGER + (day = autumn_change(day))::INTEGER;

-- Real hours from 1 January of the day's own year to the start of the day.
CREATE TEMP MACRO hours_before(day) AS
    24 * (dayofyear(day)::INTEGER - 1) - (day > spring_change(day))::INTEGER + (day > autumn_change(day))::INTEGER;

-- The same day and month in another year. 29 February becomes the 28th where there is none.
CREATE TEMP MACRO same_day_in(in_year, day) AS (day + to_years((in_year - year(day))::INTEGER))::DATE;
