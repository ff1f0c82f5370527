"""The hourly exchanges. Every demand is 100 MWh, so each subsystem's share X is a third."""

from decimal import Decimal
from fractions import Fraction

import pytest
from regimes.subsystems.system import SUBSYSTEMS, System
from support import calculate
from support.running import built

WITH_OM = {"variable_om_pta_kwh": 1, "coef_a": 1, "coef_b": 0, "coef_r": 3, "technical_minimum_mw": 10}
THIRD = Fraction(410_000, 3)

# The dispatch of one hour, and each trader's energy sold, sales, energy bought and purchases.
HOURS = {
    "the dearest lots are sold and the last is split": (
        {"a1": (120, 1), "a2": (30, 2), "b1": (50, 1), "c1": (100, 1)},
        {"a": (50, 80_000, 0, 0), "b": (0, 0, 50, 80_000)},
    ),
    "a buyer's dear lot lifts the price above another's": (
        {"a1": (200, 5), "b1": (30, 1), "b2": (20, 8), "c1": (30, 1), "c2": (20, "5.2")},
        {"a": (100, 500_000, 0, 0), "b": (20, 160_000, 70, 385_000), "c": (0, 0, 50, 275_000)},
    ),
    "a remainder at the pool price is sold and bought back": (
        {"a1": (200, 2), "b1": (50, 1), "c1": (50, "1.999999")},
        {"a": (200, 400_000, 100, 200_000), "b": (0, 0, 50, 100_000), "c": (0, 0, 50, 100_000)},
    ),
    "a subsystem with no lots buys everything": (
        {"a1": (100, 1), "a2": (100, 3), "c1": (100, 1)},
        {"a": (100, 300_000, 0, 0), "b": (0, 0, 100, 300_000)},
    ),
    "nobody is short": ({"a1": ("100.3", 9), "b1": (100, 1), "c1": (100, 5)}, {}),
    "a surplus of epsilon is none": ({"a1": ("100.000001", 1), "b1": ("99.9", 5), "c1": (100, 1)}, {}),
    "a surplus above epsilon is sold": (
        {"a1": (100, 1), "a2": ("0.000002", 2), "b1": ("99.999998", 1), "c1": (100, 1)},
        {"a": ("0.000002", "0.004", 0, 0), "b": (0, 0, "0.000002", "0.004")},
    ),
    "buyers pay for all sales although energy is out of balance": (
        {"a1": (100, 1), "a2": (50, 2), "b1": ("50.4", 1), "c1": (100, 1)},
        {"a": (50, 100_000, 0, 0), "b": (0, 0, "49.6", 100_000)},
    ),
    "bought-in energy costs the variable part of its price": (
        {"a1": (50, 1), "b1": (100, 1), "c1": (100, 1), "c_mill": (50, 8)},
        {"a": (0, 0, 50, 300_000), "c": (50, 300_000, 0, 0)},
    ),
    "a lot bears the hour's O&M": (
        {"a1": (100, "1.5"), "a_om": (50, 1, 70), "b1": (50, 1), "c1": (100, 1)},
        {"a": (50, 140_000, 0, 0), "b": (0, 0, 50, 140_000)},
    ),
    "a producer's lot bears the O&M of its idle unit": (
        {"p1": (90, 4), "p_om": (0, 1, 40), "a1": (100, 1), "b1": (70, 1), "c1": (40, 1)},
        {"a": (30, THIRD, 0, 0), "b": (30, THIRD, 30, THIRD), "c": (30, THIRD, 60, 2 * THIRD)},
    ),
    "an idle producer makes no lot": (
        {"p_om": (0, 1, 40), "a1": (100, 1), "a2": (10, 2), "b1": (90, 1), "c1": (100, 1)},
        {"a": (10, 20_000, 0, 0), "b": (0, 0, 10, 20_000)},
    ),
}


@pytest.fixture(scope="module")
def hourly():
    system = System().plant("a2").plant("b2").plant("c2").plant("p1").plant("c_mill", kind="autogenerator")
    system.plant("a_om", **WITH_OM).plant("p_om", **WITH_OM)
    for dispatch, _ in HOURS.values():
        system.block(**dispatch)
    with built(system.completed()) as build:
        assert not build.verdict.has_errors, build.verdict.findings
        rows = build.connection.execute(
            """SELECT block, party, sold_mwh, sales, bought_mwh, purchases
               FROM hourly_exchanges JOIN parties USING (party_number)"""
        ).fetchall()
    return {(block, party): values for block, party, *values in rows}


@pytest.mark.parametrize("hour, situation", list(enumerate(HOURS, 1)), ids=list(HOURS))
def test_hour(hourly, hour, situation):
    nothing = (0, 0, 0, 0)
    for party in SUBSYSTEMS:
        pairs = zip(hourly.get((hour, party), nothing), HOURS[situation][1].get(party, nothing), strict=True)
        assert max(abs(Fraction(found) - Fraction(wanted)) for found, wanted in pairs) < Fraction(1, 10**15), party


def test_half_a_cent_reached_through_sixths_rounds_up():
    """Each of three hours sells 90,000 and a sixth of a lot worth 120,000 + 12,500.01."""
    system = System(producer=False).plant("a_om", **{**WITH_OM, "variable_om_pta_kwh": "0.25"})
    outcome = calculate(system.block(3, a1=(10, 9), a_om=(120, 1, "40.00003"), b1=(70, 1), c1=(100, 1)).completed())
    assert outcome["a", "", "exchange_sales"] == outcome["b", "", "exchange_purchases"] == Decimal("336250.01")
