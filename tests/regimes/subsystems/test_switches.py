"""The other reading of each disputed point, against its own arithmetic."""

from fractions import Fraction as F

import pytest
from regimes.subsystems.system import System
from support.switches import Switches, in_cents


def one_trading_hour():
    """a has 100 MWh to spare and b lacks them. In thousands, a's lots cost 1 and 3, b's 3.2 and c's 9."""
    system = System(producer=False).plant("a2")
    system.block(demand=(100, 150, 100), a1=(100, 1), a2=(100, 3), b1=(50, "3.2"), c1=(100, 9))
    return system.completed()


def dear_lots():
    """a sells 100 MWh of a coupled plant, and c 40 of an autogenerator. b's own lot is too cheap to be sold."""
    system = System(producer=False).plant("a2", variable_om_pta_kwh=1, coef_a="0.5", coef_b="0.5")
    system.add("units", unit_id="c2", kind="autogenerator").add("unit_owners", unit_id="c2", company="c", share_pct=100)
    system.block(demand=(100, 240, 100), a1=(100, 1), a2=(100, 2, 100), b1=(100, 1), c1=(100, 1), c2=(40, 4))
    return system.completed()


def half_a_year():
    """The producer makes 30 MWh in one hour, when a has half of the demand."""
    system = System(6).with_market(a=3000).plant("p1").plant("a2", investment_cost_pta=365 * 12)
    system.add("composition", party="b", role="subsystem", company="b-part", share_pct=40)
    system.add("distribution", company="b-part", investment_cost_pta=3000, operating_cost_pta=0)
    return system.block(demand=(200, 100, 100), a1=(170, 1), b1=(100, 1), c1=(100, 1), p1=(30, 2)).completed()


HOURS_TO_APRIL, HOURS_TO_JUNE = 2879, 4343
A_CHARGE = 60_000 - 2 * in_cents(60_000 * F(100 * HOURS_TO_JUNE, 300 * HOURS_TO_JUNE + 100))  # What b and c leave.

# With no fixed cost CT is CV / D. a's 100 MWh at 3 and c's at 9 make a pool at 6, where b buys 100 and c 100.
DEMAND = (74_400, 74_450, 74_400)
COST = (74_300 + 100, 74_300 + 160 + 600, 74_300 + 600)
DIVIDED = [F(demand * demand, cost) for demand, cost in zip(DEMAND, COST, strict=True)]

TRADING = Switches(
    one_trading_hour,
    {"sell_slice_of_every_lot": (("a", "", "exchange_sales"), 300_000, 50 * 1000 + 50 * 3000)},
    {"resell_at_first_price": (("b", "", "exchange_sales"), 0, 50 * 3200)},
    {"only_sellers_resell": (("c", "", "exchange_sales"), 900_000, 0)},
    {"beta_is_product": (("a", "", "beta_pct"), 100 * DIVIDED[0] / sum(DIVIDED), F(100 * COST[0], sum(COST)))},
)
LOTS = Switches(
    dear_lots,
    {
        "lots_bear_output_om_only": (("a", "", "exchange_sales"), 200_000 + 50_000 + 100_000, 200_000 + 50_000),
        "lots_bear_whole_price": (("c", "", "exchange_sales"), 40 * 3000, 40 * 4000),
    },
)
SHARES = Switches(
    half_a_year,
    {
        "share_producers_hourly": (("a", "", "producer_variable_charge"), A_CHARGE, 30_000),
        "market_on_actual_demand": (("a", "", "standardised_demand_mwh"), 40, 100 * HOURS_TO_APRIL + 100),
        "scale_shares_to_whole": (("b", "", "distribution_cost"), 400, 1000),
    },
    {"prorate_by_days": (("a", "", "investment_cost"), 365 * 6, 181 * 12)},
)


@pytest.mark.parametrize(
    ("switches", "name"), [pytest.param(each, name, id=name) for each in (TRADING, LOTS, SHARES) for name in each.names]
)
def test_switch(switches, name):
    switches.check(name)
