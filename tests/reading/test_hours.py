"""Clock changes, timestamps and quarter-hours."""

from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from liquida.base.database import open_for_work

HOURS, STAMPS = "unit_id,date,hour,available_mw\n", "unit_id,timestamp,available_mw\n"
UNITS = "unit_id,company,territory,net_mw,life_start,life_end\n"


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
        ("2023-01-01 00:10", "resolution-unsupported"),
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


def labelled(day, labels, header="Hora"):
    return f"Grupo;Fecha;{header};Potencia disponible\n" + "".join(f"A;{day};{label};7\n" for label in labels)


@pytest.mark.parametrize(
    ("day", "labels", "hours"),
    [
        ("14/10/2024", ["00-01", "01:00-02:00", "23-24"], [1, 2, 24]),
        ("14/10/2024", ["00:00", "8:00", "23:00:00"], [1, 9, 24]),
        ("14/10/2024", ["01:00", "08:00", "24:00"], [1, 8, 24]),
        ("14/10/2024", ["H1", "h02", "Hora 24"], [1, 2, 24]),
        ("31/03/2024", ["01-02", "03-04", "23-00"], [2, 3, 23]),
        ("31/03/2024", ["01:00", "03:00", "04:00", "24:00"], [1, 2, 3, 23]),
        ("27/10/2024", ["01-02", "02-03a", "02-03b", "03-04", "23-24"], [2, 3, 4, 5, 25]),
        ("27/10/2024", ["02-03", "03-04", "24-25"], [3, 4, 25]),
        ("27/10/2024", ["01:00", "04:00", "24:00"], [1, 5, 25]),
    ],
)
def test_spans_and_clock_times(read, day, labels, hours):
    assert read(labelled(day, labels)).column("hour") == hours


@pytest.mark.parametrize(
    ("day", "labels", "rule"),
    [
        ("14/10/2024", ["01:00", "23:00"], "value-ambiguous"),
        ("14/10/2024", ["00:00", "24:00"], "value-ambiguous"),
        ("14/10/2024", ["0", "1"], "hour-invalid"),
        ("27/10/2024", ["02-03"], "value-ambiguous"),
        ("27/10/2024", ["03:00", "24:00"], "value-ambiguous"),
        ("31/03/2024", ["02-03"], "hour-invalid"),
        ("14/10/2024", ["00:00", "00:30"], "resolution-unsupported"),
        ("14/10/2024", ["00-02"], "resolution-unsupported"),
    ],
)
def test_labels_that_are_no_one_hour(read, day, labels, rule):
    assert read(labelled(day, labels)).errors == {rule}


def test_spans_are_read_on_the_units_own_clock(read, tmp_path):
    (tmp_path / "units.csv").write_text(f"{UNITS}A,C,Canarias,9,2000-01-01,2031-12-31\n", encoding="utf-8")
    assert read(labelled("31/03/2024", ["00-01", "02-03"])).column("hour") == [1, 2]
    assert read(labelled("31/03/2024", ["01-02"])).errors == {"hour-invalid"}


def outages(*rows, header="Grupo;Fecha inicio;Fecha fin"):
    return "".join(f"{line}\n" for line in [header, *(f"A;{row}" for row in rows)])


BESIDE = "Grupo;Fecha inicio;Hora;Fecha fin;Hora"


@pytest.mark.parametrize(
    ("text", "spans"),
    [
        (outages("15/01/2024 08:00;16/01/2024 00:00"), [("2024-01-15", 9, "2024-01-15", 24)]),
        (outages("15/01/2024 24:00;27/10/2024 24:00"), [("2024-01-16", 1, "2024-10-27", 25)]),
        (outages("15/01/2024 00:00;16/01/2024 00:00"), [("2024-01-15", 1, "2024-01-16", None)]),
        (outages("15/01/2024;00:00;16/01/2024;00:00", header=BESIDE), [("2024-01-15", 1, "2024-01-15", 24)]),
        (outages("15/01/2024;08:00;31/03/2024;05:00", header=BESIDE), [("2024-01-15", 9, "2024-03-31", 4)]),
        (
            outages("15/01/2024 08:00;15/01/2024 09:00", "20/01/2024;21/01/2024"),
            [("2024-01-15", 9, "2024-01-15", 9), ("2024-01-20", 1, "2024-01-21", None)],
        ),
    ],
)
def test_an_islands_outage_ends_at_the_instant_of_return(read, text, spans):
    rows = read(text, "outages").rows
    assert [(r["start_date"], r["start_hour"], r["end_date"], r["end_hour"]) for r in rows] == spans


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (outages("15/01/2024 08:30;16/01/2024 00:00"), "value-invalid"),
        (outages("15/01/2024 08:00;27/10/2024 02:00"), "value-ambiguous"),
        (outages("15/01/2024;8;16/01/2024;09:00", header=BESIDE), "value-ambiguous"),
    ],
)
def test_an_islands_outage_that_is_not_on_one_hour(read, text, rule):
    assert read(text, "outages").errors == {rule}


def test_a_transmission_outage_takes_its_times_as_they_stand(read):
    text = "EMPRESA;IDENTIFICADOR;FECHA_INICIO;HORA_INICIO;FECHA_FIN;HORA_FIN\n"
    text += "A;L1;27.03.2022;02:30:15;27.03.2022;24:00\nA;L2;30.12.2022;08:00;00.00.0000;00:00:00\n"
    found = read(text, "outages", regime="transmission")
    assert found.column("started_at") == ["2022-03-27T02:30:15", "2022-12-30T08:00:00"]
    assert found.column("ended_at") == ["2022-03-28T00:00:00", None]


def test_the_sql_calendar_agrees_with_the_time_zone_database(tmp_path):
    def midnight(day):
        return datetime(day.year, day.month, day.day, tzinfo=ZoneInfo("Europe/Madrid")).astimezone(UTC)

    query = """SELECT day, hours_in_day(day), hours_before(day)
               FROM (SELECT DATE '1988-01-01' + n::INTEGER AS day FROM range(16071) AS days (n))"""
    with open_for_work(None, tmp_path) as connection:
        for day, hours, before in connection.execute(query).fetchall():
            assert timedelta(hours=hours) == midnight(day + timedelta(days=1)) - midnight(day)
            assert timedelta(hours=before) == midnight(day) - midnight(date(day.year, 1, 1))
