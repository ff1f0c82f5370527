"""Fixed costs at their boundaries."""

from decimal import Decimal
from fractions import Fraction

import pytest
from regimes.non_peninsular.islands import Islands
from support import calculate

from liquida.regimes.non_peninsular.fleet import fleet_inputs

OM = {"om_eur_per_mw": 1000}


@pytest.fixture(scope="module")
def year_2020():
    inputs = Islands(2020)
    for name, day in {"spring": "2020-03-29", "autumn": "2020-10-25"}.items():
        inputs.unit(name, life_start=day, life_end=day)
    for hours in (36, 37):  # Of a life of 120 hours.
        inputs.unit(f"out {hours}", life_start="2020-12-27", **OM)
        inputs.outage(f"out {hours}", "2020-12-01", "2020-12-28", end_hour=hours - 24)
    inputs.unit("limited").outage("limited", "2020-07-31", "2020-08-01", cause="authorised_limit")
    inputs.unit("limited hourly", life_start="2020-07-31", life_end="2020-08-01")
    inputs.hourly("limited hourly", "2020-07-31", "2020-08-01", 0, limited_mw=10)
    inputs.unit("halves").outage("halves", "2020-01-01", "2020-01-02", unavailable_mw=5)
    inputs.outage("halves", "2020-01-02", "2020-01-03", unavailable_mw=5)
    inputs.unit("thirds").investment("thirds", "2020-01-01", "0.01", life_years=3)
    inputs.investment("thirds", "2020-01-01", "0.01", life_years=6)
    inputs.unit("31st").investment("31st", "1995-01-31", 9_000_000, legacy=True)
    inputs.unit("amortised").investment("amortised", "1995-01-01", 9_000_000, legacy=True)
    inputs.unit("many lives")
    for years in range(51, 66):
        inputs.investment("many lives", "2020-01-01", years * 10**7, life_years=years)
    return calculate(inputs)


@pytest.mark.parametrize(
    ("unit", "figure", "expected"),
    [
        ("spring", "life_hours", 23),
        ("autumn", "life_hours", 25),
        ("out 36", "fixed_om", "136.61"),  # Exactly 30 % keeps 10,000 x 120 / 8784.
        ("out 37", "fixed_om", 0),
        ("out 37", "forfeited_om", "136.61"),
        ("limited", "unavailable_hours", 24),
        ("limited hourly", "unavailable_hours", 24),
        ("halves", "unavailable_hours", 24),
        ("thirds", "amortisation", "0.01"),  # A third and a sixth of a cent make a half.
        ("31st", "amortisation", "29000.00"),  # 29 days of 9000
        ("31st", "financial_return", "1740.87"),  # x 0.06003
        ("amortised", "investment_annuity", 0),
        ("many lives", "amortisation", 15 * 10**7),
        ("many lives", "financial_return", "522261000.00"),  # 870 x 10,000,000 x 0.06003
    ],
)
def test_figure(year_2020, unit, figure, expected):
    assert year_2020["ACME", unit, figure] == Decimal(expected)


def test_the_published_fleet_groups_into_156_units():
    units, _ = fleet_inputs(2024)
    assert (len(units), sum(unit["net_mw"] for unit in units)) == (156, Decimal("4532.72"))


def test_a_unit_with_every_possible_life_is_rounded_once():
    inputs = Islands(2020).unit("many")
    for years in range(1, 66):
        inputs.investment("many", "2020-01-01", "1000000.01", life_years=years)
    exact = sum(Fraction("1000000.01") / years for years in range(1, 66))
    figures = {name: value for (_, item, name), value in calculate(inputs).figures.items() if item == "many"}
    assert Fraction(figures["amortisation"]) == round(exact, 2)
    assert figures["financial_return"] == Decimal("3901950.04")  # 65,000,000.65 at 6.003 %.
