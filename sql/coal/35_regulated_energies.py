"""Res. 2/8/2016, annex I.1 and Segundo.6: EPR, and the day-ahead value of it and of the rest. One row per unit."""

from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ("coverage_terms", "scalars")
COLUMNS = {
    "unit": "VARCHAR",
    **dict.fromkeys(("programmed_mwh", "coal_coverage", "epr_mwh", "market_mwh"), "DECIMAL(38, 18)"),
    "exact_epr_mwh": "VARCHAR",  # A fraction, so that the remuneration is rounded once.
    **dict.fromkeys(
        ("whole_regulated_market_value", "whole_market_energy_value", "whole_provisional_revenue"), "DECIMAL(18, 2)"
    ),
}


def build(tables: dict[str, list[Row]]) -> list[Row]:
    (scalars,) = tables["scalars"]
    return [_regulated(unit, scalars) for unit in tables["coverage_terms"]]


def _regulated(unit: Row, scalars: Row) -> Row:
    weight = unit["volume_left_mwh"] / unit["crossing_plant_mwh"] if unit["crossing_mwh"] else Fraction(0)
    coverage = _coverage(unit, scalars)
    programmed = unit["whole_hours_mwh"] + weight * unit["crossing_mwh"]
    if scalars["net_negative_hours"]:  # R1
        programmed = max(0, programmed - unit["consumed_mwh"])
    regulated = coverage * programmed
    regulated_value = coverage * (unit["whole_hours_eur"] + weight * unit["crossing_eur"])
    other_value = cents(unit["produced_eur"] - regulated_value)
    provisional = unit["provisional_eur"]
    if scalars["provisional_price_on_epr"] and unit["provisionally_paid_mwh"]:  # R14
        provisional = regulated * unit["provisionally_paid_eur"] / unit["provisionally_paid_mwh"] + other_value
    return {
        "unit": unit["unit"],
        "programmed_mwh": programmed,
        "coal_coverage": coverage,
        "epr_mwh": regulated,
        "exact_epr_mwh": str(regulated),
        "market_mwh": unit["produced_mwh"] - regulated,
        "whole_regulated_market_value": cents(regulated_value),
        "whole_market_energy_value": other_value,
        "whole_provisional_revenue": cents(provisional),
    }


def _coverage(unit: Row, scalars: Row) -> Fraction:
    """R3. Where the hours stop on the day that the coal runs out, they need no cut as well."""
    if not unit["covered_coal_t"]:
        return Fraction(0)
    covered = 1 if unit["last_coal_day"] else unit["covered_coal_t"] / unit["domestic_coal_burnt_t"]
    domestic = unit["domestic_heat_te"] / unit["heat_te"] if scalars["regulate_domestic_share_only"] else 1
    return Fraction(covered * domestic)
