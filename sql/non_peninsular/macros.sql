-- A file and a line in one number, so that min() finds the first row of a group.
CREATE TEMP MACRO place(file, line) AS file::BIGINT << 32 | line;
CREATE TEMP MACRO file_of(place) AS (place >> 32)::INTEGER;
CREATE TEMP MACRO line_of(place) AS (place & 4294967295)::INTEGER;

-- Sets of a day's hours are kept as bits: hour h is 1 << h.
CREATE TEMP MACRO hour_bits(first_hour, last_hour) AS (2 << last_hour) - (1 << first_hour);

-- Art. 33.2: the thermies of one start. With no hours it is a cold one; with a legal value empty, NULL.
CREATE TEMP MACRO start_heat(a, b, hours_cap, hours) AS
    CASE WHEN hours_cap IS NOT NULL THEN round(a * from_double(1 - exp(-least(hours, hours_cap) / b)), 18) END;

CREATE TEMP MACRO whole_cents(amount) AS (amount * 100)::HUGEINT;

-- For a forecast: a table's hourly rows on the same days of the year in `run`, while their unit lives.
-- None is lost to the calendar, so two may share an hour.
CREATE TEMP MACRO on_same_days(base_table) AS TABLE
    WITH days AS (
        SELECT base_run.year_start + n::INTEGER AS base_date, same_day_in(run.year, base_date) AS day, hours_in_day(day) AS hours
        FROM base_run, run, range(366) AS days (n)
        WHERE base_run.year_start + n::INTEGER <= base_run.period_end
    )
    SELECT r.* REPLACE (d.day AS date, least(r.hour, d.hours) AS hour)
    FROM query_table(base_table) AS r
    JOIN days AS d ON d.base_date = r.date
    JOIN base_units AS u USING (unit_id)
    WHERE d.day <= u.life_end;
