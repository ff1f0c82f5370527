"""Circular 5/2019, art. 15: the availability index and its incentive. One row per company.

The index adds up quotients with unlike divisors, and the incentive divides it again, so both are kept as fractions.
"""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ("companies", "company_om", "family_availability", "period", "scalars")
COLUMNS = {
    "company": "VARCHAR",
    "availability_index": "DECIMAL(38, 18)",
    "availability_minimum": "DECIMAL(38, 18)",
    "availability_score": "DECIMAL(38, 18)",
    "availability_incentive": "DECIMAL(18, 2)",
}
_HISTORY = ("availability_n3", "availability_n4", "availability_n5")


def build(tables: dict[str, list[Row]]) -> Iterator[Row]:
    (period,), (scalars,) = tables["period"], tables["scalars"]
    om_totals = {row["company"]: row["om_total"] for row in tables["company_om"]}
    families = defaultdict(list)
    for family in tables["family_availability"]:
        families[family["company"]].append(family)
    for company in tables["companies"]:
        code = company["company"]
        index = _index(families[code]) if families[code] else None
        history = [company[column] for column in _HISTORY if company[column] is not None]
        row = {"company": code, "availability_index": index}
        if period["is_amended"]:
            yield row
        elif index is None or not history:
            yield {**row, "availability_incentive": 0}
        else:
            yield {**row, **_incentive(index, Fraction(sum(history), len(history)), om_totals[code], scalars)}


def _index(families: list[Row]) -> Fraction:
    lost = sum(
        each["weighing_om"] * each["unavailability_scale"] * (1 - each["power_available"] / each["power_installed"])
        for each in families
    )
    return 100 - Fraction(lost, sum(each["weighing_om"] for each in families))


def _incentive(index: Fraction, minimum: Fraction, om_total: Fraction, scalars: Row) -> Row:
    gap = max(scalars["availability_target"] - minimum, scalars["availability_denominator_floor"])
    score = max(-1, min(1, (index - minimum) / gap))
    cap = scalars["availability_bonus_cap" if score > 0 else "availability_penalty_cap"]
    return {
        "availability_minimum": minimum,
        "availability_score": score,
        "availability_incentive": cents(om_total * cap * score),
    }
