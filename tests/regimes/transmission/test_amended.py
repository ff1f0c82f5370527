"""Circular 7/2025, settled for 2031. The rates of commissioning years are set to 0."""

from decimal import Decimal

import pytest
from support import calculate

OWN = {"kind": "no_unit_value", "audited_cost": 1200, "om_base": 10_000, "beta": "0.5"}


@pytest.fixture(scope="module")
def outcome(grid):
    inputs = grid(2031)
    for year in (2023, 2024, 2029):
        inputs.parameter(f"trf_{year}", 0)
    inputs.company("A", half_period_adjustment_2026=4000, half_period_adjustment_2029="-100.20")
    for year in (2023, 2024):
        inputs.asset(f"dear-{year}", f"{year}-01-01", audited_cost=2_000_000)
        inputs.asset(f"rating-{year}", f"{year}-01-01", **OWN, type_code="TI-183")
    for year in (2025, 2026):
        inputs.asset(f"bay-{year}", f"{year}-01-01", audited_cost=1)
    for year in (2027, 2028):
        inputs.asset(f"own-{year}", f"{year}-01-01", **OWN)
    inputs.asset("aided", "2029-01-01", **OWN, national_aid=100, eu_aid=100)
    supplied = {"half_period_adjustment_2029": 0, "quality_incentive": -7, "work_in_progress": 20}
    return calculate(inputs.company("block", pre1998_value=4000, pre1998_residual_life=16, **supplied))


@pytest.mark.parametrize(
    "item, figure, value",
    [
        ("dear-2023", "investment_value", "1174397.63"),
        ("dear-2024", "investment_value", "2000000"),
        ("rating-2023", "depreciation", "30"),
        ("rating-2024", "depreciation", "100"),
        ("bay-2025", "reference_value", "1043909"),
        ("bay-2026", "reference_value", "1075226"),
        ("own-2027", "om", "5329"),
        ("own-2028", "om", "10658"),
        ("aided", "investment_value", "1020"),
        ("", "plan_volume", "1010"),
        ("adjustment_2026", "financial_return", "243.46"),  # 3,700 left, at 6.58 %
        ("adjustment_2029", "depreciation", "-2.51"),
    ],
)
def test_figure(outcome, item, figure, value):
    assert outcome["A", item, figure] == Decimal(value)


def test_the_block_is_not_paid_and_the_supplied_amounts_are(outcome):
    assert outcome["block", "", "total"] == 13
    assert not [key for key in outcome.figures if {"pre1998", "availability_incentive"} & set(key)]
    assert {"pre1998-block-unpaid", "period-2026-partly-reconstructed", "parameter-overridden"} <= outcome.warnings


def test_2026_needs_no_adjustment_and_estimates_theta_for_the_new_period(grid):
    inputs = grid(2026).company("A", theta="", half_period_adjustment_2026="")
    inputs.line("line", type_code="TI-007P").parameter("alpha", 1).parameter("trf_2026", "0.0658")
    outcome = calculate(inputs)
    assert outcome["A", "", "theta"] == round(Decimal(2056 - 2190) / 2190, 10)
    assert outcome.warnings == {"period-2026-partly-reconstructed", "theta-estimated", "outages-absent"}
