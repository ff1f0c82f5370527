"""The real plants, with synthetic units, owners and records."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import Any

from liquida.base.database import file_argument
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import Size, generator_database, read_csv, write_csv, write_query

YEAR = 2013
ABOUT = "The plants and their annex II values are real. All else is invented: units, owners, records and parameters."

Record = dict[str, Any]


@dataclass(frozen=True)
class _Plant:
    units_mw: tuple[int, ...]
    owners: dict[str, str]
    desulphurisation: bool = False
    other_mw: tuple[int, ...] = ()
    """Units of the site that are outside the mechanism."""


_PLANTS = {
    "teruel": _Plant((350, 350, 350), {"alfa": "100"}, desulphurisation=True),
    "compostilla": _Plant((140, 320, 340, 340), {"alfa": "100"}, desulphurisation=True),
    "narcea": _Plant((345,), {"beta": "100"}, desulphurisation=True, other_mw=(155,)),
    "robla": _Plant((355,), {"beta": "100"}, desulphurisation=True),
    "anllares": _Plant((345,), {"beta": "66.67", "alfa": "33.33"}),
    "soto-ribera": _Plant((345,), {"gamma": "100"}, desulphurisation=True),
    "guardo": _Plant((340,), {"delta": "100"}, desulphurisation=True),
    "puentenuevo": _Plant((300,), {"epsilon": "100"}, desulphurisation=True),
    "elcogas": _Plant((295,), {"zeta": "100"}),
    "escucha": _Plant((140,), {"epsilon": "100"}),
}
_IN_SMALL = ("narcea", "anllares", "elcogas")
_UNPUBLISHED = {"coal_price_eur_t": "44.10", "coal_hhv_te_t": "3300", "loss_cost_eur_mwh": "0.60"}
_PARAMETERS = {
    "api2_usd_t": "92.50", "usd_per_eur": "1.31", "logistics_fixed_eur_t": "4.20",
    "logistics_variable_eur_t_km": "0.055", "diesel_provisional_cent_l": "138.5", "diesel_definitive_cent_l": "135.9",
    "bond_yield_10y": "0.0565", "co2_price_eur_t": "4.45",
}  # fmt: skip

# Units run for a week at a time, at part load by night. The price dips in spring.
_RECORDS = f"""
CREATE TABLE hours AS
SELECT date, hour, hour BETWEEN 8 AND 23 AS is_day,
    (CASE WHEN month(date) IN (3, 4) THEN 1200 ELSE 3400 END + 1100 * is_day::INTEGER
     + draw(date, 1200) + draw((date, hour), 400)) * 0.01 AS price_eur_mwh
FROM (SELECT date, unnest(range(1, hours_in_day(date) + 1)) AS hour
      FROM (SELECT DATE '{YEAR}-01-01' + day::INTEGER AS date FROM range(365) AS days (day)));

