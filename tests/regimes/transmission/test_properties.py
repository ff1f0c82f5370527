"""What holds for any input. Each example packs many assets into one run."""

from datetime import datetime, timedelta
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st
from support import calculate

HALF_CENT = Decimal("0.005")
HOURS_IN_2022 = 8760


def many(strategy, count):
    return st.lists(strategy, min_size=count, max_size=count)


def moment(second):
    return (datetime(2022, 1, 1) + timedelta(seconds=second)).isoformat()


@given(many(st.tuples(st.decimals("0.01", "9e9", places=2), st.integers(1, 24)), 12))
def test_depreciation_over_a_life_returns_the_value(grid, assets):
    """Copies of an asset commissioned in each earlier year stand for the years of its life."""
    inputs, years = grid(2025), range(1998, 2024)
    for number, (value, life) in enumerate(assets):
        for year in years:
            inputs.asset(f"{number}-{year}", f"{year}-06-01", recognised_value=value, useful_life=life)
    outcome = calculate(inputs)
    for number, (value, life) in enumerate(assets):
        paid = sum(outcome["A", f"{number}-{year}", "depreciation"] for year in years)
        assert abs(paid - value) <= life * HALF_CENT


@given(many(st.tuples(st.decimals(90, 100, places=12), st.integers(0, 900), st.decimals("0.1", 900, places=12)), 40))
def test_the_incentive_stays_within_its_caps(grid, companies):
    inputs = grid(2024)
    for number, (history, hours, km) in enumerate(companies):
        inputs.company(f"C{number}", availability_n3=history).line("line", f"C{number}", length_km=km)
        inputs.outage("line", moment(0), moment(hours * 3600), f"C{number}")
    outcome = calculate(inputs)
    for number, (history, hours, _) in enumerate(companies):
        om, incentive = (outcome[f"C{number}", "", name] for name in ("om_total", "availability_incentive"))
        assert om * Decimal("-0.035") - HALF_CENT <= incentive <= om * Decimal("0.025") + HALF_CENT
        assert incentive * (100 - Decimal(100 * hours) / HOURS_IN_2022 - history) >= 0


@given(many(st.tuples(st.integers(0, 9), st.integers(-(10**6), 32 * 10**6), many(st.integers(0, 10**6), 2)), 60))
def test_splitting_an_outage_changes_nothing(grid, outages):
    inputs = grid(2024)
    for company in ("whole", "split"):
        inputs.company(company, availability_n3=90)
        for line in range(10):
            inputs.line(f"L{line}", company, rated_power=100 + line)
    for line, start, (first, second) in outages:
        begin, middle, end = moment(start), moment(start + first), moment(start + first + second)
        inputs.outage(f"L{line}", begin, end, "whole")
        inputs.outage(f"L{line}", middle, end, "split").outage(f"L{line}", begin, middle, "split")
    figures = calculate(inputs).figures
    whole, split = ({key[1:]: v for key, v in figures.items() if key[0] == name} for name in ("whole", "split"))
    assert whole and whole == split
