"""One plant for each situation. Every expected value is worked out beside it."""

from fractions import Fraction as F

import pytest
from regimes.coal.building import OWNER, Fleet
from support import calculate


def cutoffs(fleet):
    # Inside an hour: 100 MWh are made before it, and 50 of its 90 + 30 are left. The output of 31 January is too early.
    fleet.plant("teruel", programming_start="2013-02-01", max_volume_mwh=150)
    fleet.unit("inside-1").made("01-31", 24, 70).made("02-01", 1, 100).made("02-02", 5, 90, price=60)
    fleet.made("02-02", 6, 10).made("02-03", 1, 40).burnt("01-31", 30).burnt("02-02", 100).burnt("02-03", 20)
    fleet.unit("inside-2").made("02-01", 1, -5).made("02-02", 5, 30).burnt("02-02", 15)
    # On the edge of a 25-hour day, by a sum that doubles would miss.
    fleet.plant("narcea", max_volume_mwh="0.8")
    fleet.unit("edge").made("10-27", 24, "0.1").made("10-27", 25, "0.7").made("10-28", 1, 5).burnt("10-27", 1)
    # Never reached, by the least amount, and not with the help of a unit outside the mechanism.
    fleet.plant("robla", max_volume_mwh="100.000001", emissions_t=144)
    fleet.unit("never", emissions_t=90).made("12-31", 24, 100).burnt("12-31", 50)
    fleet.unit("outside", in_mechanism=False).made("03-01", 1, 80, price=None).burnt("03-01", 40, "auxiliary")


def coverage(fleet):
    # 40 t bought under the obligation count as 30, and with 10 t of stock cover 40 of the 50 t burnt.
    fleet.plant("guardo", mandated_coal_t=30, authorised_stock_t=10, max_volume_mwh=200, emissions_t=330)
    fleet.bought("12-01", 40, 100).bought("01-01", 500, 7, mandated=False, paid_eur=0)
    fleet.unit("short", emissions_t=1).made("04-01", 1, 100, provisional_mwh=60, provisional_eur=9_000_000)
    fleet.burnt("04-01", 50)
    fleet.unit("no-domestic").made("04-01", 1, 100).burnt("04-01", 40, "imported_coal", 6000, lhv_te=5700)
    fleet.burnt("04-02", 10, "imported_coal", 7000, lhv_te=6700)
    fleet.unit("idle").unit("neighbour", in_mechanism=False).made("05-01", 1, 100)


def accounts(fleet):
    fleet.plant("compostilla").unit("assets", desulphurisation=True, co2_cost_eur_mwh=0).made("06-01", 1, 100)
    fleet.burnt("06-01", 50).burnt("06-01", 9, "auxiliary", justified_quantity=0)
    fleet.has("assets", asset="a", kind="desulphurisation", opening_net_value_eur=1000)
    fleet.has("assets", asset="b", kind="gasification", opening_net_value_eur=1000)
    fleet.has("assets", asset="c", kind="gasification", opening_net_value_eur=500, depreciation_eur=0)
    fleet.has("receipts", month=12, concept="capacity_payment", amount_eur=5000)
    fleet.plant("elcogas", port_distance_km=300).unit("igcc").made("06-01", 1, 100)
    fleet.burnt("06-01", 10, "coke", 7000).burnt("06-01", 1000, "natural_gas", 10).burnt("06-01", 2, "auxiliary", 9000)
    fleet.bought("12-31", 10, 600, "coke", hhv_te=8000).bought("12-31", 30, 2400, "coke", hhv_te=8400)
    fleet.bought("01-01", 20, 600, "natural_gas").bought("01-01", 4, 2000, "auxiliary", hhv_te=10_000)


def halves(fleet):
    fleet.plant("anllares", owners={"b": 40, "Z": 40, "a": 20}).bought("01-01", 1, "0.025").bought("01-01", 1, 0)
    fleet.unit("shared").has("receipts", month=1, concept="other_aid", amount_eur="-0.04")
    # A third of the hour is regulated, and is worth exactly half a cent.
    fleet.plant("puentenuevo", max_volume_mwh=1, owners={"x": 50, "y": 50})
    fleet.unit("half").made("07-01", 1, 3, price="0.005").burnt("07-01", 1)


def references(fleet):
    # ConsEsp is 2,500 and FCA 0.5, each moved by the tolerance and then by a thousandth more.
    fleet.plant("soto-ribera", reference_consumption_te_mwh="2499.999999999", reference_domestic_share="0.500000001")
    fleet.unit("within").made("08-01", 1, 100).burnt("08-01", 25).burnt("08-01", 25, "coke")
    beyond = {"reference_consumption_te_mwh": "2499.999999998999", "reference_domestic_share": "0.500000001001"}
    fleet.plant("escucha", **beyond, coal_price_eur_t=40, coal_hhv_te_t=4000, loss_cost_eur_mwh=0)
    fleet.unit("beyond").made("08-01", 1, 100).burnt("08-01", 25).burnt("08-01", 25, "coke")


@pytest.fixture(scope="module")
def annual():
    fleet = Fleet()
    for situations in (cutoffs, coverage, accounts, halves, references):
        situations(fleet)
    return calculate(fleet.inputs)


def assert_figures(outcome, company, item, expected):
    for name, value in expected.items():
        if value is None:
            assert (company, item, name) not in outcome.figures
        else:
            assert abs(F(outcome[company, item, name]) - F(value)) <= F(1, 2 * 10**10), name


