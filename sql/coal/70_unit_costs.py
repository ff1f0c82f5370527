"""Res. 2/8/2016, annex I.1 to I.7: CFA, the costs per MWh, and RR = CG x EPR. One row per unit."""

from collections import defaultdict
from fractions import Fraction

from liquida.base.database import Row
from liquida.base.exact import cents

_FUELS = ("domestic_coal", "imported_coal", "coke", "natural_gas", "auxiliary")
_RATES = ("loss_cost_eur_mwh", "variable_om_eur_mwh", "toll_eur_mwh")
_UNROUNDED = (
    "fixed_om_eur", "depreciation_eur", "financial_return_eur", "investment_cost_eur", "fixed_cost_eur",
    *(f"{fuel}_cost_eur_mwh" for fuel in _FUELS), "fuel_cost_eur_mwh", *_RATES, "emission_factor_t_mwh",
    "free_allocation_t_mwh", "co2_cost_eur_mwh", "variable_cost_eur_mwh", "fixed_cost_eur_mwh", "generation_cost_eur_mwh",
)  # fmt: skip

READS = ("cost_terms", "asset_depreciation", "fuel_prices")
COLUMNS = {"unit": "VARCHAR", **dict.fromkeys(_UNROUNDED, "DECIMAL(38, 18)"), "whole_remuneration": "DECIMAL(18, 2)"}

Costs = dict[str, Fraction]


def build(tables: dict[str, list[Row]]) -> list[Row]:
    depreciation: Costs = defaultdict(Fraction)
    for asset in tables["asset_depreciation"]:
        depreciation[asset["unit"]] += asset["depreciable_eur"] / asset["spread_over_years"]
    prices: dict[str, Costs] = defaultdict(dict)
    for price in tables["fuel_prices"]:
        if price["exact_eur_per_te"] is not None:
            prices[price["only_for_unit"] or price["plant"]][price["fuel"]] = Fraction(price["exact_eur_per_te"])
    return [
        _remunerated(unit, depreciation[unit["unit"]], prices[unit["plant"]] | prices[unit["unit"]])
        for unit in tables["cost_terms"]
    ]


def _remunerated(unit: Row, yearly_depreciation: Fraction, eur_per_te: Costs) -> Row:
    """Annex I.1 and I.2. With no EPC there is no cost per MWh, and nothing is paid (R13)."""
    costs = _fixed_costs(unit, yearly_depreciation)
    fixed_cost_due = costs["fixed_cost_eur"] * unit["applied_days"] / unit["period_days"]
    remuneration = fixed_cost_due if unit["pay_fixed_cost_without_output"] else Fraction(0)
    if unit["epc_mwh"]:
        costs |= _variable_costs(unit, eur_per_te)
        costs["fixed_cost_eur_mwh"] = fixed_cost_due / unit["epc_mwh"]
        costs["generation_cost_eur_mwh"] = costs["fixed_cost_eur_mwh"] + costs["variable_cost_eur_mwh"]
        remuneration = costs["generation_cost_eur_mwh"] * Fraction(unit["exact_epr_mwh"])
    return {"unit": unit["unit"], **costs, "whole_remuneration": cents(remuneration)}


def _fixed_costs(unit: Row, yearly_depreciation: Fraction) -> Costs:
    """Annex I.3."""
    elapsed = Fraction(unit["last_month"], 12)
    fixed_om = unit["yearly_fixed_om_eur"] * elapsed
    depreciation = yearly_depreciation * elapsed
    financial_return = unit["yearly_return_eur"] * elapsed
    investment = depreciation + financial_return - unit["capacity_payments_eur"]
    if unit["floor_investment_cost"]:  # R6
        investment = max(Fraction(0), investment)
    return {
        "fixed_om_eur": fixed_om,
        "depreciation_eur": depreciation,
        "financial_return_eur": financial_return,
        "investment_cost_eur": investment,
        "fixed_cost_eur": fixed_om + investment - unit["aid_in_fixed_cost_eur"],
    }


def _variable_costs(unit: Row, eur_per_te: Costs) -> Costs:
    """Annex I.4."""
    parts = {**_fuel_costs(unit, eur_per_te), **_co2_cost(unit), **{name: unit[name] for name in _RATES}}
    total = sum(parts[name] for name in ("fuel_cost_eur_mwh", "co2_cost_eur_mwh", *_RATES))
    return {**parts, "variable_cost_eur_mwh": total}


def _fuel_costs(unit: Row, eur_per_te: Costs) -> Costs:
    """Annex I.5. Share x ConsEsp is the fuel's heat over EPC. A fuel that was not burnt needs no price."""
    terms = {}
    for fuel in _FUELS:
        heat = unit[f"{fuel}_heat_te"]
        terms[f"{fuel}_cost_eur_mwh"] = heat * eur_per_te[fuel] / unit["epc_mwh"] if heat else Fraction(0)
    return {**terms, "fuel_cost_eur_mwh": sum(terms.values(), Fraction(0))}


def _co2_cost(unit: Row) -> Costs:
    """Annex I.7, and Orden ITC/3366/2010, arts. 3 and 4: free allowances are valued at zero."""
    if unit["given_co2_cost_eur_mwh"] is not None:
        return {"co2_cost_eur_mwh": unit["given_co2_cost_eur_mwh"]}
    factor = unit["emitted_t"] / unit["emitting_mwh"]
    if not unit["has_free_co2"]:
        return {"emission_factor_t_mwh": factor, "co2_cost_eur_mwh": factor * unit["co2_price_eur_t"]}
    free = unit["free_allocation_t"] / (unit["site_mw"] * unit["co2_reference_hours"])
    cost = max(0, factor - free) * unit["co2_price_eur_t"]
    return {"emission_factor_t_mwh": factor, "free_allocation_t_mwh": free, "co2_cost_eur_mwh": cost}
