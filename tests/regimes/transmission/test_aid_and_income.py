"""The one cap of an installation (arts. 7.2 and 12.2.d), and the income of art. 18."""

import pytest
from support import Inputs, calculate

NOVEL = {"kind": "no_unit_value", "audited_cost": 1000}


@pytest.fixture(scope="module")
def inputs(grid):
    """No delay and a cap of 100, so an asset is worth 1,000 less its aid plus the margin that it keeps."""
    inputs = grid(2026).parameter("aid_margin_cap", 100).parameter("plan_delay_years", 0)
    for year in range(2017, 2025):
        inputs.parameter(f"trf_{year}", 0)
    shared = {**NOVEL, "installation": "link", "eu_aid": 600}
    inputs.asset("before-the-cap", "2017-01-01", "turns", **shared)
    inputs.asset("ceded", "2018-01-01", "turns", **shared, third_party_share=1)
    inputs.asset("retired", "2019-01-01", "turns", **shared, retired_on="2020-01-01")
    inputs.asset("a", "2021-01-01", "turns", **shared).asset("B", "2021-01-01", "turns", **shared)
    inputs.asset("same-name", "2021-01-01", "other", **shared)
    inputs.asset("link", "2022-01-01", "other", **NOVEL, eu_aid=600)
    inputs.asset("first", "2024-01-01", "afresh", **NOVEL, installation="link", national_aid=700, eu_aid=200)
    inputs.asset("second", "2024-02-01", "afresh", **NOVEL, installation="link", eu_aid=900)
    inputs.asset("one", "2021-01-01", "at-cap", **NOVEL, eu_aid=500).asset(
        "two", "2021-01-01", "at-cap", **NOVEL, eu_aid=500
    )
    inputs.asset("future", "2025-01-01", "at-cap", **NOVEL, eu_aid=500)
    return inputs.company("empty")


@pytest.fixture(scope="module")
def outcome(inputs):
    return calculate(inputs)


@pytest.mark.parametrize(
    ("company", "asset", "value"),
    [
        ("turns", "before-the-cap", 400 + 60),
        ("turns", "B", 400 + 40),  # The retired row took 60, and capitals sort first.
        ("turns", "a", 400),
        ("other", "same-name", 400 + 60),
        ("other", "link", 400 + 60),
        ("afresh", "first", 100 + 90),
        ("afresh", "second", 100 + 10),
    ],
)
def test_rows_use_their_installations_cap_in_turn(outcome, company, asset, value):
    assert outcome[company, asset, "investment_value"] == value


def test_the_plan_uses_the_cap_afresh_on_eu_aid_alone(outcome):
    assert outcome["afresh", "", "plan_volume"] == (100 + 20) + (100 + 80)


def test_only_unnamed_rows_above_one_cap_are_warned_of(inputs, outcome, flagged):
    assert flagged(inputs, outcome, "aid-cap-by-row", "company") == {"other"}


def test_a_company_without_assets_is_warned_of(inputs, outcome, flagged):
    assert flagged(inputs, outcome, "company-without-assets", "company") == {"empty"}


def test_income_that_an_adjustment_may_hide_is_warned_of(flagged):
    inputs = Inputs.of_case("transmission/other-income-2024")
    assert flagged(inputs, calculate(inputs), "other-income-ignored", "company") == {"SYN-B"}


def test_uncovered_income_is_part_of_the_income(grid, flagged):
    inputs = grid(2024).line("line")
    for company, uncovered in {"all": "5.00", "more": "5.01"}.items():
        inputs.company(company, other_activities_income=5, other_activities_uncovered_income=uncovered)
    outcome = calculate(inputs)
    assert outcome.errors == {"uncovered-income-above-income"}
    assert flagged(inputs, outcome, "uncovered-income-above-income", "company") == {"more"}
