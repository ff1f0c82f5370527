"""I.3.8: the reference cost CT, β, and the generation compensation before it is closed (R7, R8). One row per subsystem.

β is a quotient of sums of quotients, which no decimal holds.
"""

from typing import Any

from liquida.base.database import Row
from liquida.base.exact import cents

READS = ["generation_costs", "demand_shares", "scalars"]
COLUMNS = {
    "subsystem": "VARCHAR",
    "system_fixed_cost": "DECIMAL(38, 2)",
    "system_variable_cost": "DECIMAL(38, 2)",
    "reference_cost_pta_kwh": "DECIMAL(38, 10)",
    "is_positive": "BOOLEAN",
    "beta_pct": "DECIMAL(38, 10)",
    "amount": "DECIMAL(18, 2)",
}


def build(tables: dict[str, list[Row]]) -> list[Row]:
    (scalars,) = tables["scalars"]
    margin, power = scalars["generation_margin"], 1 if scalars["beta_is_product"] else -1
    demand = _column(tables["demand_shares"], "demand_mwh")
    fixed = _column(tables["generation_costs"], "generation_fixed_cost")
    variable = _column(tables["generation_costs"], "generation_variable_cost")
    all_demand, all_fixed, all_variable = sum(demand.values()), sum(fixed.values()), sum(variable.values())
    reference = {i: all_fixed / all_demand + variable[i] / demand[i] for i in demand}
    # With a cost that is not positive β has no meaning, and the gate stops the run.
    all_weights = sum(demand[i] * reference[i] ** power for i in demand) if min(reference.values()) > 0 else None

    def row(i: str) -> Row:
        costs = {
            "subsystem": i,
            "system_fixed_cost": all_fixed,
            "system_variable_cost": all_variable,
            "reference_cost_pta_kwh": reference[i] / 1000,
            "is_positive": reference[i] > 0,
        }
        if all_weights is None:
            return costs
        beta = demand[i] * reference[i] ** power / all_weights
        recognised = fixed[i] + (variable[i] + beta * margin * all_variable) / (1 + margin)
        collected = (all_fixed + all_variable) * demand[i] / all_demand
        return {**costs, "beta_pct": 100 * beta, "amount": cents(recognised - collected)}

    return [row(i) for i in demand]


def _column(rows: list[Row], name: str) -> dict[str, Any]:
    return {row["subsystem"]: row[name] for row in rows}
