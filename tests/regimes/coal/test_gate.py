"""Each rule on an edit of a worked case. An input breaks its rule in several ways, and no other rule."""

import pytest
from regimes.coal.building import Fleet, annual_case
from support import Inputs, calculate
from support.running import built

IMPORTED, AUXILIARY, GAS = 1, 4, 20
"""Rows of the case's fuel_consumption."""


def at(table, column, *rows):
    return {(f"{table}.csv", row + 2, column) for row in rows}


def places(outcome, rule):
    return {(each["file"], each["line"], each["column"]) for each in outcome.finding(rule).examples}


def value_missing(case):
    case.set("fuel_consumption", IMPORTED, lhv_te="").set("assets", 1, depreciation_eur="")
    case.set("fuel_purchases", 0, supplier="").set("fuel_purchases", 8, hhv_te="").set("owners", 1, share_pct="")
    case.set("market_prices", 0, price_eur_mwh="").set("production", 3, net_mwh="")
    return (
        at("fuel_consumption", "lhv_te", IMPORTED) | at("assets", "depreciation_eur", 1)
        | at("fuel_purchases", "supplier", 0) | at("fuel_purchases", "hhv_te", 8) | at("owners", "share_pct", 1)
        | at("market_prices", "price_eur_mwh", 0) | at("production", "net_mwh", 3)
    )  # fmt: skip


def value_invalid(case):
    case.set("plants", 0, max_volume_mwh=0, reference_domestic_share=70, coal_hhv_te_t=0, emissions_t=-1)
    case.set("units", 2, in_mechanism="perhaps").set("units", 3, emissions_t=-1).set("receipts", 0, month=13)
    case.set("fuel_purchases", 8, fuel="peat").set("fuel_consumption", 15, quantity=-1)
    case.set("fuel_consumption", 16, date="soon").set("fuel_consumption", 17, hhv_te="high")
    for row, value in {1: 0, 6: "0.21", 7: -1}.items():
        case.set("parameters", row, value=value)
    plant = ("max_volume_mwh", "reference_domestic_share", "coal_hhv_te_t", "emissions_t")
    return (
        at("units", "in_mechanism", 2) | at("units", "emissions_t", 3) | at("receipts", "month", 0)
        | at("fuel_purchases", "fuel", 8) | at("fuel_consumption", "quantity", 15) | at("fuel_consumption", "date", 16)
        | at("fuel_consumption", "hhv_te", 17) | at("parameters", "value", 1, 6, 7)
    ).union(*(at("plants", column, 0) for column in plant))  # fmt: skip


def parameter_unknown(case):
    case.parameter("api2_eur_t", 70)
    return at("parameters", "name", 8)


def parameter_missing(case):
    case.drop("parameters", {"name": "co2_price_eur_t"}).drop("parameters", {"name": "api2_usd_t"})
    case.repeat("plants", 0, plant="escucha", coal_price_eur_t=40).repeat("owners", 0, plant="escucha")
    case.repeat("units", 0, unit="escucha-g1", plant="escucha")
    plant = at("plants", "coal_hhv_te_t", 3) | at("plants", "loss_cost_eur_mwh", 3)
    return plant | at("units", "co2_cost_eur_mwh", 0) | {("parameters.csv", None, "name")}


def duplicate_key(case):
    for table in ("plants", "units", "owners", "production", "market_prices", "assets", "parameters"):
        case.repeat(table, 0)
    return (
        at("plants", "plant", 3) | at("units", "unit", 4) | at("owners", "plant, company", 4)
        | at("production", "unit, date, hour", 24) | at("market_prices", "date, hour", 8)
        | at("assets", "unit, asset", 4) | at("parameters", "name", 8)
    )  # fmt: skip


def id_clash(case):
    case.repeat("units", 0, unit="anllares").repeat("units", 0, unit="g/3", in_mechanism=False)
    case.set("fuel_purchases", 3, supplier="a/b")
    return at("units", "unit", 4, 5) | at("fuel_purchases", "supplier", 3)


def reference_unknown(case):
    case.set("fuel_consumption", {"unit": "teruel-g2"}, unit="g9")
    case.set("owners", 0, plant="guardo").set("units", 3, plant="guardo")
    case.set("production", 0, unit="g9").set("fuel_purchases", 8, plant="guardo").set("receipts", 0, unit="g9")
    return (
        at("owners", "plant", 0) | at("units", "plant", 3) | at("production", "unit", 0)
        | at("fuel_purchases", "plant", 8) | at("receipts", "unit", 0) | at("fuel_consumption", "unit", *range(9, 15))
    )  # fmt: skip


def plant_without_units(case):
    case.set("units", 2, in_mechanism=False)
    return at("plants", "plant", 1)


def shares_not_100(case):
    case.set("owners", 2, share_pct="33.329999999").drop("owners", 3)
    return at("owners", "share_pct", 1) | at("plants", "plant", 2)