ANNUAL = {
    "teruel": {"cutoff_day": 33, "domestic_coal_burnt_t": 115, "coal_payments": 0},
    "inside-1": {
        "produced_mwh": 310,
        "epc_mwh": 270,
        "epr_mwh": 100 + F(90 * 50, 120),
        "specific_consumption_te_mwh": F(130 * 5000, 270),
        "regulated_energy_market_value": 100 * 50 + F(90 * 50, 120) * 60,
        "market_energy_value": 120 * 50 + F(90 * 70, 120) * 60,
        "variable_om_eur_mwh": 2,
    },
    "inside-2": {"epc_mwh": 30, "epr_mwh": F(30 * 50, 120)},
    "narcea": {"cutoff_day": 300},
    "edge": {"epc_mwh": "0.8", "epr_mwh": "0.8", "market_mwh": 5},
    "robla": {"cutoff_day": 0},
    "never": {"epc_mwh": 100, "epr_mwh": 100, "emission_factor_t_mwh": "0.9", "co2_cost_eur_mwh": "4.05"},
    "outside": {"produced_mwh": None, "total": None},
    "guardo": {"eligible_coal_t": 40, "imported_coal_price_eur_t": F(72 * 5900, 6000), "coke_price_eur_t": None},
    "guardo/mine": {"coal_payments": 100},
    "short": {
        "coal_coverage": "0.8",
        "epr_mwh": 80,
        "emission_factor_t_mwh": F(330, 300),
        # (34,842 + 2,500 x 85.19 / 5,378 + 0.46 + 1.5 + 4.95 + 0.5) x 80
        "regulated_remuneration": "2791120.89",
        "capacity_fund_charge": F("2791120.89") - 80 * 50,
        "adjustment": F("2791120.89") + 20 * 50 - (9_000_000 + 40 * 50),
    },
    "no-domestic": {"coal_coverage": 0, "total": 0, "imported_coal_cost_eur_mwh": 2400 * F("74.8") / 6200},
    "idle": {"fixed_cost_eur": 3_484_200, "regulated_remuneration": 0, "generation_cost_eur_mwh": None},
    "assets": {
        "fixed_om_eur": (34_842 + 5279) * 100,
        "depreciation_eur": F(1000, 7) + F(1000, 3),
        "investment_cost_eur": F(1000, 7) + F(1000, 3) + 200 - 5000,
        "variable_om_eur_mwh": 2,
        "auxiliary_share": 0,
        "co2_cost_eur_mwh": 0,
        "emission_factor_t_mwh": None,
    },
    "elcogas": {"logistics_price_eur_t": 0, "coke_price_eur_t": 75, "natural_gas_price_eur_mwh": 30},
    "igcc": {
        "fixed_om_eur": 14_781_600,
        "coke_cost_eur_mwh": F(700 * 75, 8300),
        "natural_gas_cost_eur_mwh": 100 * F("0.001163") * 30,
        "auxiliary_cost_eur_mwh": F(180 * 2000, 40_000),
    },
    "within": {"justify_specific_consumption": 0, "justify_domestic_share": 0},
    "beyond": {
        "justify_specific_consumption": 1,
        "justify_domestic_share": 1,
        "domestic_coal_cost_eur_mwh": F(1250 * 40, 4000),
        "coke_cost_eur_mwh": 1250 * (F(72 * 5000, 7950) + 4) / 5000,
    },
}


@pytest.mark.parametrize("item", ANNUAL)
def test_annual_figures(annual, item):
    assert_figures(annual, OWNER, item, ANNUAL[item])


@pytest.mark.parametrize(
    ("item", "name", "parts"),
    [
        ("shared", "other_aid", {"Z": "-0.01", "b": "-0.02", "a": "-0.01"}),  # Z comes before b in byte order.
        ("anllares/mine", "coal_payments", {"Z": "0.01", "b": "0.01", "a": "0.01"}),
        ("half", "regulated_energy_market_value", {"x": 0, "y": "0.01"}),
        ("half", "market_energy_value", {"x": 0, "y": "0.01"}),
    ],
)
def test_halves_round_away_from_zero_and_the_lead_owner_takes_the_rest(annual, item, name, parts):
    for company, part in parts.items():
        assert_figures(annual, company, item, {name: part})


def test_a_month_leaves_out_what_comes_later_except_for_emissions():
    fleet = Fleet(month=4).plant("teruel", max_volume_mwh=150, mandated_coal_t=100, authorised_stock_t=0)
    fleet.bought("04-30", 25, 1000).bought("05-01", 50, 2000)
    fleet.unit("g", emissions_t=180).made("04-30", 24, 100).made("05-01", 1, 100, price=None)
    fleet.burnt("04-30", 50).burnt("06-01", 5, "coke").burnt("06-01", 5, "auxiliary")
    fleet.has("assets", asset="a", kind="gasification", opening_net_value_eur=900)
    fleet.has("receipts", month=4, concept="capacity_payment", amount_eur=7)
    fleet.has("receipts", month=5, concept="other_aid", amount_eur=9)
    outcome = calculate(fleet.inputs.parameter("life_gasification_years", 2))
    assert_figures(outcome, OWNER, "teruel", {"cutoff_day": 0, "coal_payments": 1000, "coke_price_eur_t": None})
    fixed = {"fixed_om_eur": 1_161_400, "depreciation_eur": 300, "financial_return_eur": 24, "capacity_payments_eur": 7}
    assert_figures(outcome, OWNER, "g", {**fixed, "epr_mwh": 50, "other_aid": 0, "emission_factor_t_mwh": "0.9"})
    assert outcome.warnings == {"coal-coverage-short", "parameter-overridden"}
