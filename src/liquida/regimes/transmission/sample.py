"""An invented grid of about the national size, priced near the real unit values."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path
from random import Random

from liquida.base.database import Row
from liquida.regimes.samples import Size, read_csv, write_csv

YEAR = 2025
ABOUT = "Types and unit values are the law's. Companies, assets, costs and outages are invented."

_DATA_YEAR = YEAR - 2
_ASSETS = {"small": (90, 20, 6, 4), "national": (19_400, 400, 140, 60), "10x": (194_000, 4_000, 1_400, 600)}
"""How many each company has. As in Spain, one owns nearly all."""
_OUTAGES_PER_ASSET = 1.5
_CLASS_WEIGHTS = {
    "overhead": 44, "underground": 9, "bay_ais": 26, "bay_gis": 14, "bay_mobile": 1, "transformer": 3, "reactor": 2,
    "capacitor": 1,
}  # fmt: skip
_MAINLAND_WEIGHT = 25
_KM = {"overhead": (0.3, 5.5), "underground": (0.2, 1.6)}
_CAUSES = ("preventive", "preventive", "other_planned", "corrective", "fortuitous")
_OWN_OM_KINDS = ("singular", "dispatch", "no_unit_value")


@dataclass
class _Catalogue:
    types: list[Row]
    """Each with its investment unit values."""
    weights: list[float]

    @classmethod
    def load(cls) -> "_Catalogue":
        folder = Path(__file__).with_name("parameters")
        values = read_csv(folder / "investment_unit_values.csv")
        prices = {row["type_code"]: row for row in values if int(row["valid_from"]) <= YEAR <= int(row["valid_to"])}
        types = [{**row, **prices[row["type_code"]]} for row in read_csv(folder / "installation_types.csv")]
        reach = [(row["asset_class"], _MAINLAND_WEIGHT if row["territory"] == "peninsula" else 1) for row in types]
        in_class = {name: sum(weight for each, weight in reach if each == name) for name in _CLASS_WEIGHTS}
        return cls(types, [_CLASS_WEIGHTS[name] * weight / in_class[name] for name, weight in reach])


def write(folder: Path, size: Size, seed: int) -> None:
    random, catalogue = Random(seed), _Catalogue.load()
    companies: list[Row] = []
    assets: list[Row] = []
    outages: list[Row] = []
    for number, count in enumerate(_ASSETS[size], 1):
        company = f"SYN-T{number}"
        types = random.choices(catalogue.types, catalogue.weights, k=count)
        # The first is an overhead line, so that even the smallest company has an availability index.
        types[0] = random.choice([each for each in catalogue.types if each["asset_class"] == "overhead"])
        own = [{"company": company, **_asset(index, each, random)} for index, each in enumerate(types, 1)]
        companies.append(_company(company, own, random))
        outages += _outages(own, random)
        assets += [{name: value for name, value in row.items() if not name.startswith("_")} for row in own]
    write_csv(folder / "companies.csv", companies)
    write_csv(folder / "assets.csv", assets)
    write_csv(folder / "outages.csv", outages)


def _asset(index: int, listed: Row, random: Random) -> Row:
    """`_value` is what it would cost new, and `_monitored` whether its outages count."""
    year = _DATA_YEAR if index % 60 == 2 else int(random.triangular(1958, _DATA_YEAR, 2010))
    commissioned = date(year, 1, 1) + timedelta(days=random.randrange(365))
    row: Row = {"asset_id": f"A{index:06}", "kind": "standard", "commissioned_on": commissioned}
    if index % 1_000 in (10, 20, 30):
        return row | _own_om_asset(_OWN_OM_KINDS[index % 1_000 // 10 - 1], random)
    row |= {"type_code": listed["type_code"], "_monitored": listed["unit"] != "bay", **_dimensions(listed, random)}
    if listed["second_circuit_share"] and random.random() < 0.05:
        row |= {"kind": "second_circuit", "_value": round(row["_value"] * float(listed["second_circuit_share"]))}
    if year >= 2015:
        overrun = 1.3 if random.random() < 0.003 else random.uniform(0.82, 1.12)
        row["audited_cost"] = _euros(row["_value"] * overrun)
        if random.random() < 0.06:
            row["third_party_share"] = random.choice(("0.25", "0.5", "1"))
        elif random.random() < 0.04:
            row["eu_aid"] = _euros(row["_value"] * 0.3)
    elif year >= 1998:
        row["recognised_value"] = _euros(row["_value"] * random.uniform(0.55, 0.9))
    elif not row["_monitored"] and random.random() < 0.01:
        row["retired_on"] = date(_DATA_YEAR, random.randint(2, 12), 1)
    return row


def _dimensions(listed: Row, random: Random) -> Row:
    price = int(listed["unit_value"])
    if listed["unit"] == "bay":
        return {"bays": 1, "_value": price}
    if listed["unit"] == "km":
        km = round(random.uniform(*_KM[listed["asset_class"]]) * (8 if random.random() < 0.04 else 1), 3)
        is_short = km < float(listed["short_below_km"])
        value = int(listed["short_unit_value"]) * km + int(listed["short_fixed"]) if is_short else price * km
        power = int(listed["voltage_kv"]) * int(listed["circuits"]) * random.randint(2, 4)
        return {"length_km": f"{km:.3f}", "rated_power": power, "_value": round(value)}
    power = random.choice((50, 100, 150, 200))
    voltage = listed["voltage_kv"] or random.choice((220, 400))
    return {"voltage_kv": voltage, "rated_power": power, "_value": price * power}


def _own_om_asset(kind: str, random: Random) -> Row:
    value = random.randint(20, 60) * (1_000_000 if kind == "singular" else 100_000)
    row: Row = {
        "kind": kind,
        "commissioned_on": date(random.randint(2016, _DATA_YEAR - 1), random.randint(1, 12), 15),
        "audited_cost": _euros(value * random.uniform(0.9, 1.2)),
        "om_base": value // 100,
        "_value": value,
        "_monitored": False,
    }
    return row | ({"request_value": value, "beta": "0.95"} if kind == "singular" else {})


def _company(company: str, assets: list[Row], random: Random) -> Row:
    old = sum(row["_value"] for row in assets if row["commissioned_on"].year < 1998)
    new = sum(row["_value"] for row in assets if row["commissioned_on"].year == _DATA_YEAR)
    return {
        "company": company,
        "name": f"Synthetic Transmission {company.removeprefix('SYN-T')}",
        "year": YEAR,
        "pre1998_value": _euros(old * 0.5) if old else "",
        "pre1998_residual_life": random.randint(8, 12) if old else "",
        "theta": f"{random.uniform(0.03, 0.09):.6f}",
        **{f"availability_n{back}": f"{random.uniform(97.9, 98.5):.2f}" for back in (3, 4, 5)},
        "plan_limit": _euros(new * random.uniform(1.1, 1.3)),
        "other_activities_income": _euros(len(assets) * random.uniform(500, 900)),
        "igr": random.choice(("1", "1", "0.95", "0.85")),
    }


def _outages(assets: list[Row], random: Random) -> Iterator[Row]:
    """An asset's outages fall in different months of its service, so none overlaps or is ignored."""
    monitored = [row for row in assets if row["_monitored"]]
    mean = _OUTAGES_PER_ASSET * len(assets) / len(monitored)
    for row in monitored:
        commissioned = row["commissioned_on"]
        months = range(commissioned.month + 1 if commissioned.year == _DATA_YEAR else 1, 13)
        count = min(len(months), round(random.uniform(1, 2 * mean - 1)))
        for month in sorted(random.sample(months, count)):
            start = datetime(_DATA_YEAR, month, 1) + timedelta(minutes=random.randrange(18 * 24 * 60))
            end = start + timedelta(minutes=random.randrange(20, 110 * 60))
            yield {
                "company": row["company"],
                "asset_id": row["asset_id"],
                "started_at": start.isoformat(),
                "ended_at": end.isoformat(),
                "cause": random.choice(_CAUSES),
            }


def _euros(amount: float) -> str:
    return f"{amount:.2f}"