def date_outside_year(case):
    case.set("plants", 0, programming_start="2012-12-31").set("production", 0, date="2012-01-15")
    case.set("market_prices", 1, date="2014-01-15").set("fuel_purchases", 8, date="2014-01-01")
    case.set("fuel_consumption", {"unit": "anllares-g1"}, date="2014-01-01")
    return (
        at("plants", "programming_start", 0) | at("production", "date", 0) | at("market_prices", "date", 1)
        | at("fuel_purchases", "date", 8) | at("fuel_consumption", "date", 15, 16, 17)
    )  # fmt: skip


def hour_invalid(case):
    for row, hour in {0: 0, 1: 25, 3: 24, 7: 26}.items():
        case.set("production", row, hour=hour)
    case.set("market_prices", 3, hour=24)
    return at("production", "hour", 0, 1, 3, 7) | at("market_prices", "hour", 3)


def production_above_capacity(case):
    case.set("production", 0, net_mwh=420).set("production", 8, net_mwh="420.000001").period(2013, 6)
    return at("production", "net_mwh", 8)


def provisional_inconsistent(case):
    case.set("production", 0, provisional_eur="0.01").set("production", 2, provisional_mwh=1)
    case.set("production", 3, provisional_mwh="300.001")
    return at("production", "provisional_eur", 0) | at("production", "provisional_mwh", 2, 3)


def calorific_value_implausible(case):
    for row, hhv in {0: 999, 2: 1000, 5: 10_000, 6: 10_001, AUXILIARY: 13_001, GAS: 16, 15: 0, 16: 0, 17: 0}.items():
        case.set("fuel_consumption", row, hhv_te=hhv)
    case.set("fuel_consumption", IMPORTED, lhv_te=6201).set("fuel_consumption", 3, lhv_te=25)
    case.set("fuel_purchases", 12, hhv_te=4)
    burnt = at("fuel_consumption", "hhv_te", 0, 6, AUXILIARY, GAS, 15, 16, 17)
    return burnt | at("fuel_consumption", "lhv_te", IMPORTED, 3) | at("fuel_purchases", "hhv_te", 12)


def justified_quantity_invalid(case):
    for row, quantity in {0: 0, AUXILIARY: "3.1", 17: 10}.items():
        case.set("fuel_consumption", row, justified_quantity=quantity)
    return at("fuel_consumption", "justified_quantity", 0, AUXILIARY)


def gas_outside_igcc(case):
    case.set("fuel_consumption", GAS, unit="teruel-g1").set("fuel_purchases", 12, plant="anllares")
    return at("fuel_consumption", "fuel", GAS) | at("fuel_purchases", "fuel", 12)


def free_allocation_outside_period(case):
    case.set("plants", 0, free_allocation_t="0.5").set("plants", 1, free_allocation_t=0)
    return at("plants", "free_allocation_t", 0)


def price_missing(case):
    case.drop("market_prices", {"hour": 25})  # Two other units are stopped in that hour.
    return at("production", "hour", 7, 22)


def production_without_fuel(case):
    case.set("fuel_consumption", {"unit": "teruel-g2"}, date="2013-10-28")  # The day after the cut-off.
    return at("units", "unit", 1)


def fuel_price_missing(case):
    case.drop("fuel_purchases", {"fuel": "natural_gas"}).set("fuel_purchases", {"fuel": "coke"}, quantity=0)
    case.drop("fuel_purchases", {"plant": "anllares", "fuel": "auxiliary"})
    return at("fuel_consumption", "fuel", 17, 19, GAS)


def emissions_missing(case):
    case.set("plants", 0, emissions_t="").set("units", 0, emissions_t=2000)
    case.set("plants", 1, emissions_t="").set("units", 2, co2_cost_eur_mwh=4)
    return at("plants", "emissions_t", 0)


EDITS = [
    value_missing, value_invalid, parameter_unknown, parameter_missing, duplicate_key, id_clash, reference_unknown,
    plant_without_units, shares_not_100, date_outside_year, hour_invalid, production_above_capacity,
    provisional_inconsistent, calorific_value_implausible, justified_quantity_invalid, gas_outside_igcc, price_missing,
    production_without_fuel, fuel_price_missing, emissions_missing, free_allocation_outside_period,
]  # fmt: skip


def rule_of(edit):
    return edit.__name__.replace("_", "-")


@pytest.mark.parametrize("edit", EDITS, ids=rule_of)
def test_an_error_comes_alone_and_names_its_cells(edit):
    case = annual_case()
    expected = edit(case)
    outcome = calculate(case)
    assert (outcome.errors, outcome.warnings, outcome.figures) == ({rule_of(edit)}, set(), {})
    assert places(outcome, rule_of(edit)) == expected


def free_allowances():
    return Inputs.of_case("coal/free-allowances-2012")


def without_emissions(case):
    return case.without("plants", "emissions_t").without("units", "emissions_t")


