"""The ten subsystems and the producer of the Order, with an invented fleet that is dispatched in order of cost."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import cycle
from pathlib import Path
from random import Random
from typing import NamedTuple

from liquida.base.database import Row
from liquida.regimes.samples import Size, generator_database, write_csv, write_query

YEAR = 1988
ABOUT = "The subsystems' names are those of the Order of 19 February 1988. Every unit and every figure is invented."

_PRODUCER = "endesa"
_DEMAND_PER_MILLE = {
    "iberduero": 215, "hidrola": 190, "union_fenosa": 155, "sevillana": 135, "fecsa": 105,
    "enher": 65, "cantabrico": 45, "viesgo": 25, "hecsa": 35, "erz": 30,
}  # fmt: skip
_JOINT_COMPANIES = ("nuclenor", "guadisa", "besos")
"""Wholly inside the subsystems, so that all their output meets demand."""
_MEAN_DEMAND_MW = 15_000
_SMALL_BLOCK_HOURS = 180


class _Technology(NamedTuple):
    name: str
    units: int
    fleet_mw: int
    load: int
    """Per cent of its power at which it runs whatever the demand."""
    price_pta_kwh: float
    investment_pta_kw: int
    fixed_om_pta_kw: int


_TECHNOLOGIES = (
    _Technology("hydro", 50, 14_000, 18, 0, 6_500, 1_100),
    _Technology("nuclear", 9, 5_500, 75, 1.2, 30_000, 5_000),
    _Technology("coal", 45, 10_500, 20, 4.5, 8_500, 2_500),
    _Technology("oil", 36, 7_500, 0, 6.8, 2_800, 1_500),
    _Technology("auto", 30, 600, 60, 9, 0, 0),
)
_PARAMETERS = {
    "generation_margin": "0.05", "autogenerator_fixed_share": "0.3", "policy_weight": "0.7",
    "cost_per_policy_pta": "2400", "cost_per_kw_pta": "900", "working_capital_rate": "0.115",
    "structure_cost_pta_kwh": "0.18",
}  # fmt: skip

_BLOCKS = """
CREATE TABLE blocks AS
WITH hours AS (
    SELECT date, unnest(range(1, hours_in_day(date) + 1)) AS hour
    FROM (SELECT DATE '{year}-01-01' + day::INTEGER AS date FROM range(366) AS days (day))
),
numbered AS (SELECT *, hours_before(date) + hour - 1 - hours_before(date_trunc('month', date)::DATE) AS rank FROM hours)
SELECT
    min(date) AS date, arg_min(hour, rank) AS hour, count(*) AS hours,
    row_number() OVER (ORDER BY min(date), min(rank)) AS block
FROM numbered
GROUP BY month(date), rank // {length}
"""
# Everything is in whole kWh, so that output meets demand exactly.
_DEMAND = """
CREATE TABLE demand AS
SELECT
    b.*, subsystem,
    {mean_mw} * per_mille::BIGINT * (CASE WHEN hour <= 7 THEN 80 WHEN hour BETWEEN 19 AND 22 THEN 120 ELSE 106 END
        + 2 * abs(month(date) - 7) - 12 * (isodow(date) > 5)::INTEGER + draw((subsystem, block), 9) - 7) // 100 AS kwh
FROM blocks AS b, (SELECT unnest($names) AS subsystem, unnest($shares) AS per_mille)
"""
# A unit is out four weeks a year. The rest run at their usual load, and coal and oil follow demand, cheapest first.
_DISPATCH = """
WITH days AS (
    SELECT date, list((hour, wanted) ORDER BY hour) AS hours
    FROM (SELECT date, hour, sum(kwh)::BIGINT AS wanted FROM demand GROUP BY ALL)
    GROUP BY date
),
offers AS (
    SELECT
        *, kw::BIGINT * load * (85 + draw((merit, date), 16)) // 10000 AS base,
        CASE WHEN follows THEN kw - base ELSE 0 END AS spare
    FROM (SELECT date FROM days), fleet
    WHERE (dayofyear(date) + merit * 83 + draw(0, 366)) % 366 >= 28
),
stacked AS (
    SELECT
        date, hours, unit_id, base, spare, CASE WHEN is_plant THEN kw * 0.001 END AS coupled_mw,
        price * (97 + draw((merit, month(date)), 7)) * 0.00001 AS price_pta_kwh,
        (sum(base) OVER (PARTITION BY date) + sum(spare) OVER (PARTITION BY date ORDER BY merit) - spare)::BIGINT AS ahead
    FROM offers
    JOIN days USING (date)
    ORDER BY date, merit
)
SELECT
    date, slot[1] AS hour, unit_id,
    (base + least(spare, greatest(slot[2] - ahead, 0)))::DECIMAL(12, 0) * 0.001 AS energy_mwh, coupled_mw, price_pta_kwh
