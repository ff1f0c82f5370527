"""RD 738/2015, arts. 24, 25 and 27: amortisation and return. One row per unit whose annuity is computed.

Every investment divides by its own life and a unit's sum is rounded once, which only fractions hold exactly.
"""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ["unit_lives", "investment_years", "scalars"]
COLUMNS = {"unit_id": "VARCHAR", "amortisation": "DECIMAL(18, 2)", "financial_return": "DECIMAL(18, 2)"}


def build(tables: Mapping[str, list[Row]]) -> Iterator[Row]:
    rate = tables["scalars"][0]["financial_rate"]
    amortised = {unit["unit_id"]: Fraction(0) for unit in tables["unit_lives"] if unit["uses_investments"]}
    returned = dict(amortised)
    for row in tables["investment_years"]:
        daily = row["gross_eur"] / row["life_days"]
        amortised[row["unit_id"]] += daily * row["days_in_year"]
        returned[row["unit_id"]] += (
            daily * row["days_left"] * rate if row["earns_full_rate"] else row["investment_return"]
        )
    for unit_id, amount in amortised.items():
        yield {"unit_id": unit_id, "amortisation": cents(amount), "financial_return": cents(returned[unit_id])}
