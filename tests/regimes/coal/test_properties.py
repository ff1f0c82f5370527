from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal

from hypothesis import given
from hypothesis import strategies as st
from regimes.coal.building import Fleet
from support import calculate

PLANTS = ("teruel", "compostilla", "narcea", "robla", "anllares", "soto-ribera", "guardo", "puentenuevo")
FUELS = ("domestic_coal", "imported_coal", "coke", "natural_gas", "auxiliary")
UNITS = ("g1", "g2", "g3")
DAYS = ("01-01", "02-11", "03-31", "06-30", "10-27", "12-31")
SLACK = Decimal("1e-9")
"""Figures that are not money are written to ten decimals."""


def amount(random, lowest, highest):
    return Decimal(random.randint(lowest * 100, highest * 100)) / 100


def random_fleet(random):
    fleet = Fleet()
    for plant in PLANTS:
        cuts = [0, *sorted(random.sample(range(1, 10_000), random.randint(0, 3))), 10_000]
        owners = {f"c{n}": Decimal(cuts[n + 1] - cuts[n]) / 100 for n in range(len(cuts) - 1)}
        limits = {"max_volume_mwh": amount(random, 1, 2500), "authorised_stock_t": amount(random, 0, 500)}
        fleet.plant(plant, owners, programming_start=f"2013-{random.choice(DAYS[:3])}", **limits)
        fleet.bought("01-01", 3, amount(random, 1, 2000), "auxiliary", hhv_te=9000)
        for unit in UNITS:
            fleet.unit(f"{plant}-{unit}").burnt(DAYS[0], amount(random, 1, 90))
            fleet.has("receipts", month=1, concept="other_aid", amount_eur=amount(random, -50, 50))
            for day in DAYS:
                fuel = random.choice([fuel for fuel in FUELS if fuel != "natural_gas"])
                fleet.burnt(day, amount(random, 0, 90), fuel, amount(random, 3000, 9000), lhv_te=3000)
                for hour in random.sample(range(1, 6), 3):
                    fleet.made(day, hour, amount(random, -20, 120), price=amount(random, -5, 90))
    return fleet


@given(st.randoms(use_true_random=True))
def test_shares_energies_and_parts_stay_within_their_wholes(random):
    fleet = random_fleet(random)
    outcome, tables = calculate(fleet.inputs), fleet.inputs.tables
    for plant in tables["plants"]:
        units = [f"{plant['plant']}-{unit}" for unit in UNITS]
        assert sum(outcome["c0", unit, "epr_mwh"] for unit in units) <= plant["max_volume_mwh"] + SLACK
        for unit in units:
            assert 0 <= outcome["c0", unit, "epr_mwh"] <= outcome["c0", unit, "epc_mwh"]
            if outcome["c0", unit, "epc_mwh"]:
                assert abs(sum(outcome["c0", unit, f"{fuel}_share"] for fuel in FUELS) - 1) <= SLACK

    parts, at_market = defaultdict(Decimal), defaultdict(Decimal)
    for (_, item, name), value in outcome.figures.items():
        parts[item, name] += value
    for row in tables["production"]:
        at_market[row["unit"]] += max(row["net_mwh"], 0) * fleet.prices[row["date"][5:], row["hour"]]
    for receipt in tables["receipts"]:
        unit = receipt["unit"]
        assert parts[unit, "other_aid"] == receipt["amount_eur"]
        assert parts[unit, "provisional_revenue"] == at_market[unit].quantize(Decimal("0.01"), ROUND_HALF_UP)
        whole = outcome.figures.get(("c0", unit, "generation_cost_eur_mwh"), 0) * outcome["c0", unit, "epr_mwh"]
        assert abs(parts[unit, "regulated_remuneration"] - whole) < Decimal("0.006")