FROM (SELECT * EXCLUDE (hours), unnest(hours) AS slot FROM stacked)
WHERE base > 0 OR slot[2] + {reserve_kw} > ahead
"""


def write(folder: Path, size: Size, seed: int) -> None:
    random = Random(seed)
    scale = 10 if size == "10x" else 1
    fleet = [
        unit
        for technology in _TECHNOLOGIES
        for unit in _units(
            technology, technology.units // 3 if size == "small" else technology.units * scale, scale, random
        )
    ]
    write_csv(folder / "units.csv", [row for row, _ in fleet])
    write_csv(folder / "unit_owners.csv", _owners([row for row, _ in fleet], random))
    write_csv(folder / "parameters.csv", [{"name": name, "value": value} for name, value in _PARAMETERS.items()])
    for name, rows in _accounts(scale, random).items():
        write_csv(folder / f"{name}.csv", rows)
    write_csv(folder / "payments.csv", _payments(random))
    _write_hours(folder, [offer for _, offer in fleet], _SMALL_BLOCK_HOURS if size == "small" else 1, scale, seed)


def _near(random: Random, value: float, places: int = 2, spread: float = 0.2) -> Decimal:
    return Decimal(round(value * random.uniform(1 - spread, 1 + spread) * 10**places)).scaleb(-places)


def _units(technology: _Technology, count: int, scale: int, random: Random) -> Iterator[tuple[Row, Row]]:
    """Each unit's row, and its offer to the dispatch."""
    for number in range(1, count + 1):
        mw = _near(random, technology.fleet_mw * scale / count, 1)
        row: Row = {"unit_id": f"syn_{technology.name}_{number:03}", "kind": "autogenerator"}
        is_plant, is_thermal = technology.name != "auto", technology.name in ("coal", "oil")
        if is_plant:
            coef_a = _near(random, 0.4) if technology.price_pta_kwh else 0
            row |= {
                "kind": "plant",
                "installed_mw": mw,
                "technical_minimum_mw": _near(random, float(mw) * 0.16 * is_thermal, 1),
                "investment_cost_pta": _near(random, float(mw) * 1000 * technology.investment_pta_kw),
                "fixed_om_pta_kw": _near(random, technology.fixed_om_pta_kw, 1),
                "coef_j": _near(random, 0.55),
                "availability": _near(random, 0.87, 3, 0.08),
                "variable_om_pta_kwh": _near(random, 0.25, 4),
                "coef_a": coef_a,
                "coef_b": 1 - coef_a,
                "coef_r": random.choice((2, 3, 4)),
            }
        price = int(_near(random, technology.price_pta_kwh * 1000, 0))
        offer = {"unit_id": row["unit_id"], "kw": int(mw * 1000), "load": technology.load, "price": price}
        yield row, {**offer, "is_plant": is_plant, "follows": is_thermal}


def _owners(units: list[Row], random: Random) -> Iterator[Row]:
    """The producer has a third of the coal. Nuclear plants are shared, and some others belong to joint companies."""
    joint = cycle(_JOINT_COMPANIES)
    for number, unit in enumerate(units):
        first, second = random.choices(list(_DEMAND_PER_MILLE), list(_DEMAND_PER_MILLE.values()), k=2)
        shares = {first: 100}
        if "nuclear" in unit["unit_id"]:
            shares = {first: 64, _PRODUCER if second == first else second: 36}
        elif "coal" in unit["unit_id"] and number % 3 == 0:
            shares = {_PRODUCER: 100}
        elif unit["kind"] == "plant" and number % 17 == 0:
            shares = {next(joint): 100}
        yield from ({"unit_id": unit["unit_id"], "company": name, "share_pct": share} for name, share in shares.items())


