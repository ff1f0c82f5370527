"""RD 738/2015, arts. 32 to 34: heat at its month's price, and the band (V3). One row per cut of a unit paid for heat.

Every month divides by the heat of another mix and the sum is rounded once, which only fractions hold exactly.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ["cuts", "fuel_heats", "scalars"]
COLUMNS = {
    "unit_id": "VARCHAR",
    "cut": "DATE",
    "unrounded_running_fuel": "DECIMAL(38, 18)",
    "running_fuel": "DECIMAL(18, 2)",
    "regulation_band": "DECIMAL(18, 2)",
    "start_fuel": "DECIMAL(18, 2)",
}


def build(tables: Mapping[str, list[Row]]) -> Iterator[Row]:
    band_share = tables["scalars"][0]["regulation_band_share"]
    costs: dict[str, list[tuple[int, str, Fraction]]] = defaultdict(list)
    for row in tables["fuel_heats"]:
        costs[row["unit_id"]].append((row["month"], row["use"], row["heat_th"] * row["mix_eur"] / row["mix_th"]))
    for row in tables["cuts"]:
        if row["unit_id"] not in costs:
            continue
        so_far = {"running": Fraction(0), "start": Fraction(0)}
        for month, use, cost in costs[row["unit_id"]]:
            if month <= row["cut"].month:
                so_far[use] += cost
        yield {
            "unit_id": row["unit_id"],
            "cut": row["cut"].isoformat(),
            "unrounded_running_fuel": so_far["running"],
            "running_fuel": cents(so_far["running"]),
            "regulation_band": cents(band_share * so_far["running"]),
            "start_fuel": cents(so_far["start"]),
        }
