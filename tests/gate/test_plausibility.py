"""Unlikely data warns at its line, and the national samples do not. The worked cases are held in test_declarations."""

import pytest
from support import Inputs
from support.running import built, doubts

from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.gate.rules import regime_rules, rules_doubting_money
from liquida.regimes.samples import write_sample

FIXED, VARIABLE = "non-peninsular/annual-2024", "non-peninsular/variable-2023-07"
GRID, COAL = "transmission/worked-2024", "coal/annual-2013"
THREE, TWO = "subsystems/synthetic-three-subsystems-1988-06", "subsystems/synthetic-two-producers-1996-03"
# By worked case: the check, and the table, line, column and value of a slip that it must find. A case takes all its slips at once.
SLIPS = {
    FIXED: [
        ("annuity-implausible", "units", 2, "fixed_annuity_eur", "1000.00"),
        ("investment-implausible", "investments", 2, "gross_eur", "20000.00"),
        ("investment-implausible", "investments", 3, "gross_eur", "12000000000.00"),
    ],
    VARIABLE: [
        ("annuity-implausible", "units", 3, "fixed_annuity_eur", "20000000000.00"),
        ("power-implausible", "units", 4, "net_mw", "800"),
        ("annuity-implausible", "units", 4, "fixed_annuity_eur", "100000.00"),
        ("emission-factor-implausible", "units", 2, "emission_factor", "700"),
        ("fuel-price-implausible", "fuel", 2, "price_eur_per_t", "0.5"),
        ("fuel-price-implausible", "fuel", 3, "price_eur_per_t", "8000"),
        ("fuel-heat-implausible", "fuel", 4, "pci_th_per_t", "10"),
    ],
    GRID: [
        ("audited-cost-implausible", "assets", 2, "audited_cost", "4000.00"),
        ("audited-cost-implausible", "assets", 3, "audited_cost", "150000000.00"),
        ("recognised-value-implausible", "assets", 5, "recognised_value", "6000.00"),
        ("recognised-value-implausible", "assets", 8, "recognised_value", "1000000000.00"),
        ("length-implausible", "assets", 7, "length_km", "12500"),
        ("rated-power-implausible", "assets", 7, "rated_power", "70000"),
        ("availability-implausible", "companies", 2, "availability_n4", "0.982"),
        ("theta-implausible", "companies", 2, "theta", "3.7"),
    ],
    COAL: [
        ("power-implausible", "units", 3, "net_power_mw", "350000"),
        ("plant-value-implausible", "plants", 3, "coal_price_eur_t", "7223"),
        ("fuel-price-implausible", "fuel_purchases", 3, "amount_eur", "7.9"),
        ("investment-implausible", "assets", 2, "opening_net_value_eur", "35000000000"),
        ("receipt-implausible", "receipts", 2, "amount_eur", "900000000"),
    ],
    THREE: [
        ("fuel-price-implausible", "dispatch", 3, "price_pta_kwh", "4500"),
        ("revenue-implausible", "market", 2, "revenue_pta", "3650000.00"),
    ],
    TWO: [
        ("power-implausible", "units", 2, "installed_mw", "1761000"),
        ("cost-implausible", "units", 2, "investment_cost_pta", "9330184543.34"),
        ("cost-implausible", "units", 3, "investment_cost_pta", "21874160.20"),
        ("rate-implausible", "payments", 2, "preferential_rate_pct", "0.1408"),
    ],
}


@pytest.mark.parametrize("case", SLIPS)
def test_slips_warn_at_their_cells(case):
    inputs = Inputs.of_case(case)
    for _, table, line, column, value in SLIPS[case]:
        inputs.set(table, line - 2, **{column: value})
    with built(inputs) as build:
        assert not build.verdict.blocks, build.verdict.findings
        checks = [check for check in build.verdict.checks if check.name.endswith("-implausible")]
    found = {(c.name, p.file.removesuffix(".csv"), p.line, p.column, p.value) for c in checks for p in c.problems}
    assert found == set(SLIPS[case])
    assert {check.rule for check in checks if check.problems} <= rules_doubting_money(build.regime)


@pytest.mark.parametrize("name", regime_names())
def test_every_plausibility_warning_has_a_slip(name):
    warnings = {rule.name for rule in regime_rules(load_regime(name)) if not rule.expectation.blocks}
    tested = {slip[0] for case, slips in SLIPS.items() if case.startswith(name) for slip in slips}
    on_results = {"specific-consumption-implausible", "emission-factor-implausible"}  # In the regime's own tests.
    assert {check for check in warnings if check.endswith("-implausible")} - on_results <= tested


@pytest.mark.parametrize("name", regime_names())
def test_the_national_sample_puts_no_money_in_doubt(name, tmp_path):
    year = write_sample(load_regime(name), tmp_path, "national", 1)
    with built(Inputs(name, year), tmp_path) as build:
        assert (build.verdict.blocks, doubts(name, build.verdict.findings)) == (False, [])
