-- A file and a line in one number, so that min() finds the first row of a group.
CREATE TEMP MACRO place(file, line) AS file::BIGINT << 32 | line;
CREATE TEMP MACRO file_of(place) AS (place >> 32)::INTEGER;
CREATE TEMP MACRO line_of(place) AS (place & 4294967295)::INTEGER;

-- Sets of a day's hours are kept as bits: hour h is 1 << h.
CREATE TEMP MACRO hour_bits(first_hour, last_hour) AS (2 << last_hour) - (1 << first_hour);
