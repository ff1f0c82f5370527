"""Arts. 6, 7 and 9. The rates of 2017 and 2018 are set to 0, so that a value shows its limits undelayed."""

from decimal import Decimal

import pytest
from support import calculate

LINE = {"type_code": "TI-002P", "rated_power": 100, "audited_cost": 1}
CABLE = {**LINE, "type_code": "TI-022P"}
NOVEL = {"kind": "no_unit_value", "type_code": "TI-166"}
SINGULAR = {"kind": "singular", "om_base": 0, "request_value": 1_000_000}
# 17 bays have a reference value of 17,746,453, which is 85 % of 20,878,180.
BAYS = {"bays": 17}

REFERENCE_VALUES = {
    "short-line": ({**LINE, "length_km": "9.999"}, 454_098 * Decimal("9.999") + 509_495),
    "long-line": ({**LINE, "length_km": 10}, 5_050_470),
    "short-cable": ({**CABLE, "length_km": "2.199"}, 1_079_557 * Decimal("2.199") + 918_091),
    "long-cable": ({**CABLE, "length_km": "2.2"}, 1_496_871 * Decimal("2.2")),
    "first-circuit": ({**LINE, "kind": "first_circuit", "length_km": 10}, 4_040_376),
    "second-circuit": ({**LINE, "kind": "second_circuit", "length_km": 10}, 1_515_141),
    "uprating": ({**LINE, "kind": "uprating", "length_km": 3}, 36 * 100 * 3),
    "empty-bay": ({"kind": "reserve_bay", "audited_cost": 1}, 1_043_909 * Decimal("0.414")),
    "equipped-bay": ({"kind": "reserve_bay_equipment", "audited_cost": 1}, 1_043_909 * Decimal("0.586")),
    "island-bay": ({"type_code": "TI-131DI", "bays": 2, "audited_cost": 1}, 2 * 635_606),
}
VALUES = {
    "at-audit-test": (2018, {**BAYS, "audited_cost": "20878180.00"}, "19312316.50"),
    "past-audit-test": (2018, {**BAYS, "audited_cost": "20878180.02"}, "19312316.51"),
    # 112.5 % of the reference value, 1,174,397.625, is the mean at a cost of 1,304,886.25.
    "under-reference-limit": (2018, {"audited_cost": "1304886.21"}, "1174397.61"),
    "over-reference-limit": (2018, {"audited_cost": "1304886.29"}, "1174397.63"),
    "before-reference-limit": (2017, {"audited_cost": "2000000"}, "1521954.50"),
    # The mean is 112.5 % of the cost at 835,127.20.
    "under-cost-limit": (2018, {"audited_cost": "835128.00"}, "939518.50"),
    "over-cost-limit": (2018, {"audited_cost": "835120.00"}, "939510.00"),
    "under-aid-cap": (2018, {**NOVEL, "audited_cost": 200_000_000, "eu_aid": 99_999_990}, "110000009.00"),
    "over-aid-cap": (2018, {**NOVEL, "audited_cost": 200_000_000, "eu_aid": 100_000_010}, "109999990.00"),
    "before-aid-cap": (2017, {**NOVEL, "audited_cost": 200_000_000, "eu_aid": 100_000_010}, "109999991.00"),
    "national-aid": (2018, {**NOVEL, "audited_cost": 1000, "national_aid": 100, "third_party_share": "0.25"}, "650"),
    "all-aid": (2018, {**NOVEL, "audited_cost": 1000, "national_aid": 1000}, "0"),
    "too-much-aid": (2018, {**NOVEL, "audited_cost": 1000, "national_aid": "1000.01"}, "0"),
    "ceded": (2018, {"third_party_share": 1, "recognised_value": 5}, "0"),
    "recognised": (2018, {"audited_cost": 9_000_000, "recognised_value": 5}, "5"),
    "under-request-limit": (2018, {**SINGULAR, "audited_cost": 1_499_998}, "1249999"),
    "over-request-limit": (2018, {**SINGULAR, "audited_cost": 1_500_002}, "1250000"),
    "cheap-singular": (2018, {**SINGULAR, "audited_cost": 400_000}, "450000"),
    "requested-dispatch": (2018, {**SINGULAR, "kind": "dispatch", "audited_cost": 1_200_000}, "1100000"),
    "plain-dispatch": (2018, {"kind": "dispatch", "audited_cost": 1_200_000}, "1200000"),
    "billions": (2018, {**NOVEL, "audited_cost": 90 * 10**9, "third_party_share": "0.000000000001"}, "89999999999.91"),
}


@pytest.fixture(scope="module")
def inputs(grid):
    inputs = grid(2024).parameter("trf_2017", 0).parameter("trf_2018", 0)
    inputs.parameter("trf_2019", "0.1").parameter("trf_2020", "0.1")
    for name, (cells, _) in REFERENCE_VALUES.items():
        inputs.asset(name, "2018-06-01", **cells)
    for name, (year, cells, _) in VALUES.items():
        inputs.asset(name, f"{year}-06-01", **cells)
    inputs.asset("two-years", "2019-01-01", **NOVEL, audited_cost="1000.50")
    inputs.asset("one-year", "2020-12-31", **NOVEL, audited_cost="1000.05")
    inputs.asset("last-year", "2010-01-01", recognised_value=1300, useful_life=13)
    inputs.asset("spent", "2010-01-01", recognised_value=1300, useful_life=12)
    inputs.company("last", pre1998_value=4000, pre1998_residual_life=9)
    return inputs.company("spent", pre1998_value=4000, pre1998_residual_life=8)


@pytest.fixture(scope="module")
def outcome(inputs):
    return calculate(inputs)


@pytest.mark.parametrize("name", REFERENCE_VALUES)
def test_reference_value(outcome, name):
    assert outcome["A", name, "reference_value"] == round(Decimal(REFERENCE_VALUES[name][1]), 2)


@pytest.mark.parametrize("name", VALUES)
def test_investment_value(outcome, name):
    assert outcome["A", name, "investment_value"] == Decimal(VALUES[name][2])


def test_only_a_cost_past_the_test_of_art_7_3_owes_a_technical_audit(inputs, outcome, flagged):
    owing = {"past-audit-test", "under-reference-limit", "over-reference-limit"}
    assert flagged(inputs, outcome, "technical-audit-required", "asset_id") == owing


def test_only_a_negative_value_is_said_to_be_floored(inputs, outcome, flagged):
    assert flagged(inputs, outcome, "investment-value-floored", "asset_id") == {"too-much-aid"}


def test_whole_years_of_delay_keep_half_cents(outcome):
    assert outcome["A", "two-years", "investment_value"] == Decimal("1210.61")  # 1,210.605
    assert outcome["A", "one-year", "investment_value"] == Decimal("1100.06")  # 1,100.055


@pytest.mark.parametrize(
    "company, item, depreciation, financial_return",
    [
        ("A", "last-year", 100, "5.58"),
        ("A", "spent", 0, 0),
        ("last", "pre1998", 100, "5.58"),
        ("spent", "pre1998", 0, 0),
    ],
)
def test_pay_ends_with_the_life(outcome, company, item, depreciation, financial_return):
    assert outcome[company, item, "depreciation"] == depreciation
    assert outcome[company, item, "financial_return"] == Decimal(financial_return)
