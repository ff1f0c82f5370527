"""What holds for any input."""

import os
from decimal import Decimal
from random import Random
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st
from regimes.subsystems.system import SUBSYSTEMS, System
from support import calculate

seeds = st.integers(0, 2**32)
ZERO_SUM = ("generation_compensation_new", "generation_compensation", "market_compensation_new", "market_compensation")


def number(random, low, high, places=6):
    return Decimal(random.randint(low * 10**places, high * 10**places)).scaleb(-places)


def coefficients(random):
    return {
        "investment_cost_pta": number(random, 10**10, 10**11, 2),
        "technical_minimum_mw": number(random, 0, 100),
        "fixed_om_pta_kw": number(random, 0, 5000),
        "variable_om_pta_kwh": number(random, 0, 1),
        "coef_a": number(random, 0, 1),
        "coef_r": number(random, 1, 9),
    }


def running(random):
    return number(random, 100, 900), number(random, 0, 9), 900


def random_system(seed, one_by_one):
    random = Random(seed)
    system = System(month=6).with_market(**{name: number(random, 0, 10**11, 2) for name in SUBSYSTEMS})
    units = [f"{party}{n}" for party in (*SUBSYSTEMS, "p") for n in range(2, 5)]
    for unit in units:
        system.plant(unit, **coefficients(random))
    system.parameter("new_method_weight", number(random, 0, 1))
    for month in (4, 6):
        first, second = number(random, 0, 10**10, 2), number(random, 0, 10**10, 2)
        for name, amount in zip(SUBSYSTEMS, (first, second, -first - second), strict=True):
            system.add("legacy", subsystem=name, month=month, generation_pta=amount, market_pta=-amount)
    for _ in range(12):
        hours, dispatch = random.randint(1, 20), {unit: running(random) for unit in units}
        energy = sum(cells[0] for cells in dispatch.values())
        two = [round(energy * random.randint(10, 45) / 100, 6) for _ in range(2)]
        for length in [1] * hours if one_by_one else [hours]:
            system.block(length, (*two, energy - sum(two)), **dispatch)
    return system.completed()


@given(seeds)
def test_money_is_conserved_and_a_block_equals_its_hours_in_any_order(seed):
    outcome = calculate(random_system(seed, one_by_one=False))
    for name in (*ZERO_SUM, "balance"):
        assert sum(outcome[party, "", name] for party in SUBSYSTEMS) == 0, name
    assert sum(outcome[party, "", "total"] for party in (*SUBSYSTEMS, "p")) == 0
    transfers = {key[:2]: amount for key, amount in outcome.figures.items() if key[2] == "pays_to"}
    for party in SUBSYSTEMS:
        received = sum(transfers.get((other, party), 0) - transfers.get((party, other), 0) for other in SUBSYSTEMS)
        assert received == outcome[party, "", "balance"]

    hourly = random_system(seed, one_by_one=True)
    for rows in hourly.tables.values():
        Random(seed).shuffle(rows)
    with patch.dict(os.environ, LIQUIDA_THREADS="1"):
        assert calculate(hourly).figures == outcome.figures


@given(seeds)
def test_identical_subsystems_owe_each_other_only_the_residue(seed):
    random = Random(seed)
    system = System(month=None).with_market(**dict.fromkeys(SUBSYSTEMS, number(random, 0, 10**11, 2)))
    cells = coefficients(random)
    for party in (*SUBSYSTEMS, "p"):
        system.plant(f"{party}2", **cells)
    for _ in range(20):
        own, bought = running(random), running(random)
        demand = [own[0] + round(bought[0] / 3, 6)] * 3
        system.block(random.randint(1, 30), demand, a2=own, b2=own, c2=own, p2=bought)
    outcome = calculate(system.completed())
    assert max(abs(outcome[party, "", "balance"]) for party in SUBSYSTEMS) <= Decimal("0.03")
