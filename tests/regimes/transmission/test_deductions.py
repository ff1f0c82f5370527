"""Arts. 12, 18 and 19, and payments on account."""

from decimal import Decimal

import pytest
from support import calculate

# A volume against a limit of 1,000,000, whether n-3 was over too, and the cut.
PLANS = {
    "at-limit": ("1000000.00", True, "0"),
    "first-excess": ("1000000.01", False, "0"),
    "second-excess": ("1000000.01", True, "0.05"),
    "under-middle": ("1149999.99", True, "0.05"),
    "at-middle": ("1150000.00", False, "0.25"),
    "at-high": ("1250000.00", False, "0.25"),
    "over-high": ("1250000.01", False, "0.75"),
}
# Each of these companies earns 100 of depreciation and 5.58 of return.
PRUDENCE = {
    "at-threshold": ({"igr": "0.90"}, "0"),
    "under-threshold": ({"igr": "0.899999999999"}, "-0.11"),
    "sound-group": ({"igr": 0, "group_igr": "0.90"}, "0"),
    "unsound-group": ({"igr": 0, "group_igr": "0.89"}, "-1.06"),
    "exempt": ({"igr": 0, "prudence_exempt": "true"}, "0"),
}


@pytest.fixture(scope="module")
def inputs(grid):
    inputs = grid(2023, 6).parameter("plan_delay_years", 0)
    novel = {"kind": "no_unit_value", "recognised_value": 1_000_000}
    for name, (volume, repeated, _) in PLANS.items():
        inputs.company(name, plan_limit=1_000_000, plan_exceeded_previous_year=str(repeated))
        inputs.asset("new", "2021-01-01", name, **novel, audited_cost=volume)
    inputs.asset("taken", "2021-01-01", "at-limit", **novel, incorporated="true", useful_life=9)
    inputs.asset("ceded", "2021-01-01", "at-limit", third_party_share=1, national_aid=7)
    inputs.asset("new", "2021-01-01", "unlimited", **novel, audited_cost=1)
    for name, (cells, _) in PRUDENCE.items():
        inputs.company(name, pre1998_value=4000, pre1998_residual_life=8, **cells)
    inputs.company("income", other_activities_income="0.05")
    return inputs.company("resolved", other_activities_income=100, other_activities_adjustment=0)


@pytest.fixture(scope="module")
def outcome(inputs):
    return calculate(inputs)


@pytest.mark.parametrize("name", PLANS)
def test_plan_band(outcome, name):
    volume, _, cut = PLANS[name]
    assert (outcome[name, "", "plan_volume"], outcome[name, "", "plan_cut"]) == (Decimal(volume), Decimal(cut))


def test_the_cut_falls_on_the_excess_share_of_the_new_assets_pay(outcome):
    assert outcome["at-high", "", "plan_reduction"] == -(25_000 + 55_800) // 5 // 4


def test_plan_warnings(inputs, outcome, flagged):
    assert flagged(inputs, outcome, "plan-limit-exceeded", "company") == PLANS.keys() - {"at-limit"}
    assert flagged(inputs, outcome, "plan-limit-missing", "company") == {"unlimited"}


@pytest.mark.parametrize("name", PRUDENCE)
def test_prudence_penalty(outcome, name):
    assert outcome[name, "", "prudence_penalty"] == Decimal(PRUDENCE[name][1])


def test_no_prudence_penalty_before_2023_whatever_the_rate(grid):
    inputs = grid(2022).company("A", igr=0).line("line").parameter("prudence_rate", "0.5")
    assert calculate(inputs)["A", "", "prudence_penalty"] == 0


def test_a_resolved_adjustment_of_zero_replaces_the_share_of_income(outcome):
    assert outcome["resolved", "", "other_activities"] == 0


def test_negative_half_cents_round_away_from_zero(outcome):
    assert outcome["income", "", "annual_total"] == Decimal("-0.03")
    assert outcome["income", "", "total"] == Decimal("-0.02")