CREATE TABLE output AS
SELECT unit, date, hour,
    CASE WHEN draw((unit, dayofyear(date) // 7), 100) >= weeks_pct THEN -net_power_mw * 0.008
         ELSE net_power_mw * (550 + 350 * is_day::INTEGER + draw((unit, date, hour), 100)) * 0.001 END AS net_mwh
FROM fleet CROSS JOIN hours;

CREATE TABLE burnt AS
WITH days AS (SELECT unit, date, sum(net_mwh) AS mwh FROM output WHERE net_mwh > 0 GROUP BY ALL),
blend AS (
    SELECT unit, unnest([
        ('domestic_coal', domestic_pct, coal_hhv), ('auxiliary', 1, 10200),
        CASE WHEN igcc THEN ('coke', 91 - domestic_pct, 8200) ELSE ('coke', 6, 8100) END,
        CASE WHEN igcc THEN ('natural_gas', 8, 10) ELSE ('imported_coal', 93 - domestic_pct, 6300) END
    ]::STRUCT(fuel VARCHAR, heat_pct INTEGER, usual_hhv INTEGER)[], recursive := true)
    FROM fleet
)
SELECT plant, in_mechanism, unit, date, fuel, usual_hhv,
    usual_hhv * (980 + draw((unit, date, fuel), 41)) * 0.001 AS hhv_te,
    ((mwh * te_mwh * heat_pct)::BIGINT // usual_hhv) * 0.01 AS quantity
FROM days JOIN blend USING (unit) JOIN fleet USING (unit);
"""
_LARGE_TABLES = {
    "market_prices": "SELECT date, hour, price_eur_mwh FROM hours ORDER BY date, hour",
    "production": """
        SELECT unit, date, hour, net_mwh,
            CASE WHEN in_mechanism AND net_mwh > 0 AND date >= programming_start
                      AND sum(CASE WHEN date >= programming_start THEN greatest(net_mwh, 0) END)
                          OVER (PARTITION BY unit ORDER BY date, hour) <= volume_mwh
                 THEN net_mwh ELSE 0 END AS provisional_mwh,
            cents(provisional_mwh * provisional_price) AS provisional_eur
        FROM output JOIN fleet USING (unit) ORDER BY unit, date, hour""",
    "fuel_consumption": """
        SELECT unit, date, fuel, quantity, hhv_te, CASE WHEN fuel = 'imported_coal' THEN hhv_te - 270 END AS lhv_te
        FROM burnt ORDER BY unit, date, fuel""",
    # Each unit's month is delivered on the 1st, a little above what it burns. Gas is bought by the MWh.
    "fuel_purchases": """
        WITH months AS (
            SELECT plant, unit, date_trunc('month', date)::DATE AS date, fuel, usual_hhv, sum(quantity) AS used
            FROM burnt WHERE in_mechanism GROUP BY ALL
        )
        SELECT m.plant, date, fuel,
            CASE WHEN fuel = 'domestic_coal' THEN 'synthetic-mine-' || (1 + draw(m.plant, 9) + draw((unit, date), 3))
                 ELSE 'synthetic-trader' END AS supplier,
            round(used * CASE WHEN fuel = 'natural_gas' THEN 0.012 ELSE 1.030 END, 1) AS quantity,
            usual_hhv AS hhv_te,
            cents(quantity * CASE fuel WHEN 'domestic_coal' THEN coal_price WHEN 'natural_gas' THEN 29
                                       WHEN 'auxiliary' THEN 610 ELSE 68 END) AS amount_eur
        FROM months AS m JOIN fleet USING (unit) ORDER BY m.plant, date, fuel, unit""",
}
_FLEET_TYPES = {"coal_price": "DECIMAL(9, 2)", "net_power_mw": "INTEGER"}


def write(folder: Path, size: Size, seed: int) -> None:
    random = Random(seed)
    regime = load_regime("coal")
    listed = read_csv(regime.shipped_parameters("plant_list"))
    published = read_csv(regime.shipped_parameters("plant_values"))
    annex = {row["plant"]: row for row in published if int(row["valid_from"]) <= YEAR <= int(row["valid_to"])}
    chosen = [row for row in listed if size != "small" or row["plant"] in _IN_SMALL]
    fleet = [
        unit
        for row in chosen
        for unit in _units(row, annex.get(row["plant"], _UNPUBLISHED), 10 if size == "10x" else 1, random)
    ]
    working = folder / ".fleet.csv"
    write_csv(working, fleet)
    with generator_database(folder, seed) as connection:
        connection.execute(
            "CREATE TABLE fleet AS FROM read_csv(?, types = ?, hive_partitioning = false)",
            [file_argument(working), _FLEET_TYPES],
        )
        working.unlink()
        connection.execute(_RECORDS)
        for table, query in _LARGE_TABLES.items():
            write_query(connection, folder / f"{table}.csv", query)
        produced = dict(connection.execute("SELECT unit, sum(greatest(net_mwh, 0)) FROM output GROUP BY 1").fetchall())
        coal = "SELECT plant, sum(quantity) FROM burnt WHERE in_mechanism AND fuel = 'domestic_coal' GROUP BY 1"
        burnt = dict(connection.execute(coal).fetchall())
    for unit in fleet:
        unit["emissions_t"] = round(produced[unit["unit"]] * unit["te_mwh"] * Decimal("0.00039"))
    sites = {row["plant"]: [unit for unit in fleet if unit["plant"] == row["plant"]] for row in chosen}
    plants = [_plant(units, burnt[name], name in annex, random) for name, units in sites.items()]
    write_csv(folder / "plants.csv", plants)
    _write_accounts(folder, fleet, random)


def _units(listed: Record, values: Record, copies: int, random: Random) -> list[Record]:
    name, igcc = listed["plant"], listed["igcc"] == "true"
    plant = _PLANTS[name]
    shared = {
        "plant": name,
        "igcc": igcc,
        "programming_start": f"{YEAR}-02-{random.randrange(16, 29)}",
        "coal_price": values["coal_price_eur_t"],
        "coal_hhv": values["coal_hhv_te_t"],
        "domestic_pct": random.randrange(40, 50) if igcc else random.randrange(70, 88),
        "te_mwh": random.randrange(2250, 2400) if igcc else random.randrange(2480, 2750),
        "provisional_price": random.randrange(80, 96) if igcc else random.randrange(50, 68),
        "weeks_pct": random.randrange(62, 78),
    }
    full_load_hours = random.randrange(3200, 4800)
    sizes = [*((mw, True) for mw in plant.units_mw), *((mw, False) for mw in plant.other_mw)] * copies
    return [
        {
            **shared,
            "unit": f"{name}-g{number}",
            "in_mechanism": in_mechanism,
            "net_power_mw": mw,
            "desulphurisation": plant.desulphurisation and in_mechanism,
            "volume_mwh": mw * full_load_hours * in_mechanism,
        }
        for number, (mw, in_mechanism) in enumerate(sizes, 1)
    ]


def _plant(units: list[Record], burnt_t: Decimal, is_published: bool, random: Random) -> Record:
    """Two plants miss a reference, so that the reports have a justification to show."""
    first = units[0]
    name = first["plant"]
    return {
        "plant": name,
        "programming_start": first["programming_start"],
        "max_volume_mwh": sum(unit["volume_mwh"] for unit in units),
        "mandated_coal_t": round(burnt_t),
        "authorised_stock_t": random.randrange(0, 50_000, 1000),
        "port_distance_km": random.randrange(40, 320),
        "reference_consumption_te_mwh": first["te_mwh"] + (-40 if name == "guardo" else 40),
        "reference_domestic_share": Decimal(first["domestic_pct"] + (2 if name == "anllares" else -2)) / 100,
        "emissions_t": sum(unit["emissions_t"] for unit in units),
        **({} if is_published else _UNPUBLISHED),
    }


def _write_accounts(folder: Path, fleet: list[Record], random: Random) -> None:
    settled = [unit for unit in fleet if unit["in_mechanism"]]
    columns = ("unit", "plant", "in_mechanism", "net_power_mw", "desulphurisation")
    # A site with other units has only its total, which is then prorated.
    units = [
        {name: unit[name] for name in (*columns, *(() if _PLANTS[unit["plant"]].other_mw else ("emissions_t",)))}
        for unit in fleet
    ]
    owners = [
        {"plant": name, "company": f"synthetic-{company}", "share_pct": share}
        for name in dict.fromkeys(unit["plant"] for unit in fleet)
        for company, share in _PLANTS[name].owners.items()
    ]
    write_csv(folder / "units.csv", units)
    write_csv(folder / "owners.csv", owners)
    write_csv(folder / "assets.csv", [asset for unit in settled for asset in _assets(unit, random)])
    write_csv(folder / "receipts.csv", [receipt for unit in settled for receipt in _receipts(unit, random)])
    write_csv(folder / "parameters.csv", [{"name": name, "value": value} for name, value in _PARAMETERS.items()])


def _assets(unit: Record, random: Random) -> list[Record]:
    def asset(name: str, kind: str, eur_per_mw: int) -> Record:
        value = unit["net_power_mw"] * random.randrange(eur_per_mw, eur_per_mw * 3 // 2)
        audited = value // 10 if kind == "other" else None
        keys = {"unit": unit["unit"], "asset": name, "kind": kind}
        return {**keys, "opening_net_value_eur": value, "depreciation_eur": audited}

    assets = [asset("boiler", "other", 15_000)]
    if unit["desulphurisation"]:
        assets.append(asset("scrubber", "desulphurisation", 80_000))
    if unit["igcc"]:
        assets.append(asset("gasifier", "gasification", 120_000))
    return assets


def _receipts(unit: Record, random: Random) -> list[Record]:
    amounts = [(month, "capacity_payment", random.randrange(38_000, 90_000)) for month in range(1, 13)]
    if unit["igcc"]:
        amounts.append((7, "other_aid", random.randrange(40_000, 80_000)))
    return [
        {"unit": unit["unit"], "month": month, "concept": concept, "amount_eur": cents_mw * unit["net_power_mw"] // 100}
        for month, concept, cents_mw in amounts
    ]
