"""What must hold for any fleet. Each example is a whole fleet, drawn from one seed."""

import os
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st
from regimes.non_peninsular.islands import Islands, day_length, hours_between
from support import calculate

from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv, write_sample

UNITS = 12
seeds = st.integers(0, 2**32)


def an_outage(random, first, last, net_mw):
    start, end = sorted(first + timedelta(days=random.randint(0, (last - first).days)) for _ in range(2))
    hours = sorted(random.randint(1, min(day_length(start), day_length(end))) for _ in range(2))
    return {
        "start_date": start,
        "end_date": end,
        "start_hour": hours[0],
        "end_hour": hours[1],
        "unavailable_mw": random.choice([net_mw, round(net_mw * random.randint(1, 99) / 100, 2)]),
    }


def add_three_ways(inputs, name, random):
    """One unit by intervals, the same by the hour, and the same with one more outage."""
    first = date(inputs.year, 1, 1) + timedelta(days=random.randrange(305))
    last = first + timedelta(days=random.randrange(60))
    net_mw = Decimal(random.randint(400, 1400)) / 100
    outages = [an_outage(random, first, last, net_mw) for _ in range(random.randint(1, 4))]
    unit = {"net_mw": net_mw, "life_start": first, "life_end": last, "investment_annuity_eur": random.randrange(10**7)}
    for form, own in {"worse": outages, "intervals": outages[1:], "hourly": []}.items():
        inputs.unit(f"{name} {form}", **unit)
        for outage in own:
            inputs.outage(f"{name} {form}", **outage)
    for moment in hours_between(first, last):
        lost = sum(
            outage["unavailable_mw"]
            for outage in outages[1:]
            if (outage["start_date"], outage["start_hour"]) <= moment <= (outage["end_date"], outage["end_hour"])
        )
        day, hour = moment
        inputs.add("availability", unit_id=f"{name} hourly", date=day, hour=hour, available_mw=max(net_mw - lost, 0))


@given(seeds, st.integers(2015, 2031), st.none() | st.integers(6, 12), st.booleans())
def test_the_cap_holds_outages_never_pay_and_both_forms_agree(seed, year, month, count_partial_outages):
    random, inputs = Random(seed), Islands(year, month).parameter("count_partial_outages", count_partial_outages)
    for name in range(UNITS):
        add_three_ways(inputs, name, random)
    outcome = calculate(inputs)
    assert not outcome.errors, outcome.findings
    for name in range(UNITS):
        intervals, hourly, worse = (
            {figure: value for (_, item, figure), value in outcome.figures.items() if item == f"{name} {form}"}
            for form in ("intervals", "hourly", "worse")
        )
        assert 0 <= intervals["fixed_remuneration"] <= intervals["fixed_annuity"]
        assert worse["fixed_remuneration"] <= min(intervals["fixed_remuneration"], worse["fixed_annuity"])
        assert hourly == intervals


@settings(max_examples=2)
@given(seed=seeds)
def test_row_order_and_thread_count_change_nothing(tmp_path_factory, seed):
    folder = tmp_path_factory.mktemp("sample")
    inputs = Islands(write_sample(load_regime("non-peninsular"), folder, "small", seed, variable=True))
    inputs.tables = {path.stem: read_csv(path) for path in sorted(folder.glob("*.csv"))}
    with patch.dict(os.environ, LIQUIDA_THREADS="1"):
        in_order = calculate(inputs)
    for rows in inputs.tables.values():
        Random(seed).shuffle(rows)
    with patch.dict(os.environ, LIQUIDA_THREADS="4"):
        shuffled = calculate(inputs)
    assert shuffled.figures == in_order.figures != {}
    assert not in_order.warnings & {"energy-above-capacity", "energy-while-unavailable"}
