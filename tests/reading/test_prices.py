"""Synthetic files in the layouts of OMIE and ESIOS."""

import json
import zipfile
from functools import partial

import pytest


@pytest.fixture
def prices(read):
    return partial(read, table="market_prices", regime="coal")


def marginal(day="2013;10;27", periods=25, spain=40, end="*"):
    return "MARGINALPDBC;\r\n" + "".join(f"{day};{n};1.5;{spain + n}.25;\r\n" for n in range(1, periods + 1)) + end


def report(periods, unit="EUR/MWh"):
    def row(label, price):
        return f"{label} ({unit});" + f"  {price};" * len(periods)

    lines = [
        "OMIE - Mercado de electricidad;Fecha Emisión :30/03/2013 - 13:00;;31/03/2013;Precio del mercado diario;;",
        "",
        ";" + "".join(f"{period};" for period in periods),
        row("Precio marginal en el sistema español", "4,125"),
        row("Precio marginal en el sistema portugués", "9,00"),
        ";;;",
    ]
    return "\r\n".join(lines).encode("latin-1")


def test_spain_is_the_sixth_field(prices):
    assert prices(marginal()).column("price_eur_mwh") == [f"{40 + n}.25" for n in range(1, 26)]


def test_the_highest_version_of_a_day_wins_also_inside_a_zip(prices, tmp_path):
    with zipfile.ZipFile(tmp_path / "2013.zip", "w") as archive:
        for version in (1, 10, 2):
            archive.writestr(f"marginalpdbc_20131027.{version}", marginal(spain=100 * version))
    assert prices(tmp_path / "2013.zip").column("price_eur_mwh") == [f"{1000 + n}.25" for n in range(1, 26)]


@pytest.mark.parametrize(("unit", "price"), [("EUR/MWh", "4.125"), ("Cent/kWh", "41.25")])
def test_the_daily_report_has_spain_first(prices, unit, price):
    found = prices(report(range(1, 24), unit))
    assert (found.column("price_eur_mwh"), set(found.column("date"))) == ([price] * 23, {"2013-03-31"})


@pytest.mark.parametrize(
    ("content", "rule"),
    [
        (marginal(end=""), "file-unreadable"),
        (marginal(periods=24), "file-unreadable"),
        (marginal().replace("41.25", "n/d"), "file-unreadable"),
        (report(range(1, 25)), "file-unreadable"),
        ('{"indicator": {}}', "file-unreadable"),
        ("id;name;geoid;geoname;value;datetime\n600;P;1;Portugal;9;2013-01-01T00:00:00+01:00\n", "file-unreadable"),
        (marginal(periods=99), "file-unreadable"),
    ],
    ids=range(7),
)
def test_refused(prices, content, rule):
    found = prices(content)
    assert (found.code, [finding["rule"] for finding in found.findings]) == (3, [rule])


def test_quarter_hour_prices_take_their_mean(prices):
    assert prices(marginal(periods=100)).column("price_eur_mwh") == [f"{38 + 4 * n}.75" for n in range(1, 26)]
    found = prices(report([f"H{h}Q{q}" for h in range(1, 24) for q in range(1, 5)]))
    assert (found.column("price_eur_mwh"), found.warnings) == (["4.125"] * 23, {"quarter-hours-merged"})


def test_esios_gives_spain_and_both_autumn_hours(prices):
    stamps = ["2013-10-27T02:00:00.000+02:00", "2013-10-27T02:00:00.000+01:00"]
    values = [
        {
            "value": price + at,
            "datetime": stamp,
            "datetime_utc": "2013-10-27T01:00:00Z",
            "geo_id": area,
            "geo_name": name,
        }
        for at, stamp in enumerate(stamps)
        for area, name, price in ((1, "Portugal", 9.0), (3, "España", 1.125))
    ]
    lines = [f"600;Precio;{v['geo_id']};{v['geo_name']};{v['value']};{v['datetime']}\n" for v in values]
    for content in (
        json.dumps({"indicator": {"values": values}}),
        "id;name;geoid;geoname;value;datetime\n" + "".join(lines),
    ):
        assert [(row["hour"], row["price_eur_mwh"]) for row in prices(content).rows] == [(3, "1.125"), (4, "2.125")]
