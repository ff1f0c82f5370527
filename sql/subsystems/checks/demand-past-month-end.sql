SELECT
    _file, _line, 'hours' AS column_name, hours AS value, date, hour,
    hours_before(last_day(date)) + hours_in_day(last_day(date)) + 1 - block AS hours_left
FROM blocks
WHERE hours > hours_left;