@pytest.mark.parametrize(
    ("rule", "case"),
    [
        ("year-unsupported", annual_case().period(2015)),
        ("table-missing", annual_case().without("parameters").without("fuel_purchases").without("market_prices")),
        ("column-missing", annual_case().without("fuel_consumption", "hhv_te").without("owners", "share_pct")),
        ("reference-unknown", annual_case().set("plants", 0, plant="atlantis")),
        ("co2-cost-missing", Inputs.of_case("coal/supplied-2012").set("units", 0, co2_cost_eur_mwh="")),
        ("parameter-missing", Inputs.of_case("coal/part-year-2011").set("plants", 0, coal_price_eur_t="")),
        ("parameter-missing", free_allowances().drop("parameters", {"name": "co2_price_eur_t"})),
        ("co2-cost-missing", free_allowances().set("plants", {"plant": "robla"}, free_allocation_t="")),
        ("value-invalid", free_allowances().set("plants", {"plant": "robla"}, free_allocation_t=-1)),
        ("value-invalid", free_allowances().parameter("co2_reference_hours", 0)),
        ("value-invalid", annual_case().parameter("mechanism_start_day", 366)),
        ("value-invalid", annual_case().parameter("mechanism_start_day", "1.5")),
        ("emissions-missing", without_emissions(free_allowances())),
        ("fuel-price-missing", annual_case().set("fuel_purchases", {"fuel": "natural_gas"}, for_generation=False)),
        ("fuel-price-missing", annual_case().header_only("fuel_purchases")),
    ],
)
def test_what_the_year_needs_must_be_there(rule, case):
    assert calculate(case).errors == {rule}


def test_errors_that_rest_on_steps_come_in_the_same_pass_as_the_others():
    edits = [production_without_fuel, emissions_missing, price_missing, shares_not_100, id_clash, fuel_price_missing]
    case = annual_case()
    for edit in edits:
        edit(case)
    assert calculate(case).errors == set(map(rule_of, edits))


def sound(fleet, plant, mwh=100, coal_t=50, unit=None, **cells):
    """ConsEsp is 2,500 and FE is 1, unless the arguments say otherwise."""
    fleet.plant(plant, owners={f"{plant}-a": 60, f"{plant}-b": 40}, **{"emissions_t": mwh, **cells})
    return fleet.unit(f"{plant}-g", **unit or {}).made("03-01", 1, mwh).burnt("03-01", coal_t)


WARNED = {
    "specific-consumption-high": "teruel",
    "domestic-share-low": "compostilla",
    "parameter-overridden": "narcea",
    "coal-coverage-short": "robla",
    "coal-purchase-short": "anllares",
    "unit-no-production": "soto-ribera",
    "igcc-with-desulphurisation": "elcogas",
    "specific-consumption-implausible": "guardo",
    "emission-factor-implausible": "puentenuevo",
    "fuel-production-mismatch": "escucha",
}


@pytest.fixture(scope="module")
def warned_companies():
    fleet = Fleet()
    sound(fleet, "teruel", coal_t=70, coal_price_eur_t="39.530", emissions_t=150)
    sound(fleet, "compostilla", coal_t=35, reference_domestic_share=1, emissions_t=60).burnt("03-01", 1, "coke")
    sound(fleet, "narcea", loss_cost_eur_mwh=0)
    sound(fleet, "robla", authorised_stock_t="49.99")
    sound(fleet, "anllares", mandated_coal_t=2).bought("01-01", 1, 1).bought("01-01", 1, 1, mandated=False)
    sound(fleet, "soto-ribera", mwh=-1, coal_t=0, emissions_t="").burnt("04-01", 1, "auxiliary")
    sound(fleet, "elcogas", unit={"desulphurisation": True})
    sound(fleet, "guardo", coal_t="35.99")
    sound(fleet, "puentenuevo", emissions_t="150.01")
    sound(fleet, "escucha", coal_price_eur_t=40, coal_hhv_te_t=4000, loss_cost_eur_mwh=0).made("04-01", 1, 1)
    with built(fleet.inputs.without("assets").without("receipts")) as build:
        assert not build.verdict.has_errors, build.verdict.findings
        return {
            c.rule: [found.companies for found in c.problems] for c in build.verdict.checks if c.verdict == "failed"
        }


@pytest.mark.parametrize("rule", WARNED)
def test_a_warning_goes_to_the_owners_of_its_plant_alone(warned_companies, rule):
    assert warned_companies.keys() == WARNED.keys()
    assert warned_companies[rule] == [(f"{WARNED[rule]}-a", f"{WARNED[rule]}-b")]


def test_units_that_give_their_co2_cost_need_no_allowance_price():
    outcome = calculate(Inputs.of_case("coal/supplied-2012"))
    assert not outcome.errors
    assert "method-assumed" not in outcome.warnings


def test_only_2011_rests_on_an_assumed_method():
    outcome = calculate(Inputs.of_case("coal/part-year-2011"))
    assert outcome.finding("method-assumed").message.startswith("the resolution for 2011 does not say")


def test_nothing_is_regulated_before_the_mechanism_starts():
    outcome = calculate(Inputs.of_case("coal/part-year-2011").period(2011, 1))
    assert not outcome.errors
    assert {value for (_, _, name), value in outcome.figures.items() if name in ("total", "application_share")} == {0}
