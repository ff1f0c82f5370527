"""RD 738/2015, arts. 32 to 34: heat at its month's price, and the band (V3). One row per unit that is paid for heat.

Every month divides by the heat of another mix and the sum is rounded once, which only fractions hold exactly.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ["fuel_heats", "scalars"]
COLUMNS = {
    "unit_id": "VARCHAR",
    "unrounded_running_fuel": "DECIMAL(38, 18)",
    "running_fuel": "DECIMAL(18, 2)",
    "regulation_band": "DECIMAL(18, 2)",
    "start_fuel": "DECIMAL(18, 2)",
}


def build(tables: Mapping[str, list[Row]]) -> Iterator[Row]:
    band_share = tables["scalars"][0]["regulation_band_share"]
    costs: dict[str, dict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    for row in tables["fuel_heats"]:
        costs[row["unit_id"]][row["use"]] += row["heat_th"] * row["mix_eur"] / row["mix_th"]
    for unit_id, cost in costs.items():
        yield {
            "unit_id": unit_id,
            "unrounded_running_fuel": cost["running"],
            "running_fuel": cents(cost["running"]),
            "regulation_band": cents(band_share * cost["running"]),
            "start_fuel": cents(cost["start"]),
        }
