"""Arts. 8, 9.10, 10.4 and 15, settled for 2022: a rate of 5.58 % and a data year of 366 days."""

from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from support import calculate

LINE_OM = 30_560
EXTENSION_RATES = {
    0: "0", 1: "0.30", 5: "0.30", 6: "0.31", 10: "0.35", 11: "0.37", 15: "0.45", 16: "0.48", 33: "0.99", 34: "1",
}  # fmt: skip
# 87.84 hours are 1 % of 2020. Each is the history, the hours out, and the incentive as a share of O&M.
INCENTIVES = {
    "at-minimum": (["99"], "87.84", "0"),
    "half-bonus": (["97", "97.5", "98"], "175.68", "0.0125"),
    "full-bonus": (["97.5"], "0", "0.025"),
    "half-penalty": (["97.5"], "263.52", "-0.0175"),
    "full-penalty": (["97.5"], "878.4", "-0.035"),
    "above-floor": (["98.375"], "140.544", "0.005"),
    "at-floor": (["98.4"], "138.348", "0.00625"),
    "under-floor": (["98.45"], "133.956", "0.00625"),
    "past-target": (["99.05"], "87.84", "-0.0175"),
    "no-history": ([], "0", "0"),
}
OWN = {"kind": "singular", "recognised_value": 0, "project_value": 1, "beta": "0.5", "om_base": 10_000}


@pytest.fixture(scope="module")
def inputs(grid):
    inputs = grid(2022)
    for years_past in EXTENSION_RATES:
        inputs.line(f"past-{years_past}", commissioned_on=f"{2022 - 41 - years_past}-01-01", recognised_value="")
    for name, year in (("renewed", 2020), ("renewed-later", 2021)):
        inputs.line(name, commissioned_on="1980-01-01", recognised_value="")
        inputs.asset(f"renewal-{year}", f"{year}-01-01", kind="renewal", renews=name, audited_cost=1)
    inputs.company("block", pre1998_value=1, pre1998_residual_life=1)
    inputs.line("young", "block", "1997-12-31", recognised_value="")
    inputs.line("undelayed", commissioned_on="2010-12-31").line("delayed", commissioned_on="2011-01-01")
    inputs.line("retired", retired_on="2020-07-02").line("gone", retired_on="2020-01-01")
    inputs.asset("first-year", "2020-01-01", **OWN).asset("second-year", "2019-01-01", **OWN)
    inputs.asset("limited", "2020-01-01", **OWN, om_request=4_000)
    inputs.company("estimated", theta="").line("line", "estimated")
    inputs.company("given", theta="0.1").line("line", "given").asset("own", "2020-01-01", "given", **OWN)
    for name, (history, hours, _) in INCENTIVES.items():
        inputs.company(name, **{f"availability_n{back}": index for back, index in enumerate(history, 3)})
        # A fifth of the power is out for five times as long, which makes the hours whole seconds.
        inputs.line("out", name, length_km=5, rated_power=1).line("sound", name, length_km=5, rated_power=4)
        start = datetime(2020, 1, 1)
        inputs.outage(
            "out", start.isoformat(), (start + timedelta(seconds=int(Decimal(hours) * 18_000))).isoformat(), name
        )
    inputs.outage("undelayed", "2020-03-29T02:30:00", "2020-03-29T04:30:00")
    inputs.outage("undelayed", "2020-03-29T04:30:00", "2020-03-29T05:30:00")
    inputs.outage("delayed", "2019-12-01T00:00:00", "2020-01-02T00:00:00")
    inputs.outage("delayed", "2020-01-01T10:00:00", "2020-01-01T11:00:00")
    inputs.outage("retired", "2020-07-01T12:00:00", "").outage("gone", "2020-05-01T00:00:00", "")
    inputs.outage("past-0", "2020-05-01T00:00:00", "", excluded="true")
    inputs.outage("past-1", "2019-12-31T00:00:00", "2020-01-01T00:00:00")
    return inputs.outage("limited", "2020-05-01T00:00:00", "")


@pytest.fixture(scope="module")
def outcome(inputs):
    return calculate(inputs)


@pytest.mark.parametrize("years_past, rate", EXTENSION_RATES.items())
def test_life_extension_band(outcome, years_past, rate):
    assert outcome["A", f"past-{years_past}", "life_extension"] == LINE_OM * Decimal(rate)


def test_a_renewal_ends_the_extension_from_its_own_data_year(outcome):
    assert outcome["A", "renewed", "life_extension"] == 0
    assert outcome["A", "renewed-later", "life_extension"] == LINE_OM * Decimal("0.30")


def test_a_spent_block_starts_the_extension_whatever_the_age(outcome):
    assert outcome["block", "young", "life_extension"] == LINE_OM * Decimal("0.31")


@pytest.mark.parametrize(
    "asset, om",
    [
        ("undelayed", LINE_OM),
        ("delayed", "32265.25"),
        ("retired", LINE_OM // 2),
        ("first-year", 10_558),
        ("second-year", 5_279),
        ("limited", 5_279),
        ("renewal-2020", 0),
    ],
)
def test_om(outcome, asset, om):
    assert outcome["A", asset, "om"] == Decimal(om)


def test_theta_is_half_the_saving_in_unit_values(outcome):
    assert outcome["estimated", "", "theta"] == round(Decimal(3106 - 3056) / 3056 / 2, 10)


def test_own_om_takes_no_theta(outcome):
    assert outcome["given", "", "om_total"] == LINE_OM * Decimal("1.1") + 10_558


@pytest.mark.parametrize("name", INCENTIVES)
def test_incentive(outcome, name):
    assert outcome[name, "", "availability_incentive"] == LINE_OM * Decimal(INCENTIVES[name][2])


@pytest.mark.parametrize("asset, hours", [("undelayed", 3), ("delayed", 24), ("retired", 12), ("past-0", 0)])
def test_outages_are_clipped_and_merged_by_the_clock(outcome, asset, hours):
    assert outcome["A", asset, "unavailable_hours"] == hours


@pytest.mark.parametrize(
    "rule, column, wanted",
    [
        ("outages-overlap", "asset_id", {"delayed"}),
        ("outage-ignored", "asset_id", {"gone", "past-0", "past-1", "limited"}),
        ("asset-not-in-service", "asset_id", {"gone", "renewal-2021"}),
        ("pre1998-without-block", "company", {"A"}),
        ("theta-estimated", "company", {"estimated"}),
        ("availability-history-short", "company", {"A", "block", "estimated", "given", *INCENTIVES} - {"half-bonus"}),
    ],
)
def test_warning(inputs, outcome, flagged, rule, column, wanted):
    assert flagged(inputs, outcome, rule, column) == wanted


def test_companies_with_no_hours_out_are_named(outcome):
    named = {example["value"] for example in outcome.finding("outages-absent").examples}
    assert named == {"block", "estimated", "given", "full-bonus", "no-history"}