def _accounts(scale: int, random: Random) -> dict[str, list[Row]]:
    tables: dict[str, list[Row]] = {"distribution": [], "market": [], "legacy": []}
    for name, per_mille in _DEMAND_PER_MILLE.items():
        size = per_mille * scale / 1000
        tables["distribution"].append({
            "company": name,
            "investment_cost_pta": _near(random, size * 7e10),
            "operating_cost_pta": _near(random, size * 1.2e11),
            "policies": _near(random, size * 1.8e7, 0),
            "billed_power_kw": _near(random, size * 1.9e7, 0),
        })  # fmt: skip
        tariff = float(_near(random, 9_800, spread=0.04))
        for month in range(1, 13):
            mwh = _near(random, size * _MEAN_DEMAND_MW * 730, 3, 0.05)
            revenue = _near(random, float(mwh) * tariff, spread=0.01)
            tables["market"].append(
                {"company": name, "month": month, "revenue_pta": revenue, "standardised_demand_mwh": mwh}
            )
    monthly = {
        name: [random.randint(-share, share) * 3_000_000 * scale for _ in range(2)]
        for name, share in list(_DEMAND_PER_MILLE.items())[1:]
    }
    monthly[next(iter(_DEMAND_PER_MILLE))] = [-sum(column) for column in zip(*monthly.values(), strict=True)]
    tables["legacy"] = [
        {"subsystem": name, "month": month, "generation_pta": generation * month, "market_pta": market * month}
        for name, (generation, market) in monthly.items()
        for month in range(1, 13)
    ]
    producer = {
        "producer": _PRODUCER,
        "previous_fixed_price_pta_kwh": _near(random, 1.6, 4, 0.05),
        "previous_energy_mwh": _near(random, 2e7 * scale, 0, 0.05),
        "previous_fixed_cost_pta": _near(random, 3.2e10 * scale, spread=0.05),
        "non_standard_cost_pta": _near(random, 1.5e9 * scale),
    }
    return {**tables, "producers": [producer]}


def _payments(random: Random) -> Iterator[Row]:
    """Two payments a month and three for the year, about half of them late."""
    kinds = [(kind, month) for month in range(1, 13) for kind in ("on_account", "producer")] + [("annual", 0)] * 3
    for number, (kind, month) in enumerate(kinds, 1):
        debtor, creditor = random.sample(list(_DEMAND_PER_MILLE), 2)
        earliest = date(YEAR, month, 15) + timedelta(days=31) if month else date(YEAR + 1, 3, 25)
        yield {
            "payment_id": f"syn_pay_{number:02}",
            "kind": kind,
            "month": month or None,
            "debtor": debtor,
            "creditor": _PRODUCER if kind == "producer" else creditor,
            "amount_pta": _near(random, 6e8, spread=0.8),
            "paid_date": earliest + timedelta(days=random.randrange(30)),
            "preferential_rate_pct": _near(random, 14.5, spread=0.1),
        }


def _write_hours(folder: Path, offers: list[Row], block_hours: int, scale: int, seed: int) -> None:
    by_merit = sorted(offers, key=lambda offer: offer["price"])
    with generator_database(folder, seed) as connection:
        connection.execute(
            "CREATE TABLE fleet AS SELECT unnest(offer) FROM (SELECT unnest(?) AS offer)",
            [[{**offer, "merit": merit} for merit, offer in enumerate(by_merit)]],
        )
        connection.execute(_BLOCKS.format(year=YEAR, length=block_hours))
        connection.execute(
            _DEMAND.format(mean_mw=_MEAN_DEMAND_MW * scale),
            {"names": list(_DEMAND_PER_MILLE), "shares": list(_DEMAND_PER_MILLE.values())},
        )
        demand = "SELECT date, hour, hours, subsystem, kwh * 0.001 AS demand_mwh FROM demand ORDER BY block, subsystem"
        write_query(connection, folder / "demand.csv", demand)
        write_query(connection, folder / "dispatch.csv", _DISPATCH.format(reserve_kw=4_000_000 * scale))
