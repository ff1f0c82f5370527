"""Clock changes, timestamps and quarter-hours."""

from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from liquida.base.database import open_for_work

HOURS, STAMPS = "unit_id,date,hour,available_mw\n", "unit_id,timestamp,available_mw\n"


def placed(found):
    return list(zip(found.column("date"), found.column("hour"), strict=True))


def test_hour_25_stays_in_its_day_and_exists_in_no_other(read):
    assert placed(read(HOURS + "A,2023-10-29,25,7\n")) == [("2023-10-29", 25)]
    assert read(HOURS + "A,2023-10-28,25,7\n").faults == [("hour-invalid", 2, "hour")]


def test_24_rows_on_the_23_hour_day(read):
    found = read(HOURS + "".join(f"A,2023-03-26,{hour},7\n" for hour in range(1, 25)))
    assert found.faults == [("hour-invalid", 25, "hour")]
    assert "has 23 hours" in found.findings[0]["message"]


def test_the_repeated_autumn_hour_is_two_hours(read):
    stamps = ["2023-10-29T02:00:00+02:00", "2023-10-29T02:00:00+01:00", "2023-10-29T22:00:00Z"]
    assert placed(read(STAMPS + "".join(f"A,{s},7\n" for s in stamps))) == [("2023-10-29", hour) for hour in (3, 4, 25)]


@pytest.mark.parametrize(
    ("stamp", "rule"),
    [
        ("29/10/2023 02:00", "value-ambiguous"),
        ("2023-03-26 02:00", "hour-invalid"),
        ("2023-01-01 00:15", "resolution-unsupported"),
    ],
)
def test_a_clock_time_that_is_no_single_hour(read, stamp, rule):
    assert read(f"Grupo;Fecha;Potencia disponible\nA;{stamp};7\n").faults == [(rule, 2, "date")]


def test_a_canary_hour_stays_in_its_own_year(read, tmp_path):
    (tmp_path / "grupos.csv").write_text(
        "unit_id,company,territory,net_mw,life_start,life_end\n"
        "Jinámar,A,Canarias,9,2000-01-01,2031-12-31\nMahón,A,Baleares,9,2000-01-01,2031-12-31\n",
        encoding="cp1252",
    )
    found = read(STAMPS + "Jinámar,2024-01-01T00:00:00+01:00,7\nMahón,2023-12-31T23:00:00Z,7\n")
    assert placed(found) == [("2023-12-31", 24), ("2024-01-01", 1)]


@pytest.mark.parametrize("labels", [range(1, 97), ["H1Q1", "H1Q2"], ["00:00", "00:15"]])
def test_quarter_hours_are_never_read_as_hours(read, labels):
    found = read(HOURS + "".join(f"A,2025-10-01,{label},7\n" for label in labels))
    assert (found.code, [rule for rule, _, _ in found.faults]) == (3, ["resolution-unsupported"])


def test_the_sql_calendar_agrees_with_the_time_zone_database(tmp_path):
    def midnight(day):
        return datetime(day.year, day.month, day.day, tzinfo=ZoneInfo("Europe/Madrid")).astimezone(UTC)

    query = """SELECT day, hours_in_day(day), hours_before(day)
               FROM (SELECT DATE '1988-01-01' + n::INTEGER AS day FROM range(16071) AS days (n))"""
    with open_for_work(None, tmp_path) as connection:
        for day, hours, before in connection.execute(query).fetchall():
            assert timedelta(hours=hours) == midnight(day + timedelta(days=1)) - midnight(day)
            assert timedelta(hours=before) == midnight(day) - midnight(date(day.year, 1, 1))
