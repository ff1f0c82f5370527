"""The other reading of each disputed point, against its own arithmetic."""

from decimal import Decimal as D
from fractions import Fraction as F

import pytest
from regimes.transmission.conftest import Grid
from support import calculate
from support.switches import Switches, in_cents

from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv

NOVEL = {"kind": "no_unit_value"}
SINGULAR = {"kind": "singular", "om_base": 0, "request_value": 1000}
BAY, LINE_OM = 1_043_909, 30_560


def grid():
    """To June 2024. Assets of 2018 bear no delay, and those of 2019 double in a year."""
    g = Grid(2024, 6).parameter("trf_2018", 0).parameter("trf_2019", 1).parameter("trf_2024", 0)
    g.parameter("plan_delay_years", 0).parameter("aid_margin_cap", 100)
    g.line("retired", commissioned_on="2000-01-01", recognised_value=4000, retired_on="2022-01-11")
    g.asset("june", "2019-06-28", **NOVEL, audited_cost=1)
    g.asset("september", "2019-09-12", **NOVEL, audited_cost=1).asset("dear", "2018-01-01", audited_cost=1_250_001)
    g.asset("overrun", "2018-01-01", **SINGULAR, audited_cost=1400)
    g.asset("cheap", "2018-01-01", **SINGULAR, audited_cost=400)
    g.company("old", pre1998_value=1, pre1998_residual_life=8).line("1972", "old", "1972-01-01", recognised_value="")
    g.company("aged", theta="0.1").line("spent", "aged", useful_life=22).line("long", "aged", useful_life=20)
    g.line("out", "lines").outage("out", "2022-01-01T00:00:00", "2022-03-15T00:00:00", "lines")
    g.line("double", "lines", type_code="TI-010P", length_km=1).line("single", "lines", type_code="TI-009P")
    g.company("plan", plan_limit=2000)
    g.asset("first", "2022-01-01", "plan", **NOVEL, audited_cost=2500, recognised_value=4000)
    g.asset("last", "2022-06-01", "plan", **NOVEL, audited_cost=500, recognised_value=40_000)
    taken = {"incorporated": "true", "useful_life": 9, "recognised_value": 0}
    g.asset("taken", "2022-01-01", "buyer", **NOVEL, **taken, audited_cost=77)
    income = {"other_activities_income": 100, "other_activities_uncovered_income": 40}
    g.company("fibre", other_activities_adjustment=5, **income)
    g.company("risky", igr=0, pre1998_value=40_000, pre1998_residual_life=20, other_activities_adjustment=300)
    g.company("block", pre1998_value=14_640, pre1998_residual_life=20)
    aided = {**NOVEL, "audited_cost": 2000, "installation": "link"}
    g.asset("a", "2018-01-01", "aided", **aided, eu_aid=500).asset("b", "2018-01-02", "aided", **aided, eu_aid=1500)
    return g.asset("c", "2018-01-03", "aided", **NOVEL, audited_cost=2000, eu_aid=300)


def om_value(type_code, year):
    rows = read_csv(load_regime("transmission").shipped_parameters("om_unit_values"))
    (row,) = [r for r in rows if r["type_code"] == type_code and int(r["valid_from"]) <= year <= int(r["valid_to"])]
    return F(row["unit_value"])


def doubled(years):
    return D(2) ** D(years)


SINGLE, DOUBLE = om_value("TI-009P", 2022), om_value("TI-010P", 2022)
SWITCHES = Switches(
    grid,
    {
        "count_retirement_day": (("A", "retired", "days_in_service"), 10, 11),
        # 553 days are 1.5151 years of 365 days, and 1.5140 of 365.25.
        "delay_by_mean_year": (("A", "june", "delay_factor"), doubled("1.52"), doubled("1.51")),
        "audit_limit_replaces_mean": (
            ("A", "dear", "investment_value"), F(1_250_001 + BAY, 2), in_cents(BAY * F(9, 8))
        ),
        "singular_takes_both_limits": (("A", "overrun", "investment_value"), 1200, 1125),
        "extend_life_by_own_age": (("old", "1972", "life_extension"), LINE_OM * F("0.30"), LINE_OM * F("0.37")),
        "unscaled_unavailability": (("lines", "overhead_400", "family_availability"), 80, F("99.8")),
        "weigh_by_simple_mean": (
            ("lines", "overhead_400", "family_weight"),
            LINE_OM / (LINE_OM + 10 * SINGLE + 2 * DOUBLE), LINE_OM / (LINE_OM + 12 * (SINGLE + DOUBLE) / 2),
        ),
        # The excess is 1,000 of 3,000: a third of both assets' pay, or the last asset and a fifth of the first.
        "cut_last_assets": (("plan", "", "plan_reduction"), -F(1100, 3) * F(3, 4), -(1000 + 20) * F(3, 4)),
        "plan_counts_incorporated": (("buyer", "", "plan_volume"), 0, 77),
        "resolution_covers_all_income": (("fibre", "", "other_activities"), -25, -5),
        "prudence_after_deductions": (("risky", "", "prudence_penalty"), -10, -7),
        "share_aid_cap_pro_rata": (("aided", "a", "investment_value"), 1500 + 50, 1500 + 25),
        "pay_on_account_by_days": (("block", "", "total"), 183, 31 + 29 + 31 + 30 + 31 + 30),
        "theta_in_life_extension": (("aged", "long", "life_extension"), LINE_OM * F("0.30"), LINE_OM * F("0.33")),
    },
    {
        # 477 days of 365, or 469 of 360.
        "delay_by_30_360": (("A", "september", "delay_factor"), doubled("1.31"), doubled("1.30")),
        "singular_takes_neither_limit": (("A", "cheap", "investment_value"), 450, 700),
        "drop_investment_on_retirement": (("A", "retired", "depreciation"), 100, 0),
        "delay_life_extension": (("aged", "spent", "life_extension"), LINE_OM * F("0.30"), 0),
        "one_aid_cap_per_company": (("aided", "c", "investment_value"), 1700 + 30, 1700),
    },
)  # fmt: skip


@pytest.mark.parametrize("name", SWITCHES.names)
def test_switch(name):
    SWITCHES.check(name)


def test_switches_of_the_second_period():
    inputs = Grid(2026).parameter("plan_delay_years", 0).line("400").line("220", type_code="TI-009P")
    inputs.asset("bay", "2024-01-01", audited_cost=1)
    inputs.asset("statcom", "2024-01-01", "B", **NOVEL, type_code="TI-166", audited_cost=1, recognised_value=1000)
    prices = read_csv(load_regime("transmission").shipped_parameters("investment_unit_values"))
    (new_bay,) = [
        D(row["unit_value"]) for row in prices if (row["type_code"], row["valid_from"]) == ("TI-090P", "2026")
    ]
    switches = ("shorter_lives_from_amendment", "plan_at_amended_unit_values", "weigh_at_current_values")
    taken, other = calculate(inputs), calculate(inputs, what_ifs=dict.fromkeys(switches, "true"))
    assert (taken["B", "statcom", "depreciation"], other["B", "statcom", "depreciation"]) == (1000 // 25, 1000 // 40)
    assert (taken["A", "", "plan_volume"], other["A", "", "plan_volume"]) == (BAY, new_bay)
    for outcome, year in ((taken, 2024), (other, 2026)):
        weight = om_value("TI-001P", year) / (om_value("TI-001P", year) + om_value("TI-009P", year))
        assert abs(F(outcome["A", "overhead_400", "family_weight"]) - weight) < F(1, 10**10)
