"""Res. 2/8/2016, annex I.1 and Segundo.6: EPR, and the day-ahead value of it and of the rest. One row per unit."""

from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ("coverage_terms",)
COLUMNS = {
    "unit": "VARCHAR",
    **dict.fromkeys(("programmed_mwh", "coal_coverage", "epr_mwh", "market_mwh"), "DECIMAL(38, 18)"),
    "exact_epr_mwh": "VARCHAR",  # A fraction, so that the remuneration is rounded once.
    **dict.fromkeys(("whole_regulated_market_value", "whole_market_energy_value"), "DECIMAL(18, 2)"),
}


def build(tables: dict[str, list[Row]]) -> list[Row]:
    return [_regulated(unit) for unit in tables["coverage_terms"]]


def _regulated(unit: Row) -> Row:
    weight = unit["volume_left_mwh"] / unit["crossing_plant_mwh"] if unit["crossing_mwh"] else Fraction(0)
    coverage = unit["covered_coal_t"] / unit["domestic_coal_burnt_t"] if unit["covered_coal_t"] else Fraction(0)
    programmed = unit["whole_hours_mwh"] + weight * unit["crossing_mwh"]
    regulated = coverage * programmed
    regulated_value = coverage * (unit["whole_hours_eur"] + weight * unit["crossing_eur"])
    return {
        "unit": unit["unit"],
        "programmed_mwh": programmed,
        "coal_coverage": coverage,
        "epr_mwh": regulated,
        "exact_epr_mwh": str(regulated),
        "market_mwh": unit["produced_mwh"] - regulated,
        "whole_regulated_market_value": cents(regulated_value),
        "whole_market_energy_value": cents(unit["produced_eur"] - regulated_value),
    }
