"""The real fleet, with synthetic owners, availability and production."""

from datetime import date, timedelta
from pathlib import Path
from random import Random
from typing import Any

from liquida.base.database import file_argument
from liquida.regimes.non_peninsular.fleet import fleet_inputs
from liquida.regimes.non_peninsular.sample_production import write_production
from liquida.regimes.samples import Size, generator_database, read_csv, write_csv, write_query

YEAR = 2024
DEMO_SIZE = "national"
ABOUT = "Units and investments are those of RD 738/2015, annexes XIII and XVI. All else is invented, owners included."

_SOLD_UNIT, _BUYER = "CAS-TRESORER-CC1", "SYN-CANARIAS"
_EVERY_NTH_IN_SMALL = 13
_BY_THE_HOUR_IN_SMALL = 2
# Each unit has an overhaul of one to five weeks (one in forty, of five months), trips, and days at reduced power.
_HOURLY = """
WITH days AS (
    SELECT
        unit_id, net_mw, DATE '{year}-01-01' + day::INTEGER AS date,
        day - draw((unit_id, 'overhaul'), 210) BETWEEN 0 AND
            CASE WHEN draw((unit_id, 'long'), 40) = 0 THEN 150 ELSE 7 + draw((unit_id, 'weeks'), 28) END AS in_overhaul,
        draw((unit_id, day // 3), 100) AS luck,
        draw((unit_id, day), 24) AS trip_hour
    FROM hourly_units CROSS JOIN range(366) AS days (day)
    WHERE year(date) = {year}
    ORDER BY unit_id, date
)
SELECT
    unit_id, date, hour,
    CASE WHEN in_overhaul OR (luck < 4 AND hour > trip_hour) THEN 0
         WHEN luck < 9 THEN round(net_mw * 0.6, 2)
         ELSE net_mw END::DECIMAL(9, 2) AS available_mw
FROM (SELECT *, unnest(range(1, hours_in_day(date) + 1)) AS hour FROM days)
"""


def write(folder: Path, size: Size, seed: int) -> None:
    units, investments = fleet_inputs(YEAR)
    if size == "small":
        units = units[::_EVERY_NTH_IN_SMALL]
        investments = [each for each in investments if each["unit_id"] in {unit["unit_id"] for unit in units}]
    elif size == "10x":
        units, investments = _tenfold(units), _tenfold(investments)
    hourly = units[:_BY_THE_HOUR_IN_SMALL] if size == "small" else units
    write_csv(folder / "units.csv", units)
    write_csv(folder / "investments.csv", investments)
    if size == "small":
        random = Random(seed)
        write_csv(folder / "outages.csv", [row for unit in units[len(hourly) :] for row in _outages(unit, random)])
    with generator_database(folder, seed) as connection:
        connection.execute(
            """CREATE TABLE hourly_units AS SELECT unit_id, net_mw::DECIMAL(9, 2) AS net_mw
               FROM read_csv(?, all_varchar = true, hive_partitioning = false) LIMIT ?""",
            [file_argument(folder / "units.csv"), len(hourly)],
        )
        write_query(connection, folder / "availability.csv", _HOURLY.format(year=YEAR))


def add_variable(folder: Path, size: Size, seed: int) -> None:
    """The size is that of the sample already in the folder. All but the small one have the tax, the split and a sale."""
    write_production(folder, seed, whole_pay=size != "small")
    if size != "small":
        units = [unit["unit_id"] for unit in read_csv(folder / "units.csv")]
        sold = next(unit_id for unit_id in units if unit_id.startswith(_SOLD_UNIT))
        write_csv(folder / "transfers.csv", [{"unit_id": sold, "date": date(YEAR, 8, 1), "company": _BUYER}])


def _tenfold(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [
        {name: f"{value}.{copy}" if name.endswith("_id") else value for name, value in row.items()}
        for copy in range(10)
        for row in rows
    ]


def _outages(unit: dict[str, Any], random: Random) -> list[dict[str, Any]]:
    """An overhaul, a trip and a spell at half power, one in each third of the year."""
    rows = []
    for third, (cause, longest, share) in enumerate((("planned", 50, 1), ("forced", 20, 1), ("forced", 40, 2))):
        start = date(YEAR, 1 + 4 * third, 1) + timedelta(days=random.randrange(60))
        end = start + timedelta(days=random.randrange(2, longest))
        lost = round(unit["net_mw"] / share, 2)
        rows.append(
            {"unit_id": unit["unit_id"], "start_date": start, "end_date": end, "unavailable_mw": lost, "cause": cause}
        )
    return rows
