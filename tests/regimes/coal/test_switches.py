"""The other reading of each disputed point, against its own arithmetic."""

from fractions import Fraction as F

import pytest
from regimes.coal.building import OWNER, Fleet
from support import Inputs, calculate
from support.switches import Switches, in_cents

FIXED_OM = 34_842 * 100


def fleet():
    f = Fleet()
    f.plant("teruel", max_volume_mwh=150).unit("cut").made("03-01", 1, 100).made("03-01", 2, 100).burnt("03-01", 100)
    f.plant("narcea", programming_start="2013-03-01").unit("stopped").burnt("03-01", 50).burnt("03-01", 150, "coke")
    f.made("02-28", 1, -9).made("02-28", 2, 20).made("03-01", 1, 100).made("03-01", 2, -4)
    f.plant("robla").unit("scrubbed", desulphurisation=True)
    f.has("assets", asset="scrubber", kind="desulphurisation", opening_net_value_eur=7000, depreciation_eur=300)
    f.has("assets", asset="boiler", kind="other", opening_net_value_eur=7000, depreciation_eur=50)
    f.unit("overpaid").has("receipts", month=1, concept="capacity_payment", amount_eur=500)
    f.unit("aided").has("receipts", month=1, concept="other_aid", amount_eur=700).unit("idle")
    f.plant("guardo").unit("poor").made("03-01", 1, 100).burnt("03-01", 10, "imported_coal", 6000, lhv_te=5000)
    f.unit("rich").made("03-01", 1, 100).burnt("03-01", 30, "imported_coal", 7000, lhv_te=6000)
    f.plant("compostilla").unit("analysed").made("03-01", 1, 100).burnt("03-01", 50)
    f.bought("01-01", 10, 1, hhv_te=4000).bought("01-01", 30, 1, hhv_te=6000).bought("01-01", 99, 1)
    f.plant("anllares", owners={"big": 60, "small": 40}).unit("shared").made("03-01", 1, 100).burnt("03-01", 50)
    f.plant("soto-ribera").unit("advanced").burnt("03-01", 50).made(
        "03-01", 1, 100, provisional_mwh=40, provisional_eur=2400
    )
    f.plant("puentenuevo", authorised_stock_t=75).unit("short")
    for day, mwh in (("03-01", 100), ("03-02", 10), ("03-03", 70)):
        f.made(day, 1, mwh).burnt(day, 50)
    return f.inputs


def imported_cost(mean_lhv, mean_hhv):
    """Of 60,000 te over 100 MWh, at 72 EUR/t for 6,000 te and 4 EUR/t of logistics."""
    return 600 * (F(72 * mean_lhv, 6000) + 4) / mean_hhv


SWITCHES = Switches(
    fleet,
    {
        "net_negative_hours": ((OWNER, "stopped", "epr_mwh"), 100, 96),
        "pay_whole_cutoff_day": ((OWNER, "cut", "epr_mwh"), 150, 200),
        "desulphurisation_replaces_fixed_om": ((OWNER, "scrubbed", "fixed_om_eur"), FIXED_OM + 527_900, 527_900),
        "always_straight_line": ((OWNER, "scrubbed", "depreciation_eur"), 300 + 50, 7000 // 7 + 50),
        "floor_investment_cost": ((OWNER, "overpaid", "fixed_cost_eur"), FIXED_OM - 500, FIXED_OM),
        "price_fuels_by_unit": (
            (OWNER, "poor", "imported_coal_cost_eur_mwh"), imported_cost(5750, 6750), imported_cost(5000, 6000)
        ),
        "domestic_hhv_from_purchases": (
            (OWNER, "analysed", "domestic_coal_cost_eur_mwh"), 2500 * F("72.54") / 4772, 2500 * F("72.54") / 5500
        ),
        "pay_fixed_cost_without_output": ((OWNER, "idle", "total"), 0, FIXED_OM),
        "provisional_price_on_epr": ((OWNER, "advanced", "provisional_revenue"), 2400 + 60 * 50, 100 * 60),
        "pay_lead_owner_alone": (("big", "shared", "provisional_revenue"), 3000, 5000),
        "stop_when_coal_runs_out": ((OWNER, "short", "epr_mwh"), 180 // 2, 100 + 10),
    },
    {
        "regulate_domestic_share_only": ((OWNER, "stopped", "epr_mwh"), 100, 25),
        "epc_from_programming_start": ((OWNER, "stopped", "epc_mwh"), 120, 100),
        "other_aid_reduces_fixed_cost": ((OWNER, "aided", "total"), -700, 0),
    },
)  # fmt: skip


@pytest.mark.parametrize("name", SWITCHES.names)
def test_switch(name):
    SWITCHES.check(name)


def test_aid_taken_from_the_fixed_cost_is_borne_only_by_the_regulated_energy():
    inputs = Fleet().plant("teruel", max_volume_mwh=75).unit("g").made("03-01", 1, 100).burnt("03-01", 50)
    inputs = inputs.has("receipts", month=1, concept="other_aid", amount_eur=400).inputs
    other = calculate(inputs, what_ifs={"other_aid_reduces_fixed_cost": "true"})
    assert other[OWNER, "", "total"] - calculate(inputs)[OWNER, "", "total"] == 400 - 300


def test_2011_without_its_first_day_has_308():
    outcome = calculate(Inputs.of_case("coal/part-year-2011"), what_ifs={"mechanism_start_day": "58"})
    shares = {value for (_, _, name), value in outcome.figures.items() if name == "application_share"}
    assert {in_cents(share * 365) for share in shares} == {308}
